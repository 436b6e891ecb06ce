// The interface of jazzccg.mjs. Results are the objects that the program writes with `--format jsonl`, and the
// manual explains their fields. Indexes count from 0, bars from 1, and times are in quarter notes.

/** Loads the engine. `wasm` is needed only where jazzccg.wasm does not lie beside this module. */
export default function load(options?: { wasm?: string | URL | BufferSource }): Promise<Jazzccg>;

/**
 * Each call gives one object for each tune, or for each variant, and a Failure for a tune that cannot be
 * read. A bad option throws a TypeError.
 */
export interface Jazzccg {
  analyze(input: Input, options?: AnalyzeOptions): (Analysis | Failure)[];
  parse(input: Input, options?: ParseOptions): (Parse | Failure)[];
  reharmonize(input: Input, options?: ReharmonizeOptions): (Variant | Failure)[];
}

/** A chart, or the bytes of a file in any format that the program reads. */
export type Input = string | ArrayBuffer | ArrayBufferView;

export interface ReadOptions {
  /** The file's name, for errors and for a tune without a title. */
  name?: string;
  /** The format. By default it is told from the content. */
  from?: string;
  /** How the notes of a score or a MIDI file become chords. */
  style?: "classical" | "pop";
  weights?: "learnt" | "paper";
}

export type Parser = "loglinear" | "st-pccg" | "pccg" | "hmmpath";
export type Method = "cadences" | "segmentation" | "pitch-space" | "window" | "polyphonic" | "tree";
export type HarmonicFunction = "T" | "D" | "S";

export interface ParserOptions extends ReadOptions {
  parser?: Parser;
  /** Such as `"17-24=Db major"` and `"3.2=Dom-tritone"`. */
  pins?: string[];
}

export interface AnalyzeOptions extends ParserOptions {
  method?: Method;
  /** Fixes the home key, as in `"F# minor"`. */
  key?: string;
  window?: number;
  switchCost?: number;
  depth?: number;
}

export interface ParseOptions extends ParserOptions {
  nbest?: number;
  derivation?: boolean;
  backoff?: boolean;
  /** False leaves out the probabilities, which is faster. */
  confidence?: boolean;
}

export interface ReharmonizeOptions extends ReadOptions {
  count?: number;
  /** From 0, no change, to 1, bold. */
  amount?: number;
  firstBar?: number;
  lastBar?: number;
  moves?: string[];
  seed?: number;
  simplify?: boolean;
}

export interface Failure {
  title: string;
  /** The place and the cause. */
  error: string;
}

export interface Tune<Fields = unknown> {
  title: string;
  composer?: string;
  meter: [number, number];
  /** What the file states. */
  key: string | null;
  capo?: number;
  timed: boolean;
  bars: number;
  bar_marks?: { bar: number; section?: string; written_bar?: number; meter?: [number, number]; duration?: number }[];
  warnings?: string[];
  chords: (Chord & Fields)[];
  error?: undefined;
}

export interface Chord {
  symbol: string;
  /** A pitch class, or null for no-chord. */
  root: number | null;
  bass: number | null;
  third: string;
  fifth: string;
  seventh: string;
  sixth: boolean;
  bar: number;
  written_bar: number;
  measure?: number;
  onset: number;
  duration: number;
}

/** Chords, inclusive. */
export interface Span {
  first: number;
  last: number;
}

export interface ChordAnalysis {
  key: string;
  numeral: string | null;
  function: HarmonicFunction | null;
  category?: string;
  confidence?: number;
  distance?: number;
  resolves_to?: number;
  related_to?: number;
  substitute?: boolean;
  pivot?: { key: string; numeral: string };
  head?: number | null;
  head_probability?: number;
  dependence?: "prolongs" | "prepares";
  level?: number;
  scale?: { name: string; notes: string[] };
  explanation?: string;
}

export interface Note {
  pitch: string;
  part: number;
  bar: number;
  measure: number;
  onset: number;
  duration: number;
  chord: number;
  tag: string;
  confidence: string;
}

export interface Analysis extends Tune<ChordAnalysis> {
  method: Method;
  home_key: string;
  home_mode?: string;
  home_keys?: { key: string; probability: number }[];
  distance?: number;
  segments: (Span & { key: string; mode?: string; change?: string })[];
  patterns: (Span & { name: string; key?: string })[];
  tree?: (Span & { label: string; parent: number | null; head?: number })[];
  notes?: Note[];
  relaxed: string[];
}

export interface ChordReading {
  schema?: string;
  category?: string;
  bracket?: string;
  unresolved?: boolean;
  point: number | null;
  confidence?: number;
  root_confidence?: number;
  runner_up?: { schema: string; confidence: number };
}

export interface Reading {
  log_probability?: number;
  logical_form?: string;
  path: { x: number; y: number; function: HarmonicFunction; chord: number; resolves_to: number | null }[];
  derivation?: (Span & { rule: string; category: string; left?: number; right?: number })[];
}

export interface Parse extends Tune<ChordReading>, Reading {
  parser: Parser;
  source: "grammar" | "backoff" | "mixed" | "none";
  alternatives?: (Reading & { chords: ChordReading[] })[];
}

export interface Change {
  move: string;
  schema: string;
  bar: number;
  onset: number;
  duration: number;
  before: string[];
  after: string[];
  explanation: string;
}

export interface Variant extends Tune {
  variant: number;
  log_probability: number;
  distance: number;
  original_distance: number;
  changes: Change[];
}
