import { Rational } from '../base/index.ts';

/** A written note value. */
export interface Value {
  /** 0 for a whole note, 2 for a quarter, -1 for a breve. */
  readonly log: number;
  readonly dots: number;
}

const LONGEST = -3;
export const SHORTEST = 10;

export function lengthOf({ log, dots }: Value): Rational {
  return Rational.of(2 ** (dots + 1) - 1, 2 ** dots).times(Rational.of(8, 2 ** (log + 3)));
}

/** The longest plain value that is no longer than a length. */
export function valueWithin(length: Rational): Value {
  const log = Math.ceil(-Math.log2(length.toNumber()));
  return { log: Math.min(SHORTEST, Math.max(LONGEST, log)) + 0, dots: 0 };
}

/** The one value of just this length. */
export function valueOf(length: Rational): Value | undefined {
  const { log } = valueWithin(length);
  const values = [0, 1, 2, 3].map((dots) => ({ log, dots }));
  return values.find((value) => lengthOf(value).equals(length));
}

export function isPowerOfTwo(number: number): boolean {
  return Number.isInteger(Math.log2(number));
}

/** Values that add up to a length, the longest first. A length that needs a tuplet has none. */
export function valuesOf(length: Rational): Value[] {
  const isWritable = isPowerOfTwo(length.den) && length.den <= 2 ** SHORTEST;
  if (!isWritable || length.toNumber() > 2 ** (1 - LONGEST)) return [];
  const values: Value[] = [];
  for (let left = length; left.sign > 0;) {
    const value = valueOf(left) ?? valueWithin(left);
    values.push(value);
    left = left.minus(lengthOf(value));
  }
  return values;
}
