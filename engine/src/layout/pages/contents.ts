import type { Stencil } from '../../drawing/index.ts';
import type { Line, LineBreaker } from '../lines/line-breaker.ts';
import type { Permission } from '../lines/measures.ts';

/** A title, a markup between scores, or one line of a markup list. */
export interface TextItem {
  readonly kind: 'text';
  readonly isBookTitle?: boolean;
  readonly stencil: Stencil;
  readonly labels: readonly string[];
  /** Its place in a markup list of several lines, which are set without space between them. */
  readonly paragraph?: 'first' | 'middle' | 'last';
  /** For a break after it. */
  pageBreak: Permission;
  pageTurn: Permission;
}

export interface ScoreItem {
  readonly kind: 'score';
  readonly breaker: LineBreaker;
}

/** What a book part is made of, in the order of reading. */
export type Item = TextItem | ScoreItem;

/** One line of a score, before it has been made into a system. */
export interface MusicRow {
  readonly kind: 'music';
  readonly score: ScoreItem;
  readonly line: Line;
}

/** What pages are filled with. */
export type Row = TextItem | MusicRow;

export function isTight(row: TextItem | { readonly kind: 'music' }): boolean {
  return row.kind === 'text' && (row.paragraph === 'middle' || row.paragraph === 'last');
}
