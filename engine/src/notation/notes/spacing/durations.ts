// Room shows time, but not in proportion: a note twice as long gets one increment more. The scale
// is fixed by the note value that a passage mostly moves in.
import { Rational } from '../../../base/index.ts';
import { type Callback, type Grob, callback } from '../../../interpret/index.ts';
import { isBreakable, isUsed } from '../../../layout/index.ts';
import { Moment } from '../../../music/index.ts';
import { O, P } from './words.ts';

/** The pace of a passage that has no notes. */
const QUAVER = Rational.of(1, 8);

export function whenOf(column: Grob): Moment {
  return column.get(P.when) ?? Moment.ZERO;
}

export function isMusical(column: Grob): boolean {
  return column.get(P.shortestStarterDuration) !== undefined;
}

export interface Scale {
  /** The duration, in whole notes, that the passage moves in, and the increments that it gets. */
  readonly pace: number;
  readonly paceSteps: number;
  readonly increment: number;
}

/** From a `SpacingSpanner` or a `GraceSpacing`. */
export function scaleOf(options: Grob): Scale {
  const { main, grace } = options.get(P.commonShortestDuration) ?? Moment.ZERO;
  const stated = main.isZero ? grace : main;
  return {
    pace: (stated.sign > 0 ? stated : QUAVER).toNumber(),
    paceSteps: options.numberOrDefault(P.shortestDurationSpace),
    increment: options.numberOrDefault(P.spacingIncrement),
  };
}

/** However short a note is, it loses at most one increment against the pace, so none vanishes. */
export function roomFor(duration: number, { pace, paceSteps, increment }: Scale): number {
  const beats = duration / pace;
  return (paceSteps + (beats < 1 ? beats - 1 : Math.log2(beats))) * increment;
}

/** The columns in use from a spanner's left bound to its right one. */
export function spannedColumns(spanner: Grob): Grob[] {
  const { lo, hi } = spanner.ranks;
  return spanner.sheet.columns.slice(lo, hi + 1).filter(isUsed);
}

/** Each bar that has main notes votes for the shortest of them. */
function votesOf(columns: readonly Grob[]): Rational[] {
  const votes = [Rational.INFINITY];
  for (const column of columns) {
    const note = column.get(P.shortestStarterDuration)?.main;
    const open = votes.length - 1;
    if (!note && isBreakable(column)) votes.push(Rational.INFINITY);
    else if (note && note.compare(votes[open]) < 0 && !whenOf(column).isGrace) votes[open] = note;
  }
  return votes.slice(0, -1).filter((vote) => vote.isFinite);
}

/** The value with the most votes; of two such, the shorter. */
export function winnerOf(votes: readonly Rational[]): Rational | undefined {
  const sorted = votes.toSorted((a, b) => a.compare(b));
  let lead = 0;
  let winner: Rational | undefined;
  sorted.forEach((vote, i) => {
    // In a sorted list, a value takes the lead when it also stands that many places back.
    if (!sorted[i - lead].equals(vote)) return;
    lead++;
    winner = vote;
  });
  return winner;
}

/** Slow music is not packed as tightly as its notes would allow: the pace has an upper limit. */
export const commonShortestDuration: Callback<Moment> = callback(
  'ly:spacing-spanner::calc-common-shortest-duration',
  P.commonShortestDuration,
  (spanner) => {
    const slowest = spanner.get(P.baseShortestDuration) ?? new Moment(QUAVER);
    const winner = winnerOf(votesOf(spannedColumns(spanner)));
    return winner ? slowest.min(new Moment(winner)) : slowest;
  },
);

/** A run of grace notes moves at the pace of its quickest step. */
export const shortestGraceDuration: Callback<Moment> = callback(
  'grace-spacing::calc-shortest-duration',
  P.commonShortestDuration,
  (spacing) => {
    const times = spacing.list(O.columns).map(whenOf);
    const steps = times.slice(1).map((time, i) => time.minus(times[i]));
    return steps.length > 0 ? steps.reduce((a, b) => a.min(b)) : undefined;
  },
);
