// Silent measures are counted as money is. One rest is the coin for a single measure; the longer
// rests are worth two, four and eight of it, and the fewest coins are paid.
import { LEFT, firstOf } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { Moment } from '../../../music/index.ts';
import { T, as, toArray } from '../../../scheme/index.ts';
import { P } from './words.ts';

const MAXIMA = 8;

/** All lengths are in whole notes. */
export interface Silence {
  readonly measure: number;
  /** The lengths of the rests that may be used, the longest first. */
  readonly coins: readonly number[];
  readonly roundsUp: boolean;
}

const coinForMeasure = firstOf<Silence, number>(
  {
    'on request, it is the next note value that holds the measure': ({
      measure,
      coins,
      roundsUp,
    }) => (roundsUp ? coins.find((coin) => coin < 2 * measure) : undefined),

    'it is the longest rest that the measure holds': ({ measure, coins }) =>
      coins.find((coin) => coin <= measure),

    'a measure that holds no rest takes the shortest': ({ coins }) => coins.at(-1),
  },
  1,
);

/** The rests for so many measures, the longest first, as duration logs. */
export function countInRests(silence: Silence, measures: number): number[] {
  let owed = measures * coinForMeasure(silence);
  // The list limits what stands for one measure. Several may be paid in any longer rests.
  const change: number[] = [];
  for (let coin = MAXIMA; coin >= coinForMeasure(silence); coin /= 2) change.push(coin);
  return change.flatMap((coin, i, { length }) => {
    const count = Math.max(0, (i === length - 1 ? Math.ceil : Math.floor)(owed / coin));
    owed -= count * coin;
    return Array<number>(count).fill(Math.log2(1 / coin));
  });
}

/** In whole notes. */
export function measureLengthOf(spanner: Grob): number {
  const start = (spanner.original ?? spanner).bound(LEFT);
  return (start?.get(P.measureLength) ?? Moment.of(1)).main.toNumber();
}

export function restLogs(rest: Grob): number[] {
  const coins = (rest.get(P.usableDurationLogs) ?? [])
    .map((log) => 2 ** -log)
    .sort((a, b) => b - a);
  if (coins.length === 0) return [0];
  const measure = measureLengthOf(rest);
  const roundsUp =
    rest.get(P.roundUpToLongerRest) === true ||
    toArray(rest.get(P.roundUpExceptions)).some((each) => {
      const metre = as(T.fraction, each);
      return metre && metre[0] / metre[1] === measure;
    });
  return countInRests({ measure, coins, roundsUp }, rest.number(P.measureCount));
}
