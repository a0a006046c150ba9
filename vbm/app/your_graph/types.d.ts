// What components.py sends, and what the editor's modules ask of each other.

import type { Network, Palette, Point } from "../../player/types";

export interface Vertex extends Point {
  name: string;
}

/** Never changed in place, so that the undo history can share its parts. */
export interface Drawing {
  /** Stays the same through edits, so that the server can tell an edit from a fresh start. */
  draft: string;
  vertices: Vertex[];
  edges: number[][];
}

/** A vertex or an edge by its place in the drawing, or neither. */
export interface Target {
  vertex?: number;
  edge?: number;
}

export type Words = Record<string, string>;

/** Why a draft is sent. `history` is Undo or Redo. One that is only shown is not put to use. */
export type Cause = "shown" | "edit" | "history";

/** Hands the server the whole draft; null is an empty one. */
export type Send = (content: Drawing | string | null, draft: string, cause: Cause) => void;

export interface Part<Data> {
  /** `upToDate` says whether the server had seen every edit when it wrote the data. */
  update(data: Data, upToDate: boolean): void;
  destroy(): void;
}

export interface EditorData {
  current: Omit<Drawing, "draft"> | null;
  /** The drawing in use, if it is not the one on the canvas. */
  missing: Partial<Drawing> | null;
  palette: Palette;
  words: Words;
}

export interface TypingData {
  current: string | null;
  words: Words;
}

export interface PreviewData {
  network: Network | null;
  heading: string;
  notice: string;
  palette: Palette;
  words: Words;
}
