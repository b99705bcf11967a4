import { type Direction, Interval, LEFT, RIGHT, X } from '../../base/index.ts';
import { type Callback, type Grob, P, callback } from '../../interpret/index.ts';
import { T, entry } from '../../scheme/index.ts';

/** The form of a bound that is on a line: for one at a break, the copy that faces the spanner. */
function formOfBound(bound: Grob, side: Direction): Grob | undefined {
  if (bound.system) return bound;
  const copy = bound.brokenCopy(-side);
  // A copy that is not seen at this side of the break leaves its column to stand in.
  return copy?.system ? copy : (bound.column ?? copy?.column)?.brokenCopy(-side);
}

function addPiece(spanner: Grob, system: Grob, left?: Grob, right?: Grob): Grob {
  const piece = spanner.copy();
  piece.system = system;
  piece.setBound(LEFT, left);
  piece.setBound(RIGHT, right);
  return piece;
}

/** A spanner within one column at a break is seen on both sides of it. */
function piecesAtBreak(spanner: Grob, bound: Grob): Grob[] {
  return bound.pieces.flatMap((form) =>
    form.system ? [addPiece(spanner, form.system, form, form)] : [],
  );
}

/** Gives a spanner its system, or a piece in each system that it runs through. */
export function breakSpanner(spanner: Grob, systems: readonly Grob[]): void {
  const left = spanner.bound(LEFT);
  const right = spanner.bound(RIGHT);
  if (!left || !right) return;
  if (left.system && left.system === right.system) {
    spanner.system = left.system;
    return;
  }
  if (left === right) {
    spanner.pieces = piecesAtBreak(spanner, left);
    return;
  }
  const first = formOfBound(left, LEFT);
  // What ends on an empty chord after the last note ends with the last line.
  const end = systems.at(-1)?.bound(RIGHT);
  const last = end && (right.column?.rank ?? 0) > end.rank ? end : formOfBound(right, RIGHT);
  if (!first?.system || !last?.system) return;
  spanner.pieces = systems.slice(first.system.rank, last.system.rank + 1).map((system) => {
    const start = system === first.system ? first : system.bound(LEFT);
    return addPiece(spanner, system, start, system === last.system ? last : system.bound(RIGHT));
  });
}

/** The distance between the ends of a spanner's line, or else between its bounds. */
function spannerLength(spanner: Grob): number {
  const at = (side: Direction): number =>
    entry(spanner.get(side < 0 ? P.leftBoundInfo : P.rightBoundInfo), 'X', T.number) ??
    spanner.bound(side)?.relative(spanner.system, X) ??
    0;
  return at(RIGHT) - at(LEFT);
}

/** The share of a whole spanner's length, from 0 to 1, that one piece covers. */
export const normalizedEndpoints: Callback<Interval> = callback(
  'ly:spanner::calc-normalized-endpoints',
  P.normalizedEndpoints,
  (piece) => {
    const pieces = piece.original?.pieces ?? [piece];
    const lengths = pieces.map(spannerLength);
    const upTo = (count: number): number => lengths.slice(0, count).reduce((a, b) => a + b, 0);
    const index = pieces.indexOf(piece);
    const total = upTo(pieces.length);
    return total > 0
      ? new Interval(upTo(index) / total, upTo(index + 1) / total)
      : new Interval(0, 1);
  },
);
