import { type Slot, service } from '../../base/index.ts';
import type { Stencil } from '../../drawing/index.ts';
import type { Grob, Sheet } from '../../interpret/index.ts';
import type { OutputDefinition } from '../../music/index.ts';
import type { LineRange } from '../vertical/ranks.ts';

/** The room that the notes of a row take at the foot of the page, and next to the row. */
export interface NoteHeights {
  readonly atFoot: number;
  readonly beside: number;
}

/** Notes that are printed above or below their system. */
export interface NotesBeside {
  readonly stencil: Stencil;
  readonly side: number;
  readonly padding: number;
}

/** Text that the rows of a book part bring onto their pages. Layout only makes room for it. */
export interface PageNotes {
  /** What the first note at the foot of a page needs beyond its own room. */
  readonly overhead: number;
  /** False if no line of this sheet brings any. */
  mayBeOn(sheet: Sheet): boolean;
  estimateText(text: Stencil): NoteHeights;
  estimateLine(sheet: Sheet, range: LineRange): NoteHeights;
  /** The rows of each page are added in the order of reading, and then the page is finished. */
  addText(text: Stencil): void;
  addSystem(system: Grob): NotesBeside | undefined;
  /** The footer with the page's notes above it. */
  finishPage(footer: Stencil): Stencil;
}

export const PAGE_NOTES: Slot<(paper: OutputDefinition) => PageNotes> = service('page notes');
