import { Rational } from '../base/index.ts';
import { polar } from './complex.ts';
import { isNumber, toNumber } from './type.ts';
import { Complex, Flonum, LargeRatio, type Scm, inexact } from './values.ts';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const NOT_FINITE: Readonly<Record<string, number>> = {
  '+inf.0': Infinity,
  '-inf.0': -Infinity,
  '+nan.0': NaN,
  '-nan.0': NaN,
};
const RADIXES: Readonly<Record<string, number>> = { b: 2, o: 8, d: 10, x: 16 };

/** An exact integer, as a plain number if that holds it. */
export function exactInteger(value: bigint): Scm {
  const small = Number(value);
  return Number.isSafeInteger(small) ? small : value;
}

export function exactRatio(numerator: bigint, denominator: bigint): Scm {
  let [divisor, rest] = [numerator, denominator];
  while (rest !== 0n) [divisor, rest] = [rest, divisor % rest];
  if (divisor < 0n !== denominator < 0n) divisor = -divisor;
  if (divisor === denominator) return exactInteger(numerator / divisor);
  const [num, den] = [Number(numerator / divisor), Number(denominator / divisor)];
  const fits = Number.isSafeInteger(num) && Number.isSafeInteger(den);
  return fits ? Rational.of(num, den) : new LargeRatio(numerator / divisor, denominator / divisor);
}

/** The exact value of a finite real. */
export function exactOf(value: number): Scm {
  let scale = 1n;
  let scaled = value;
  for (; !Number.isInteger(scaled); scale *= 2n) scaled *= 2;
  return exactRatio(BigInt(scaled), scale);
}

/** A number is real only if its imaginary part is an exact zero. */
export function rectangular(re: Scm, im: Scm): Scm {
  return im === 0 ? re : new Complex(toNumber(re), toNumber(im));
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
  if (!decimals)
    return typeof value === 'number' || value instanceof Flonum ? exactOf(toNumber(value)) : value;
  return exactRatio(BigInt(decimals[1] + decimals[2]), 10n ** BigInt(decimals[2].length));
}

/** `1+2i`, `-i`, or a radius and an angle as in `1@2`. */
function parseComplex(text: string): Scm | undefined {
  const [, first, sign, second] =
    /^(.*?)((?<!e)[+-])((?:[^+-]|e[+-])*)i$/i.exec(text) ?? /^(.+)(@)(.+)$/.exec(text) ?? [];
  if (!sign) return undefined;
  const one = first === '' ? 0 : parseNumber(first);
  const other = parseNumber(sign === '@' ? second : sign + (second || '1'));
  if (one === undefined || other === undefined || !isNumber(one) || !isNumber(other))
    return undefined;
  if (sign !== '@') return rectangular(one, other);
  return one === 0 || other === 0 ? one : polar(toNumber(one), toNumber(other));
}

export function parseNumber(text: string, radix: number = 10): Scm | undefined {
  if (radix === 10 && /^-?\d{1,15}$/.test(text)) return Number(text) + 0 || 0;
  if (text[0] === '#') return parsePrefixed(text, radix);
  if (radix <= 10 && !/^[-+.\d]/.test(text)) return undefined;
  if (Object.hasOwn(NOT_FINITE, text)) return NOT_FINITE[text];
  if (radix === 10 && /i$|@/.test(text)) return parseComplex(text);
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
  if (value instanceof Complex) {
    return `${formatReal(value.re)}${formatReal(value.im).replace(/^(?=\d)/, '+')}i`;
  }
  if (value instanceof Rational || value instanceof LargeRatio)
    return `${value.num.toString(radix)}/${value.den.toString(radix)}`;
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) {
    return (value as number).toString(radix);
  }
  return radix === 10 || !Number.isFinite(toNumber(value))
    ? formatReal(toNumber(value))
    : toNumber(value)
        .toString(radix)
        .replace(/^[^.]*$/, '$&.0');
}
