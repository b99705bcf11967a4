// Roots, powers, logarithms and trigonometry, of real and complex numbers.
import { isExact, power, termsOf } from '../arithmetic.ts';
import {
  COMPLEX_FUNCTIONS,
  argument,
  complexProduct,
  complexQuotient,
  isAnyNumber,
  modulus,
  polar,
  toComplex,
} from '../complex.ts';
import type { Definition } from '../module.ts';
import { exactInteger, exactRatio, rectangular } from '../number-syntax.ts';
import { type Primitive, alias, optional, primitive } from '../primitive.ts';
import { T, plainType, toNumber } from '../type.ts';
import { Complex, MultipleValues, type Scm, inexact } from '../values.ts';
import { EXACT_INTEGER, NUMBER, magnitude } from './numbers.ts';

const ANY_NUMBER = plainType<Scm>('number?', 'number', isAnyNumber);
const NATURAL = { ...EXACT_INTEGER, test: (n: Scm) => EXACT_INTEGER.test(n) && toNumber(n) >= 0 };

type Name = keyof typeof COMPLEX_FUNCTIONS;

function ofNumber(name: string, compute: (value: Scm) => Scm): Primitive {
  return primitive(name, [ANY_NUMBER], T.any, (_cx, value) => compute(value));
}

/** Where a function has no real value, it has a complex one. */
function applied(name: Name, value: Scm): Scm {
  if (value instanceof Complex) return COMPLEX_FUNCTIONS[name](value);
  const result = Math[name](toNumber(value));
  const isReal = !Number.isNaN(result) || !Number.isFinite(toNumber(value));
  return isReal ? inexact(result) : COMPLEX_FUNCTIONS[name](toComplex(value));
}

/** At an exact 0 or 1, a whole result is exact: `(sin 0)` is 0. */
function exactAtOrigin(name: Name, value: Scm): Scm {
  const result = value === 0 || value === 1 ? Math[name](value) : NaN;
  return Number.isInteger(result) ? result : applied(name, value);
}

/** The whole part of the root, by Newton's method. */
function wholeRoot(square: bigint): bigint {
  if (square === 0n) return 0n;
  let root = 1n << BigInt((square.toString(2).length + 1) >> 1);
  for (let next = (root + square / root) >> 1n; next < root; next = (root + square / root) >> 1n) {
    root = next;
  }
  return root;
}

function squareRoot(value: Scm): Scm {
  if (value instanceof Complex) return applied('sqrt', value);
  if (toNumber(value) < 0) return new Complex(0, toNumber(squareRoot(magnitude(value))));
  if (!isExact(value)) return applied('sqrt', value);
  const terms = termsOf(value);
  const roots = terms.map(wholeRoot);
  const isSquare = roots.every((root, i) => root * root === terms[i]);
  return isSquare ? exactRatio(roots[0], roots[1]) : applied('sqrt', value);
}

function wholePower(base: Complex, exponent: number): Complex {
  if (exponent < 0) return complexQuotient(1, wholePower(base, -exponent));
  if (exponent === 1) return base;
  const half = wholePower(complexProduct(base, base), Math.floor(exponent / 2));
  return exponent % 2 === 1 ? complexProduct(half, base) : half;
}

function anyPower(base: Scm, exponent: Scm): Scm {
  if (exponent === 0) return 1;
  if (base instanceof Complex && Number.isSafeInteger(exponent)) {
    return wholePower(base, exponent as number);
  }
  const isComplex = base instanceof Complex || exponent instanceof Complex;
  if (!isComplex && !(toNumber(base) < 0 && toNumber(exponent) % 1)) {
    return base === 0 && toNumber(exponent) < 0 && T.integer.test(exponent)
      ? NaN
      : power(base, exponent);
  }
  return COMPLEX_FUNCTIONS.exp(complexProduct(COMPLEX_FUNCTIONS.log(toComplex(base)), exponent));
}

export const ANALYSIS_PROCEDURES: readonly Definition[] = [
  ofNumber('sqrt', squareRoot),
  primitive('exact-integer-sqrt', [NATURAL], T.any, (_cx, square) => {
    const root = wholeRoot(square);
    return new MultipleValues([root, square - root * root].map(exactInteger));
  }),
  primitive('expt', [ANY_NUMBER, ANY_NUMBER], T.any, (_cx, base, by) => anyPower(base, by)),
  alias('integer-expt', 'expt'),
  ...(['exp', 'log', 'log10'] as const).map((name) => ofNumber(name, (z) => applied(name, z))),
  ...(
    [
      'sin',
      'cos',
      'tan',
      'asin',
      'acos',
      'sinh',
      'cosh',
      'tanh',
      'asinh',
      'acosh',
      'atanh',
    ] as const
  ).map((name) => ofNumber(name, (z) => exactAtOrigin(name, z))),
  primitive('atan', [ANY_NUMBER, optional(T.number)], T.any, (_cx, y, x) =>
    x === undefined ? exactAtOrigin('atan', y) : inexact(Math.atan2(toNumber(y), x)),
  ),
  primitive('make-rectangular', [NUMBER, NUMBER], T.any, (_cx, re, im) => rectangular(re, im)),
  primitive('make-polar', [NUMBER, NUMBER], T.any, (_cx, radius, angle) =>
    radius === 0 || angle === 0 ? radius : polar(toNumber(radius), toNumber(angle)),
  ),
  ofNumber('real-part', (z) => (z instanceof Complex ? inexact(z.re) : z)),
  ofNumber('imag-part', (z) => (z instanceof Complex ? inexact(z.im) : 0)),
  ofNumber('magnitude', (z) => (z instanceof Complex ? inexact(modulus(z)) : magnitude(z))),
  ofNumber('angle', (z) => inexact(argument(toComplex(z)))),
];
