import { Sided } from '../../base/index.ts';
import { Pair, type Scm, T, type Type, as } from '../../scheme/index.ts';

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
