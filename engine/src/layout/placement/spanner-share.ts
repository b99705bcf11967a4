import { type Direction, Interval, LEFT, RIGHT, X } from '../../base/index.ts';
import { type Callback, type Grob, P, callback, siblingsOf } from '../../interpret/index.ts';
import { T, entry } from '../../scheme/index.ts';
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
    const pieces = siblingsOf(piece);
    const lengths = pieces.map(spannerLength);
    const upTo = (count: number): number => lengths.slice(0, count).reduce((a, b) => a + b, 0);
    const index = pieces.indexOf(piece);
    const total = upTo(pieces.length);
    return total > 0
      ? new Interval(upTo(index) / total, upTo(index + 1) / total)
      : new Interval(0, 1);
  },
);
