import { Slot, service } from '../base/index.ts';
import type { OutputDefinition, Score } from '../music/index.ts';
import type { Stencil } from './stencil.ts';

/** Engraves a score within markup that is being set with `layout`: one stencil to a system. */
export const SCORE_SYSTEMS: Slot<(score: Score, layout: OutputDefinition) => readonly Stencil[]> =
  service('score systems');

/** The page on which a `\label` stands. */
export interface LabelledPage {
  readonly number: number;
  /** The number as that page prints it, perhaps in roman numerals. */
  readonly text: string;
}

/** The labels of the book being set. The table is filled once its pages are broken. */
export const PAGE_LABELS: Slot<{ current: Map<string, LabelledPage> }> = new Slot(() => ({
  current: new Map(),
}));
