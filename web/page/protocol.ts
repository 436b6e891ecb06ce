// What the page asks the engine, and what web/engine/page.cpp answers.
import type { Refusal } from "../module/engine.ts";
import type { Analysis } from "../module/jazzccg.mjs";

export interface Source {
  text: string;
  /** Read in place of the text, until that is edited. */
  file: { content: Blob; number: number } | null;
  /** The name of the file from which either came, if any. */
  name: string;
}

export interface Variation {
  variation: "reharmonize" | "simplify";
  amount: number;
  seed: number;
}

/** All that decides what is shown. */
export interface Chart extends Source {
  tune: number;
  transpose: number;
  variation: Variation | null;
  /** Newest first. They count played bars, and name keys as they are before transposing. */
  pins: string[];
}

export type View = "chart" | "space" | "derivation" | "tree";
export type Entry = { title: string; composer: string } | Refusal;

export interface Shown {
  analysis: Analysis;
  /** From the library's renderer, which escapes all of the user's text. */
  html: string;
  key: string;
  /** The tune as a typed chart, before it is transposed or varied. */
  text: string;
  /** The number that is printed on each played bar. */
  measures: number[];
  /** `refusal` is empty for a pin that holds. */
  pins: { pin: string; value: string; refusal: string }[];
  changes: { bar: number; onset: number; duration: number; why: string }[];
}

export interface Explanation {
  symbol: string;
  heard: string;
  sentence: string;
  scale: string;
  notes: string[];
  choices: { pin: string; schema: string; probability: number; role: string; heard: string }[];
}

export interface Note {
  pitch: number;
  onset: number;
  duration: number;
  bass: boolean;
}

/** The options and the answer of each command. */
export interface Commands {
  open: [object, Entry[]];
  show: [{ view: View }, { tunes: Entry[]; tune: number; shown: Shown | Refusal }];
  explain: [{ chord: number }, Explanation];
  notes: [object, Note[]];
  write: [{ format: "svg" | "musicxml" | "text"; view?: View }, string];
  ireal: [object, { line: string; warning: string }];
  transposePin: [{ pin: string; semitones: number }, string];
}

export interface Question {
  command: keyof Commands;
  chart: Chart;
  options: object;
}
