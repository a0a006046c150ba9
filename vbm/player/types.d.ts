// The JSON that vbm/player/payload.py sends, and what the player's modules ask of each other.

export interface State {
  sides: string;
  size: number;
  cost: number;
}

export interface Round {
  kind: "round";
  construction: number;
  prefers: "low" | "high";
  state: State;
  values: (number | null)[];
  alpha: number;
  thresholds: number[];
  rcl_sizes: number[];
  labels: string[];
  threshold_labels: string[];
  working: { formula: string; blanks: string; terms: Record<string, (number | null)[]> } | null;
}

export interface Overlap {
  gain: number;
  reasons: Record<string, number[]>;
}

export interface Journey {
  costs: number[];
  labels: Record<number, string>;
  returns: number[];
  at: number;
  level: number;
  level_label: string;
  marks: Marks;
  badges: Record<number, string>;
}

export interface Survey {
  kind: "survey";
  state: State;
  values: (number | null)[];
  counted: Record<number, number[]>;
  enclosed: number[];
  psi: Record<number, Record<number, number>>;
  overlaps: Record<number, Record<number, Overlap>>;
  rows: number[];
  columns: number[];
  pairs: number;
  chosen: [number, number] | null;
  journey: Journey | null;
}

export interface Curve {
  kind: "curve";
  index: number;
}

export interface Board {
  kind: "board";
  index: number;
  undone: number;
  trail: number;
  cut: number;
  target: number;
  verdict: string;
}

export type Panel = Round | Survey | Curve | Board;

/** Role to the vertices that have it. */
export type Marks = Record<string, number[]>;

export type Answer = number | number[];

export interface Question {
  topic:
    | "f"
    | "threshold"
    | "rcl"
    | "rcl_size"
    | "phi"
    | "sigma"
    | "psi"
    | "gain"
    | "best"
    | "number"
    | "swap";
  stage: string;
  prompt: string;
  answer: Answer;
  why: string;
  hints: { slips: [Answer, string][]; over: string; under: string };
  about: number[];
  edge: number[];
  alpha: number | null;
}

export interface Frame {
  state: number;
  panel: number;
  stage: string;
  caption: string;
  narration: string;
  listing: number;
  lines: number[];
  marks: Marks;
  coarse: boolean;
  moment: string;
  questions: Question[];
}

export interface Listing {
  title: string;
  note: string;
  lines: string[];
}

export interface Network {
  digest: string;
  spacing: number;
  nodes: { id: number; label: string; x: number; y: number }[];
  edges: { from: number; to: number }[];
  options: { nodes: object; edges: object };
}

export interface Chart {
  figure: {
    data: object[];
    layout: { margin: Record<"l" | "r" | "t" | "b", number>; xaxis: object };
  };
  /** Each iteration's place along the axis, from 0 to 1. */
  places: number[];
}

export type Palette = Record<string, string>;

export interface Payload {
  network: Network;
  /** Fit to stand in a sentence, in whichever direction they are written. */
  names: string[];
  half: number;
  frames: Frame[];
  rival_frames: Frame[];
  states: import("./windows.js").Windows<State>;
  panels: import("./windows.js").Windows<Panel>;
  listings: (Listing | null)[];
  chart: Chart | null;
  start: number;
  thread: string;
  actions: string[];
  pace: number;
  language: string;
  thousands: string;
  words: Record<string, string>;
  palette: Palette;
}

export interface Action {
  type: string;
  [detail: string]: string | number;
}

/** Where the player is, or is to open. */
export interface Opening {
  step?: number;
  predict?: boolean;
}

/** The page around the player. A saved lesson has no server, and answers neither. */
export interface Host {
  send?(action: Action): void;
  moved?(place: Opening, panel: Panel): void;
}

export interface Point {
  x: number;
  y: number;
}

/** An SVG path around a vertex's centre: the canvas and the legend both draw these. */
export interface Shape {
  d: string;
  fill?: string;
  stroke?: string;
  width?: number;
  dash?: number[];
}

export interface Lettering {
  size: number;
  colour: string;
  halo?: string;
  align?: "center" | "left";
}

export interface Pen {
  shapes(shapes: Shape[], place: Point, scale?: number): void;
  text(text: string, place: Point, lettering: Lettering): void;
  measure(text: string, size: number): number;
}

export interface Link {
  from: number;
  to: number;
  role: string;
}

/** What the graph shows. */
export interface Picture {
  state: State;
  marks: Marks;
  badges?: Map<number, string>;
  /** Every value that may be known, where only some have a badge. */
  values?: Map<number, string>;
  links?: Link[];
  cutEdges?: boolean;
}

/** A panel's say in a step: it may replace the frame's picture and narration. */
export interface View extends Partial<Picture> {
  narration?: string;
}

export interface PanelView<P extends Panel> {
  element: HTMLElement;
  /** A sealed panel has questions to come, and must offer no way to their answers. */
  show(panel: P, frame: Frame, sealed?: boolean): View;
  /** Forget what the user selected or tried: the step has changed. */
  reset?(): void;
  /** The user clicked a vertex, or empty canvas. */
  pick?(vertex: number | undefined): void;
  destroy?(): void;
}

export interface AnswerField {
  element: HTMLElement;
  /** What to say while `value` is undefined. */
  lacking: string;
  value(): Answer | undefined;
  marks?(): Marks;
  pick?(vertex: number): void;
}

export interface Feedback {
  right: boolean;
  narration: string;
  marks: Marks;
  links?: Link[];
}

export interface PanelContext {
  payload: Payload;
  words: import("./words.js").Words;
  /** Whether every φ and σ has its badge. */
  allValues: boolean;
  /** Not null while an action awaits the server's answer. */
  waiting: unknown[] | null;
  /** Pause, and show the current step again. */
  refresh(): void;
  goTo(step: number): void;
  send(action: Action): void;
}
