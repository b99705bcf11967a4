// All that the farm knows of an engraver. docs/farm.md shows how to add one.
import type { Diagnostic, EngraverName } from '../../../reports/src/index.ts';

export type Format = 'pdf' | 'png' | 'svg';

/** How every case of a run is engraved. */
export interface Setup {
  /** The corpus. Paths in what is compared are made relative to it. */
  root: string;
  includePaths: string[];
  /** A file of LilyPond settings to read before each case. */
  settings?: string;
  /** `-d` options by name. */
  options: Record<string, string | number | boolean>;
  /** In dots per inch. */
  resolution: number;
  /** For each case. */
  timeoutSeconds: number;
  memoryMb: number;
  /** For `build`: give files in these formats, and no signature. A first page makes a thumbnail. */
  formats?: Format[];
  /** Only marks and messages will be compared, so `documents` can be left out. */
  marksOnly?: boolean;
}

/** An adapter and what it is to drive. */
export interface EngineChoice {
  /** `burin`, `lilypond`, or the path of a module whose default export is an `Adapter`. */
  adapter: string;
  /** The folder of a Burin, or a program. */
  target: string;
}

/** What an adapter found out about its engraver. `build` must change whenever its output can. */
export interface Identity extends EngraverName {
  /** The engraver's own folder, to be taken out of logs. */
  home?: string;
  /** The options whose values it wants in quotes; absent if it takes any string as it stands. */
  quotedOptions?: string[];
}

export interface Engine extends EngineChoice, Identity {}

/** Left, top, right and bottom, in staff spaces from the page's top left. */
export type Box = [number, number, number, number];

export interface Mark {
  grob: string;
  box?: Box | null;
  glyphs?: readonly string[];
  text?: string;
  /** As `#rrggbb` or `#rrggbbaa`; absent if all of it is black. */
  colors?: readonly string[];
  /**
   * Any text that changes when its lines and curves do, and not when it only moves. What stands
   * before a slash in it does not change when the mark is stretched either.
   */
  shape?: string;
  bar?: number;
  line?: number;
  /** The file that `line` is in; absent for the case itself. */
  file?: string;
  /** Why it took its shape. Only if the adapter's `accountOptions` ask for it. */
  account?: string;
}

export interface SignaturePage {
  size: [number, number];
  text: string;
  /**
   * What is drawn outside the systems, such as titles. Colours and shapes are compared unless only
   * one of two signatures has this list: the other is then from before they were recorded.
   */
  furniture?: Mark[];
  systems: Mark[][];
}

/** A region of a page, one byte to a pixel, 255 for paper. All outside it is paper. */
export interface GreyImage {
  pageWidth: number;
  pageHeight: number;
  left: number;
  top: number;
  width: number;
  height: number;
  grey: Uint8Array;
  /** For a page in colour: the same region, with red, green and blue for each pixel. */
  rgb?: Uint8Array;
}

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

/** What a case learned from outside the engraver, beside its files. */
export interface Outside {
  /** The folders searched for fonts. Their font files and subfolders count. */
  fontFolders?: readonly string[];
  /** The environment variables that named those folders. */
  fontVariables?: readonly string[];
  /** The environment variables that the case asked for. */
  variables?: readonly string[];
  /** It read the clock, or something else that no key can hold. It is then never cached. */
  unrepeatable?: boolean;
}

/** An output file for the baseline to cover. The same input must give the same bytes. */
export interface OutputDocument extends NamedFile {
  /** The indices in the engraving's `pages` of the pages that it shows, where that is known. */
  pages?: number[];
}

/** Header fields as plain text. */
export type Titles = Partial<
  Record<'title' | 'subtitle' | 'piece' | 'opus' | 'composer' | 'arranger' | 'poet', string>
>;

export interface Engraving {
  pages: GreyImage[];
  signature: SignaturePage[];
  /** The MIDI files, and for `build` the files in its formats. */
  files: NamedFile[];
  /** Except for `build`: the other files that a user would get, such as PDF, SVG and PostScript. */
  documents?: OutputDocument[];
  log: string;
  diagnostics: Diagnostic[];
  /** Exact counts of work, the same on every run. */
  counters: Record<string, number>;
  ms: number;
  memoryMb?: number;
  /** For `bench`: milliseconds in each stage, and how good the chosen breaks are. */
  stages?: Record<string, number>;
  quality?: { demerits: number; pageDemerits?: number; lineForces: number[]; pages: number };
  /**
   * Every path beside the case's own that the output depends on, including those looked for in
   * vain. Absent where that is not known: the result is then never cached.
   */
  reads?: string[];
  outside?: Outside;
  /** For `build`. Without them, it takes a title and a composer that stand in the source as strings. */
  titles?: Titles;
}

export interface Batch {
  /** Absolute paths. */
  files: string[];
  setup: Setup;
  engine: Engine;
  /** An empty folder, removed afterwards. */
  scratch: string;
}

export interface Adapter {
  /** Called once for a run. Throws, with a message for the user, if the engraver is missing. */
  identify(target: string, setup: Setup): Promise<Identity>;
  /**
   * For an engraver that is slow to start: files with the same key may share a batch. Without
   * this, each batch is one file.
   */
  batchKey?(file: string, setup: Setup): string;
  /** Whether no file of a batch can affect another, so that second runs may share one too. */
  isolates?: boolean;
  /** Options with which the engraver draws the same, and gives marks their `account`. */
  accountOptions?: Setup['options'];
  /** Called in a pool thread before its clock starts. */
  warmUp?(engine: Engine): Promise<void>;
  /**
   * Called in a pool thread. Yields one engraving for each file, in order. If it throws or stalls,
   * the pool blames the next file and gives the others to a new batch.
   */
  engrave(batch: Batch): AsyncIterable<Engraving>;
}
