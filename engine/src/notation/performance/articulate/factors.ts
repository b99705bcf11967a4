import { type Compilation, Rational } from '../../../base/index.ts';
import { Moment, lookupNamed, momentType } from '../../../music/index.ts';
import { type Definition, Pair, type Scm, T, as, define } from '../../../scheme/index.ts';

/**
 * The share of a note that sounds, and of a tempo that is left after slowing down.
 * The figures are those of GNU LilyPond's `articulate`.
 */
const DEFAULTS = {
  normal: (): Scm => new Pair(7, 8),
  staccato: (): Scm => new Pair(1, 2),
  staccatissimo: (): Scm => new Pair(1, 4),
  portato: (): Scm => new Pair(3, 4),
  tenuto: (): Scm => new Pair(1, 1),
  defaultGrace: (): Scm => T.rational.encode(Rational.of(9, 40)),
  rall: (): Scm => Moment.of(3, 5),
  pocoRall: (): Scm => Moment.of(9, 10),
};

export type FactorName = keyof typeof DEFAULTS;

/** The variables through which a file changes the factors: `ac:normalFactor` and its kin. */
export function factorVariables(): Definition[] {
  return Object.entries(DEFAULTS).map(([name, value]) => define(`ac:${name}Factor`, value));
}

export function factor(cx: Compilation, name: FactorName): Rational {
  const value = lookupNamed(cx, `ac:${name}Factor`);
  const fraction = as(T.fraction, value);
  const share = fraction
    ? Rational.of(...fraction)
    : (as(momentType, value)?.main ?? as(T.rational, value));
  return share?.isFinite && share.sign > 0 ? share : Rational.ONE;
}
