import type { Compilation, Interval } from '../../base/index.ts';
import type { OutputDefinition } from '../../music/index.ts';
import type { NoteHeights, PageNotes } from '../book/page-notes.ts';

/** `force`, `allow`, or nothing where a break is forbidden. */
export type Permission = string | undefined;

export interface BreakRule {
  /** What follows a score in its book may still change that of its last break. */
  permission: Permission;
  readonly penalty: number;
}

/** A place where a line may start or end. */
export interface Breakpoint {
  /** Of its column. */
  readonly rank: number;
  readonly line: BreakRule;
  readonly page: BreakRule;
  readonly turn: BreakRule;
}

/** How a line's springs come to rest. */
export interface Fit {
  readonly force: number;
  readonly isFitting: boolean;
  /** What the line leaves empty when it is not stretched; a first line's greater indent is empty too. */
  readonly slack: number;
}

/**
 * The estimated height of a line in two parts, so that the tall clefs at its start are only
 * compared with what stands at the start of its neighbour.
 */
export interface LineShape {
  readonly opening: Interval;
  readonly body: Interval;
}

export interface SystemEstimate extends LineShape {
  /** From the middle of its last staff to that of its first. */
  readonly staves: Interval;
}

/**
 * All that line and page breaking learn of a score: numbers, and never a grob. A line is given by
 * the indexes of two `breaks`, and is measured only when it is asked for.
 */
export interface Measures {
  readonly cx: Compilation;
  readonly layout: OutputDefinition;
  readonly breaks: readonly Breakpoint[];
  fit(from: number, to: number): Fit;
  height(from: number, to: number): SystemEstimate;
  notes(from: number, to: number, notes: PageNotes): NoteHeights;
}
