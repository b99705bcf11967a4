import { Rational } from '../base/index.ts';
import { SchemeError } from './errors.ts';
import { exactInteger, exactRatio } from './number-syntax.ts';
import { toNumber } from './type.ts';
import { LargeRatio, type Scm, inexact } from './values.ts';

/** No exact integer may be longer than this, in bits. */
const MAX_INTEGER_BITS = 65_536;

export function isFraction(value: Scm): value is Rational | LargeRatio {
  return value instanceof Rational || value instanceof LargeRatio;
}

export function isExact(value: Scm): boolean {
  return Number.isSafeInteger(value) || isFraction(value) || typeof value === 'bigint';
}

/** The numerator and denominator of an exact number. */
export function termsOf(value: Scm): [numerator: bigint, denominator: bigint] {
  if (isFraction(value)) return [BigInt(value.num), BigInt(value.den)];
  return [BigInt(value as number | bigint), 1n];
}

function divisionByZero(name: string): SchemeError {
  return new SchemeError('numerical-overflow', `In procedure ${name}: Numerical overflow`);
}

function isTooLong(value: bigint): boolean {
  return BigInt.asIntN(MAX_INTEGER_BITS, value) !== value;
}

export type Operation = (a: Scm, b: Scm) => Scm;

/** Small integers take the short way; other exact numbers go through big integers. */
function operation(
  onReals: (a: number, b: number) => number,
  onTerms: (p: bigint, q: bigint, r: bigint, s: bigint) => [bigint, bigint],
): Operation {
  return (a, b) => {
    if (!isExact(a) || !isExact(b)) return inexact(onReals(toNumber(a), toNumber(b)));
    if (typeof a === 'number' && typeof b === 'number') {
      const result = onReals(a, b);
      if (Number.isSafeInteger(result)) return result + 0;
    }
    const [numerator, denominator] = onTerms(...termsOf(a), ...termsOf(b));
    if (denominator === 0n) throw divisionByZero('/');
    if (isTooLong(numerator) || isTooLong(denominator)) {
      throw new RangeError(`an integer of more than ${MAX_INTEGER_BITS} bits`);
    }
    return denominator === 1n ? exactInteger(numerator) : exactRatio(numerator, denominator);
  };
}

export const add: Operation = operation(
  (a, b) => a + b,
  (p, q, r, s) => [p * s + r * q, q * s],
);

export const subtract: Operation = operation(
  (a, b) => a - b,
  (p, q, r, s) => [p * s - r * q, q * s],
);

export const multiply: Operation = operation(
  (a, b) => a * b,
  (p, q, r, s) => [p * r, q * s],
);

const quotient = operation(
  (a, b) => a / b,
  (p, q, r, s) => [p * s, q * r],
);

export function divide(a: Scm, b: Scm): Scm {
  if (b === 0) throw divisionByZero('/');
  return quotient(a, b);
}

/** Negative, zero or positive; not a number if either is none. */
export function compareNumbers(a: Scm, b: Scm): number {
  const x = toNumber(a);
  const y = toNumber(b);
  if (x !== y) return x - y;
  if (a === b || !isExact(a) || !isExact(b)) return 0;
  const [[p, q], [r, s]] = [termsOf(a), termsOf(b)];
  return Number(p * s - r * q);
}

export type Rounding = 'floor' | 'ceiling' | 'truncate' | 'round';

function roundReal(value: number, rounding: Rounding): number {
  if (rounding === 'floor') return Math.floor(value);
  if (rounding === 'ceiling') return Math.ceil(value);
  if (rounding === 'truncate') return Math.trunc(value);
  const isHalfway = Math.abs(value % 1) === 0.5;
  return isHalfway ? 2 * Math.round(value / 2) : Math.round(value);
}

export function rounded(value: Scm, rounding: Rounding): Scm {
  if (value instanceof Rational) return roundReal(value.toNumber(), rounding) + 0;
  if (value instanceof LargeRatio) return roundedQuotient(value, 1, rounding);
  return isExact(value) ? value : inexact(roundReal(toNumber(value), rounding));
}

export function roundedQuotient(a: Scm, b: Scm, rounding: Rounding): Scm {
  if (toNumber(b) === 0) throw divisionByZero(`${rounding}-quotient`);
  if (!isExact(a) || !isExact(b)) return inexact(roundReal(toNumber(a) / toNumber(b), rounding));
  if (typeof a === 'number' && typeof b === 'number') return roundReal(a / b, rounding) + 0;
  const [[p, q], [r, s]] = [termsOf(a), termsOf(b)];
  const [top, bottom] = [p * s, q * r];
  // An even whole part is split off, so that halves still round to even.
  const whole = (top / bottom / 2n) * 2n;
  // The rest counts in halves, and what is left of a half as a quarter, which rounds the same way.
  const doubled = 2n * (top - whole * bottom);
  const quarter = doubled % bottom === 0n ? 0 : doubled < 0n === bottom < 0n ? 0.25 : -0.25;
  return exactInteger(whole + BigInt(roundReal(Number(doubled / bottom) / 2 + quarter, rounding)));
}

export function roundedRemainder(a: Scm, b: Scm, rounding: Rounding): Scm {
  return subtract(a, multiply(b, roundedQuotient(a, b, rounding)));
}

export function power(base: Scm, exponent: Scm): Scm {
  if (!isExact(base) || !Number.isSafeInteger(exponent)) {
    return exponent === 0 ? 1 : inexact(toNumber(base) ** toNumber(exponent));
  }
  let result: Scm = 1;
  let square = base;
  for (let rest = Math.abs(exponent as number); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = multiply(result, square);
    if (rest > 1) square = multiply(square, square);
  }
  return (exponent as number) < 0 ? divide(1, result) : result;
}
