import { Moment, isSaneMetre, isSimpleMetre, metreType, scaleType } from '../music/index.ts';
import {
  type Scm,
  T,
  type Type,
  as,
  isExact,
  isNumber,
  plainType,
  toNumber,
} from '../scheme/index.ts';

type Form = readonly [suffix: string, description: string, test: (value: Scm) => boolean];

function isLengthNumber(value: Scm): boolean {
  return isNumber(value) && (isExact(value) || toNumber(value) === Infinity);
}

function isPlainMoment(value: Scm): boolean {
  return value instanceof Moment && !value.isGrace;
}

const LENGTH_FORMS: readonly Form[] = [
  [
    '',
    'exact rational, fraction (as pair), moment, or +inf.0',
    (value) => isLengthNumber(value) || isPlainMoment(value) || T.fraction.test(value),
  ],
  ['-as-moment', 'moment with no grace part', isPlainMoment],
  ['-as-number', 'exact rational or +inf.0', isLengthNumber],
];

function signOf(value: Scm): number {
  return as(scaleType, value)?.sign ?? -1;
}

function isSane(value: Scm, mustBeSimple: boolean): boolean {
  const metre = as(metreType, value);
  return metre !== undefined && isSaneMetre(metre) && (!mustBeSimple || isSimpleMetre(metre));
}

/** The predicates for lengths of time and for time signatures. */
export const TIME_TYPES: readonly Type<unknown>[] = [
  metreType,
  plainType('sane-time-signature?', 'time signature', (value) => isSane(value, false)),
  plainType('sane-simple-time-signature?', 'simple time signature', (value) => isSane(value, true)),
  plainType(
    'positive-fraction?',
    'positive, finite fraction, as pair',
    (value) => T.fraction.test(value) && signOf(value) > 0,
  ),
  ...LENGTH_FORMS.flatMap(([suffix, form, test]) => [
    plainType(
      `musical-length${suffix}?`,
      `non-negative ${form}`,
      (value) => test(value) && signOf(value) >= 0,
    ),
    plainType(
      `positive-musical-length${suffix}?`,
      `positive ${form}`,
      (value) => test(value) && signOf(value) > 0,
    ),
  ]),
];
