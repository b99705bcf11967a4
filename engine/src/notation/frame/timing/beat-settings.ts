import { Rational } from '../../../base/index.ts';
import { Moment } from '../../../music/index.ts';
import {
  type Fraction,
  NIL,
  Pair,
  type Scm,
  T,
  alist,
  as,
  cons,
  entry,
  list,
  listFrom,
  lookup,
  type Definition,
  define,
  primitive,
  toArray,
} from '../../../scheme/index.ts';

/** Beams whose shortest note is one `denominator`th end after each of these groups. */
function ending(denominator: number, groups: readonly number[]): Scm {
  return cons(Rational.of(1, denominator), listFrom(groups));
}

function even(count: number, size: number): number[] {
  return Array.from({ length: count }, () => size);
}

/** How the common time signatures depart from beaming by the beat. */
export function defaultTimeSignatureSettings(): Scm {
  const exceptions = (numerator: number, denominator: number, ...rules: Scm[]): Scm =>
    cons(cons(numerator, denominator), alist({ beamExceptions: alist({ end: listFrom(rules) }) }));
  const beats = (numerator: number, denominator: number, ...groups: number[]): Scm =>
    cons(cons(numerator, denominator), alist({ beatStructure: listFrom(groups) }));
  return list(
    exceptions(2, 2, ending(32, even(4, 8))),
    exceptions(3, 2, ending(32, even(6, 8))),
    exceptions(3, 4, ending(8, [6]), ending(12, even(3, 3))),
    exceptions(3, 8, ending(8, [3])),
    exceptions(4, 2, ending(16, even(8, 4))),
    exceptions(4, 4, ending(8, [4, 4]), ending(12, even(4, 3))),
    beats(4, 8, 2, 2),
    exceptions(6, 4, ending(16, even(6, 4))),
    exceptions(9, 4, ending(32, even(8, 8))),
    exceptions(12, 4, ending(32, even(12, 8))),
    beats(5, 8, 3, 2),
    beats(8, 8, 3, 3, 2),
  );
}

export function isSettingFor([numerator, denominator]: Fraction, setting: Scm): boolean {
  const fraction = setting instanceof Pair ? as(T.fraction, setting.car) : undefined;
  return fraction?.[0] === numerator && fraction[1] === denominator;
}

/** The beats of a time signature, for beaming. */
export interface Beats {
  readonly baseMoment: Moment;
  readonly beatStructure: readonly number[];
  readonly beamExceptions: Scm;
}

/** The most beats that are listed for one bar. */
const MAX_BEATS = 4096;

/** Compound time goes in threes; any other bar has one beat to each unit. */
function plainStructure([numerator, denominator]: Fraction, base: Rational): number[] {
  const size = numerator > 3 && numerator % 3 === 0 ? 3 : 1;
  const beat = Rational.of(size, denominator);
  const count = Math.min(MAX_BEATS, Math.ceil(numerator / size));
  return even(count, beat.over(base).toNumber());
}

export function beatsOf(fraction: Fraction, settings: Scm | undefined): Beats {
  const setting = toArray(settings).find((each) => isSettingFor(fraction, each));
  const own = setting instanceof Pair ? setting.cdr : NIL;
  const stated = lookup(own, 'baseMoment');
  const base =
    stated instanceof Moment
      ? stated.main
      : (as(T.rational, stated) ?? Rational.of(1, fraction[1]));
  const structure = entry(own, 'beatStructure', T.numbers);
  return {
    baseMoment: new Moment(base),
    beatStructure: structure?.length ? structure : plainStructure(fraction, base),
    beamExceptions: lookup(own, 'beamExceptions') ?? NIL,
  };
}

export const BEAT_PROCEDURES: readonly Definition[] = [
  define('default-time-signature-settings', defaultTimeSignatureSettings),
  primitive(
    'base-length',
    [T.fraction, T.list],
    T.rational,
    (_cx, time, settings) => beatsOf(time, settings).baseMoment.main,
  ),
  primitive(
    'beat-structure',
    [T.any, T.fraction, T.list],
    T.numbers,
    (_cx, _base, time, settings) => beatsOf(time, settings).beatStructure,
  ),
  primitive(
    'beam-exceptions',
    [T.fraction, T.list],
    T.list,
    (_cx, time, settings) => beatsOf(time, settings).beamExceptions,
  ),
];
