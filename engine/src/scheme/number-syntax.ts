import { Rational } from '../base/index.ts';
import { toNumber } from './type.ts';
import { Flonum, type Scm } from './values.ts';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const NOT_FINITE: Readonly<Record<string, number>> = {
  '+inf.0': Infinity,
  '-inf.0': -Infinity,
  '+nan.0': NaN,
  '-nan.0': NaN,
};
const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, x: 16 };

export function inexact(value: number): Scm {
  return Number.isInteger(value) ? new Flonum(value) : value;
}

/** An exact integer, as a plain number if that holds it. */
export function exactInteger(value: bigint): Scm {
  const small = Number(value);
  return Number.isSafeInteger(small) ? small : value;
}

/** An exact quotient. One whose terms are too large for a `Rational` becomes inexact. */
export function exactRatio(numerator: bigint, denominator: bigint): Scm {
  let [divisor, rest] = [numerator, denominator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  if (divisor < 0n !== denominator < 0n) divisor = -divisor;
  if (divisor === denominator) return exactInteger(numerator / divisor);
  const [num, den] = [Number(numerator / divisor), Number(denominator / divisor)];
  const fits = Number.isSafeInteger(num) && Number.isSafeInteger(den);
  return fits ? Rational.of(num, den) : inexact(num / den);
}

/** The exact value of a finite real. */
export function exactOf(value: number): Scm {
  let scale = 1n;
  let scaled = value;
  for (; !Number.isInteger(scaled); scale *= 2n) scaled *= 2;
  const exact = exactRatio(BigInt(scaled), scale);
  return exact === value && scale > 1n ? Rational.near(value) : exact;
}

function parseInteger(text: string, radix: number): bigint | undefined {
  const digits = text.replace(/^[+-]/, '');
  let value = 0n;
  for (const character of digits) {
    const digit = parseInt(character, radix);
    if (Number.isNaN(digit)) return undefined;
    value = value * BigInt(radix) + BigInt(digit);
  }
  if (digits === '') return undefined;
  return text[0] === '-' ? -value : value;
}

function parsePrefixed(text: string, radix: number): Scm | undefined {
  const prefix = text[1]?.toLowerCase();
  const value = parseNumber(text.slice(2), RADIXES[prefix] ?? radix);
  if (value === undefined || prefix in RADIXES) return value;
  if (prefix === 'i') return inexact(toNumber(value));
  if (prefix !== 'e' || !Number.isFinite(toNumber(value))) return undefined;
  const decimals = /^([+-]?\d*)\.(\d+)$/.exec(text.slice(2));
  if (!decimals) return value instanceof Rational ? value : exactOf(toNumber(value));
  return exactRatio(BigInt(decimals[1] + decimals[2]), 10n ** BigInt(decimals[2].length));
}

export function parseNumber(text: string, radix: number = 10): Scm | undefined {
  if (radix === 10 && /^-?\d{1,15}$/.test(text)) return Number(text) + 0 || 0;
  if (text[0] === '#') return parsePrefixed(text, radix);
  if (radix <= 10 && !/^[-+.\d]/.test(text)) return undefined;
  if (Object.hasOwn(NOT_FINITE, text)) return NOT_FINITE[text];
  if (radix === 10 && /[.e]/i.test(text)) {
    return DECIMAL.test(text) ? inexact(Number(text)) : undefined;
  }
  const [top, bottom = '1', ...more] = text.split('/');
  const numerator = parseInteger(top, radix);
  const denominator = /^[+-]/.test(bottom) ? undefined : parseInteger(bottom, radix);
  if (numerator === undefined || !denominator || more.length > 0) return undefined;
  return exactRatio(numerator, denominator);
}

function formatReal(value: number): string {
  if (Number.isNaN(value)) return '+nan.0';
  if (!Number.isFinite(value)) return value > 0 ? '+inf.0' : '-inf.0';
  const isTiny = value !== 0 && Math.abs(value) < 1e-3;
  const isRound = Math.abs(value) >= 1e7 && String(value).endsWith('0000');
  const text = Object.is(value, -0)
    ? '-0'
    : isTiny || isRound
      ? value.toExponential()
      : String(value);
  return text.replace(/^(-?\d+)(e|$)/, '$1.0$2').replace('e+', 'e');
}

export function formatNumber(value: Scm, radix: number = 10): string {
  if (value instanceof Rational) return `${value.num.toString(radix)}/${value.den.toString(radix)}`;
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) {
    return (value as number).toString(radix);
  }
  return radix === 10 ? formatReal(toNumber(value)) : toNumber(value).toString(radix);
}
