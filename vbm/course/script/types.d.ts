// The JSON that vbm/course/payload.py sends. vbm/course/screens.py explains the fields.

import type { Marks, Palette } from "../../player/types";

export interface Drawing {
  kind: "drawing";
  graph: { names: string[]; places: [number, number][]; neighbours: number[][] };
  sides: string;
  caption: string;
  marks: Marks;
  badges: Record<number, string>;
  edges: [number, number][];
}

export interface Histogram {
  kind: "histogram";
  caption: string;
  counts: Record<number, number>;
  tallest: number;
  markers: { role: string; label: string; cost: number | null }[];
}

export interface Curve {
  kind: "curve";
  caption: string;
  costs: number[];
  best: number[];
  starts: number;
  levels: number[];
}

export interface Figures {
  kind: "figures";
  rows: [string, string][];
}

export type Panel = Drawing | Histogram | Curve | Figures;

export interface Slider {
  name: string;
  slides: [string, Panel[]][];
  start: number;
  plays: boolean;
}

export interface Question {
  prompt: string;
  buttons: [string, Screen][];
  clicks: "one" | "pair" | "set" | "swaps" | null;
  clickable: number[];
  replies: Record<string, Screen>;
  otherwise: Screen | null;
  costs: Record<string, number>;
}

export interface Screen {
  text: string;
  picture: Panel[] | Slider;
  question: Question | null;
  note: string;
  verdict: "right" | "wrong" | "nudge" | null;
}

export interface Stop {
  name: string;
  title: string;
  outcome: number;
  tested: boolean;
  edition: number;
  tries: Screen[];
}

export interface Content {
  stops: Stop[];
  seed: string;
  outcomes: Record<number, string>;
  words: Record<string, string>;
  thousands: string;
  palette: Palette;
}

/** A button's place, the vertices clicked, or the sides that swaps have led to. */
export type Answer = number | string;

export type Status = "first" | "later" | "missed" | "skipped";

/** What a student has done at one stop. */
export interface Visit {
  try: number;
  answers: Answer[];
  status?: Status;
  /** The last answer was asked for, and not given. */
  shown?: boolean;
  /** The swaps in hand. */
  sides?: string;
  /** Of the stop, when the answers were given. */
  edition?: number;
}

/** All that is stored of a student. */
export interface Kept {
  /** By a stop's name, or by a test question's name, a space and the test's seed. */
  visits: Record<string, Visit>;
  part?: string;
  seed?: string;
  name?: string;
  ownCost?: number;
}

/** Why progress is lost or will not last. Each is an entry of the catalogue. */
export type Trouble = "unreadable" | "newer" | "tab_only" | "unsaved";

/** What every panel may need. */
export interface Context {
  tell(key: string, values?: Record<string, string | number>): string;
  colours: Palette;
  /** The lowest cost that the student reached by swapping. */
  ownCost?: number;
}
