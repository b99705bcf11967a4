import { type Compilation, Rational } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import { C, P, callback } from '../../../interpret/index.ts';
import { grobMarkup } from '../../../layout/index.ts';
import {
  M,
  Moment,
  type Music,
  momentType,
  music,
  musicFunction,
  overrideProperty,
  sequential,
  setProperty,
  simpleMetre,
} from '../../../music/index.ts';
import { type Definition, NIL, Pair, T, as, primitive, toArray } from '../../../scheme/index.ts';

interface Term {
  readonly counts: readonly number[];
  readonly unit: number;
}

/** `(3 2 8)` is 3+2 over 8; a list of such lists is their sum. */
function termsOf(meter: Pair): Term[] {
  return (meter.car instanceof Pair ? toArray(meter) : [meter]).flatMap((term) => {
    const numbers = as(T.numbers, term) ?? as(T.fraction, term) ?? [];
    return numbers.length > 1
      ? [{ counts: numbers.slice(0, -1), unit: numbers[numbers.length - 1] }]
      : [];
  });
}

/** The beats of a metre, and their sum, in its smallest unit. */
function beatsIn(meter: Pair): { unit: number; beats: number[]; units: number; length: Moment } {
  const terms = termsOf(meter);
  const unit = Math.max(1, ...terms.map((term) => term.unit));
  const beats = terms.flatMap((term) => term.counts.map((count) => (count * unit) / term.unit));
  const units = beats.reduce((sum, beat) => sum + beat, 0);
  return { unit, beats, units, length: new Moment(Rational.near(units).over(unit)) };
}

function compoundMeter(cx: Compilation, meter: Pair): Music {
  const { unit, beats, units, length } = beatsIn(meter);
  if (beats.length === 0) {
    cx.diagnostics.warning('a compound meter needs a numerator and a denominator', cx.location);
    return music('Music');
  }
  const print = callback('compound-meter::print', P.stencil, (signature) =>
    grobMarkup(signature, markup.compoundMeter.of(meter)),
  );
  const stencil = overrideProperty('Timing', 'TimeSignature', P.stencil, print);
  stencil.get(M.element)?.set(M.once, true);
  return sequential([
    stencil,
    setProperty('Timing', C.timeSignature, simpleMetre([Math.round(units), unit])),
    setProperty('Timing', C.beatBase, Moment.of(1, unit)),
    setProperty('Timing', C.beatStructure, beats.map(Rational.near)),
    setProperty('Timing', C.beamExceptions, NIL),
    setProperty('Timing', C.measureLength, length),
  ]);
}

export const COMPOUND_METER: Definition = musicFunction(
  'compoundMeter',
  'Sets a metre that is a sum, such as 3+2 over 8.',
  [T.pair],
  compoundMeter,
);

export const COMPOUND_PROCEDURES: readonly Definition[] = [
  primitive(
    'calculate-compound-measure-length',
    [T.pair],
    momentType,
    (_cx, meter) => beatsIn(meter).length,
  ),
  primitive('calculate-compound-base-beat', [T.pair], momentType, (_cx, meter) =>
    Moment.of(1, beatsIn(meter).unit),
  ),
  primitive(
    'calculate-compound-beat-grouping',
    [T.pair],
    T.numbers,
    (_cx, meter) => beatsIn(meter).beats,
  ),
];
