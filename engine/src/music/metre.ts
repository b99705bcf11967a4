import { Rational } from '../base/index.ts';
import {
  type Fraction,
  Pair,
  type Scm,
  T,
  type Type,
  as,
  cons,
  isList,
  isNumber,
  listFrom,
  listType,
  toArray,
} from '../scheme/index.ts';

/** One fraction of a time signature, not reduced. Its numerator may be a sum, as in (3+2)/8. */
export interface MetreTerm {
  readonly counts: readonly Rational[];
  readonly unit: Rational;
}

/** A time signature: fractions that take turns within the bar. Unmeasured music has none. */
export type Metre = readonly MetreTerm[];

export const rationalsType: Type<readonly Rational[]> = listType(
  T.rational,
  'number-list?',
  'number list',
);

export function total(values: readonly Rational[]): Rational {
  return values.reduce((sum, each) => sum.plus(each), Rational.ZERO);
}

export function simpleMetre([count, unit]: Fraction): Metre {
  return [{ counts: [T.rational.decode(count)], unit: T.rational.decode(unit) }];
}

export function isSimpleMetre(metre: Metre): boolean {
  return metre.length === 1 && metre[0].counts.length === 1;
}

export function metreLength(metre: Metre): Rational {
  if (metre.length === 0) return Rational.INFINITY;
  return total(metre.map(({ counts, unit }) => total(counts).over(unit)));
}

/** The metre as one fraction, in its smallest unit. */
export function metreFraction(metre: Metre): Fraction | undefined {
  if (metre.length === 0) return undefined;
  if (metre.length === 1) return [total(metre[0].counts).toNumber(), metre[0].unit.toNumber()];
  const finest = metre.map(({ unit }) => unit).reduce((a, b) => (a.compare(b) < 0 ? b : a));
  return [metreLength(metre).times(finest).toNumber(), finest.toNumber()];
}

/** Whether time can be kept by it. Any numbers can be printed. */
export function isSaneMetre(metre: Metre): boolean {
  return metre.every(({ counts, unit }) =>
    [...counts, unit].every((each) => each.sign > 0 && each.isFinite),
  );
}

/** `(3 . 4)` or `((3 2) . 8)`. */
function termOf(value: Scm): MetreTerm | undefined {
  if (!(value instanceof Pair) || !isNumber(value.cdr)) return undefined;
  const counts = isNumber(value.car)
    ? [T.rational.decode(value.car)]
    : as(rationalsType, value.car);
  return counts?.length ? { counts, unit: T.rational.decode(value.cdr) } : undefined;
}

function metreOf(value: Scm): Metre | undefined {
  if (value === false) return [];
  const terms = (value instanceof Pair && isList(value) ? toArray(value) : [value]).map(termOf);
  return terms.every((term) => term !== undefined) ? terms : undefined;
}

function encodeTerm({ counts, unit }: MetreTerm): Scm {
  const above = counts.length === 1 ? T.rational.encode(counts[0]) : rationalsType.encode(counts);
  return cons(above, T.rational.encode(unit));
}

export const metreType: Type<Metre> = {
  name: 'time-signature?',
  description: 'time signature',
  test: (value) => metreOf(value) !== undefined,
  decode: (value) => metreOf(value) ?? [],
  encode: (metre) =>
    metre.length > 1 ? listFrom(metre.map(encodeTerm)) : metre.length > 0 && encodeTerm(metre[0]),
};

/** The short form, in which `(3 2 8)` is (3+2)/8 and a list of such lists is their sum. */
export function abbreviatedMetre(value: Pair): Metre | undefined {
  const isOneTerm = !(value.car instanceof Pair) || !isList(value);
  const terms = (isOneTerm ? [value] : toArray(value)).map((term) => {
    const numbers = as(rationalsType, term) ?? [];
    const unit = numbers.at(-1);
    return unit && numbers.length > 1 ? { counts: numbers.slice(0, -1), unit } : termOf(term);
  });
  return terms.every((term) => term !== undefined) ? terms : undefined;
}
