// Complex numbers. Both parts are always inexact.
import { isNumber, toNumber } from './type.ts';
import { Complex, type Scm } from './values.ts';

export function isAnyNumber(value: Scm): boolean {
  return isNumber(value) || value instanceof Complex;
}

export function toComplex(value: Scm): Complex {
  return value instanceof Complex ? value : new Complex(toNumber(value), 0);
}

export function polar(radius: number, angle: number): Complex {
  return new Complex(radius * Math.cos(angle), radius * Math.sin(angle));
}

export function modulus({ re, im }: Complex): number {
  return Math.hypot(re, im);
}

export function argument({ re, im }: Complex): number {
  return Math.atan2(im, re);
}

/** At least one of the two is complex. A real one has no imaginary part, not even a signed zero. */
export type ComplexOperation = (a: Scm, b: Scm) => Complex;

export const complexSum: ComplexOperation = (a, b) => {
  if (!(a instanceof Complex)) return complexSum(b, a);
  return new Complex(a.re + toComplex(b).re, b instanceof Complex ? a.im + b.im : a.im);
};

export const complexProduct: ComplexOperation = (a, b) => {
  if (!(a instanceof Complex)) return complexProduct(b, a);
  if (!(b instanceof Complex)) return new Complex(a.re * toNumber(b), a.im * toNumber(b));
  return new Complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
};

export const complexDifference: ComplexOperation = (a, b) =>
  complexSum(a, b instanceof Complex ? complexProduct(b, -1) : -toNumber(b));

export const complexQuotient: ComplexOperation = (a, b) => {
  const top = toComplex(a);
  if (!(b instanceof Complex)) return new Complex(top.re / toNumber(b), top.im / toNumber(b));
  const conjugate = new Complex(b.re, -b.im);
  return complexQuotient(complexProduct(a, conjugate), b.re * b.re + b.im * b.im);
};

const I = new Complex(0, 1);
const MINUS_I = new Complex(0, -1);

function exp({ re, im }: Complex): Complex {
  return polar(Math.exp(re), im);
}

function log(z: Complex): Complex {
  return new Complex(Math.log(modulus(z)), argument(z));
}

/** The root in the right half-plane. Its larger part is found first, so that nothing cancels. */
function sqrt(z: Complex): Complex {
  const larger = Math.sqrt((modulus(z) + Math.abs(z.re)) / 2);
  const smaller = larger && Math.abs(z.im) / (2 * larger);
  const side = z.im < 0 || Object.is(z.im, -0) ? -1 : 1;
  return z.re >= 0 ? new Complex(larger, side * smaller) : new Complex(smaller, side * larger);
}

function sinh({ re, im }: Complex): Complex {
  return new Complex(Math.sinh(re) * Math.cos(im), Math.cosh(re) * Math.sin(im));
}

function cosh({ re, im }: Complex): Complex {
  return new Complex(Math.cosh(re) * Math.cos(im), Math.sinh(re) * Math.sin(im));
}

function tanh(z: Complex): Complex {
  return complexQuotient(sinh(z), cosh(z));
}

function asinh(z: Complex): Complex {
  return log(complexSum(z, sqrt(complexSum(complexProduct(z, z), 1))));
}

function atanh(z: Complex): Complex {
  return complexQuotient(log(complexQuotient(complexSum(z, 1), complexDifference(1, z))), 2);
}

/** A circular function is its hyperbolic one, turned by a quarter. */
function turned(hyperbolic: (z: Complex) => Complex): (z: Complex) => Complex {
  return (z) => complexProduct(MINUS_I, hyperbolic(complexProduct(I, z)));
}

export const COMPLEX_FUNCTIONS = {
  exp,
  log,
  sqrt,
  sinh,
  cosh,
  tanh,
  asinh,
  atanh,
  log10: (z: Complex): Complex => complexQuotient(log(z), Math.LN10),
  acosh: (z: Complex): Complex =>
    log(complexSum(z, complexProduct(sqrt(complexSum(z, 1)), sqrt(complexSum(z, -1))))),
  sin: turned(sinh),
  cos: (z: Complex): Complex => cosh(complexProduct(I, z)),
  tan: turned(tanh),
  asin: (z: Complex): Complex => arcsine(z),
  acos: (z: Complex): Complex => complexDifference(Math.PI / 2, arcsine(z)),
  atan: turned(atanh),
};

function arcsine(z: Complex): Complex {
  const root = sqrt(complexDifference(1, complexProduct(z, z)));
  const side =
    z.im === 0 && Math.abs(z.re) > 1 ? new Complex(0, Math.sign(z.re) * Math.abs(root.im)) : root;
  return complexProduct(MINUS_I, log(complexSum(complexProduct(I, z), side)));
}
