// What is kept of a case, and compared. It is plain JSON, so that it can be stored and sent.
import type { Diagnostic } from '../../../reports/src/index.ts';
import type { Box, GreyImage, Mark, Outside, SignaturePage, Titles } from '../adapters/adapter.ts';
import type { KeptFile } from './documents/kept-file.ts';

export interface Ink extends Omit<GreyImage, 'grey' | 'rgb'> {
  /** The hash of the pixels in grey. With `colour`, it decides whether two pages are the same. */
  pixels: string;
  /** The hash of the pixels in colour; absent for a grey page. */
  colour?: string;
  /** A PNG of the inked region, in base 64. */
  png: string;
}

/** A line's number and text, and its file unless that is the case. */
export type SourceLine = [line: number, text: string, file?: string];

export interface Snapshot {
  /** Absent in format 1, which has no colours either. */
  files?: KeptFile[];
  /** The lines that marks came from, so that a mark can be traced once its line is gone. */
  source?: SourceLine[];
  pages: Ink[];
  signature: SignaturePage[];
  log: string[];
  midi: string[];
  counters: Record<string, number>;
  /** Of the lines and pages. They only say whether other breaks are better or worse. */
  demerits?: number;
}

/** What came of giving a case to an engraver. */
export interface Outcome {
  /** Absent after a `failure`, and for `build`. */
  snapshot?: Snapshot;
  /** For `build`: each file's content in base 64, by name. */
  files?: Record<string, string>;
  /** For `build`. The thumbnail is a PNG in base 64. */
  titles?: Titles;
  thumbnail?: string;
  /** The engraver crashed, or went over a limit. */
  failure?: string;
  log: string;
  diagnostics: Diagnostic[];
  ms: number;
  memoryMb?: number;
  /** As in `Engraving`, but relative to the corpus, and with the case and the settings. */
  reads?: string[];
  outside?: Outside;
  /** A second run, alone, gave the same. */
  confirmed?: boolean;
}

/** The first line of `account` is the failure, and the others are the log. */
export function failedOutcome(account: string, ms: number): Outcome {
  const [failure, ...log] = account.split('\n');
  return { failure, log: log.join('\n'), diagnostics: [], ms };
}

/** What a mark looks like, apart from where it is. */
export function lookOf({ glyphs = [], text = '' }: Mark): string {
  return `${glyphs.join(' ')}|${text}`;
}

/** The top left corner of a system's staves; without a staff, of all its marks. */
export function originOf(system: readonly Mark[]): [number, number] {
  const staves = system.filter(({ grob, box }) => box && grob === 'StaffSymbol');
  const boxes = (staves.length > 0 ? staves : system).flatMap(({ box }): Box[] =>
    box ? [box] : [],
  );
  const least = (edge: number): number =>
    boxes.reduce((min, box) => Math.min(min, box[edge]), Infinity);
  return boxes.length > 0 ? [least(0), least(1)] : [0, 0];
}

export function samePage(a: Ink | undefined, b: Ink | undefined): boolean {
  const place = ['left', 'top', 'width', 'height', 'pageWidth', 'pageHeight'] as const;
  return (['pixels', 'colour', ...place] as const).every((field) => a?.[field] === b?.[field]);
}
