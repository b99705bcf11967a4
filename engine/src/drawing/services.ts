import { type Slot, service } from '../base/index.ts';
import type { OutputDefinition, Score } from '../music/index.ts';
import type { Stencil } from './stencil.ts';

/** Engraves a score within a markup that is set in the given layout: one stencil to a system. */
export const SCORE_SYSTEMS: Slot<(score: Score, layout: OutputDefinition) => readonly Stencil[]> =
  service('score systems');

export interface LabelledPage {
  readonly number: number;
  /** The number as that page prints it. */
  readonly text: string;
}

/** The page that a `\label` is on. It can be asked only after pages are broken. */
export const PAGE_LABELS: Slot<(label: string) => LabelledPage | undefined> =
  service('page labels');
