import { Interval, Sided } from '../../base/index.ts';
import { Pair, type Scm, T, type Type, alist, as, entry, listType } from '../../scheme/index.ts';

/** The ranks of the beams on each side of a stem; nothing on a side that is not decided yet. */
export type Beaming = Sided<readonly number[] | undefined>;

function encodeSide(ranks: readonly number[] | undefined): Scm {
  return ranks ? T.numbers.encode(ranks) : false;
}

export const beamingType: Type<Beaming> = {
  name: 'pair?',
  description: 'pair',
  test: (value) => value instanceof Pair,
  decode: (value) =>
    new Sided(as(T.numbers, (value as Pair).car), as(T.numbers, (value as Pair).cdr)),
  encode: ({ left, right }) => new Pair(encodeSide(left), encodeSide(right)),
};

/** One unbroken stroke of a beam. Rank 0 is the outermost; the others count up or down from it. */
export interface BeamSegment {
  readonly rank: number;
  readonly x: Interval;
}

const segmentType: Type<BeamSegment> = {
  ...T.list,
  decode: (value) => ({
    rank: entry(value, 'vertical-count', T.number) ?? 0,
    x: entry(value, 'horizontal', T.interval) ?? Interval.ZERO,
  }),
  encode: ({ rank, x }) => alist({ 'vertical-count': rank, horizontal: T.interval.encode(x) }),
};

export const beamSegmentsType: Type<readonly BeamSegment[]> = listType(
  segmentType,
  'list?',
  'list',
);
