import { Rational } from '../base/index.ts';
import { MAX_LIST_LENGTH } from './lists.ts';
import {
  Char,
  Complex,
  Flonum,
  LargeRatio,
  MutableString,
  Pair,
  type SchemeObject,
  type Scm,
  plain,
} from './values.ts';

/** `eqv?`, and `eq?` too: no file can rely on two equal numbers or characters being distinct. */
export function isEqv(a: Scm, b: Scm): boolean {
  if (a === b) return true;
  if (typeof a !== 'object') return Number.isNaN(a) && Number.isNaN(b);
  if (a instanceof Char) return b instanceof Char && a.code === b.code;
  if (a instanceof Flonum) return b instanceof Flonum && Object.is(a.value, b.value);
  if (a instanceof LargeRatio) return b instanceof LargeRatio && a.num === b.num && a.den === b.den;
  if (a instanceof Complex) return b instanceof Complex && a.re === b.re && a.im === b.im;
  return a instanceof Rational && b instanceof Rational && a.equals(b);
}

/** `equal?` */
export function isEqual(first: Scm, second: Scm): boolean {
  let a = first;
  let b = second;
  for (let length = 0; a !== b && a instanceof Pair; length++) {
    if (!(b instanceof Pair) || !isEqual(a.car, b.car)) return false;
    if (length > MAX_LIST_LENGTH) throw new RangeError('a circular list');
    a = a.cdr;
    b = b.cdr;
  }
  if (isEqv(a, b)) return true;
  if (a instanceof MutableString || b instanceof MutableString) return plain(a) === plain(b);
  if (typeof a !== 'object') return false;
  if (!Array.isArray(a)) return (a as SchemeObject).isEqual?.(b) ?? false;
  const others = b;
  return (
    Array.isArray(others) &&
    a.length === others.length &&
    a.every((item, i) => isEqual(item, others[i]))
  );
}
