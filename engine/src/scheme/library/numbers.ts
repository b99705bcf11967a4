import {
  type Operation,
  type Rounding,
  add,
  compareNumbers,
  divide,
  isExact,
  isFraction,
  multiply,
  power,
  rounded,
  roundedQuotient,
  roundedRemainder,
  subtract,
  termsOf,
} from '../arithmetic.ts';
import {
  type ComplexOperation,
  complexDifference,
  complexProduct,
  complexQuotient,
  complexSum,
  isAnyNumber,
  toComplex,
} from '../complex.ts';
import { outOfRange, wrongCount, wrongType } from '../errors.ts';
import { type Definition, define } from '../module.ts';
import { exactInteger, exactOf, formatNumber, parseNumber } from '../number-syntax.ts';
import {
  Predicate,
  Primitive,
  alias,
  optional,
  orFalse,
  predicate,
  primitive,
  variadic,
} from '../primitive.ts';
import { T, type Type, isNumber, plainType, toNumber } from '../type.ts';
import { Complex, MultipleValues, type Scm, inexact } from '../values.ts';

/** Any number, keeping its exactness. */
export const NUMBER: Type<Scm> = plainType('number?', 'number', isNumber);
const INTEGER = plainType<Scm>(
  'integer?',
  'integer',
  (value) => T.integer.test(value) && !isFraction(value),
);
export const EXACT_INTEGER: Type<bigint> = {
  name: 'exact-integer?',
  description: 'exact integer',
  test: (value) => isExact(value) && !isFraction(value),
  decode: (value) => BigInt(value as number | bigint),
  encode: exactInteger,
};
const RADIX = optional(
  { ...T.index, test: (n: Scm) => T.index.test(n) && toNumber(n) >= 2 && toNumber(n) <= 36 },
  10,
);
const ROUNDINGS: readonly Rounding[] = ['floor', 'ceiling', 'truncate', 'round'];

function checked(name: string, args: readonly Scm[], i: number): Scm {
  if (isNumber(args[i])) return args[i];
  throw i < args.length ? wrongType(name, i + 1, 'number', args[i]) : wrongCount(name);
}

function checkedAny(name: string, args: readonly Scm[], i: number): Scm {
  return args[i] instanceof Complex ? args[i] : checked(name, args, i);
}

/** With one operand, the operation is applied to `unit` and it. */
function fold(
  name: string,
  unit: number,
  onReals: Operation,
  onComplex: ComplexOperation,
): Primitive {
  const operation: Operation = (a, b) =>
    a instanceof Complex || b instanceof Complex ? onComplex(a, b) : onReals(a, b);
  return new Primitive(name, (_cx, args) => {
    if (args.length === 0 && (name === '+' || name === '*')) return unit;
    let result = checkedAny(name, args, 0);
    // Subtraction from zero would lose the sign of a zero.
    if (args.length === 1) return name === '-' ? negated(result) : operation(unit, result);
    for (let i = 1; i < args.length; i++) result = operation(result, checkedAny(name, args, i));
    return result;
  });
}

function negated(value: Scm): Scm {
  return value instanceof Complex ? complexProduct(value, -1) : multiply(value, -1);
}

function isSameNumber(a: Scm, b: Scm): boolean {
  if (!(a instanceof Complex || b instanceof Complex)) return compareNumbers(a, b) === 0;
  const [one, other] = [toComplex(a), toComplex(b)];
  return one.re === other.re && one.im === other.im;
}

function comparison(name: string, holds: (order: number) => boolean): Primitive {
  return new Primitive(name, (_cx, args) => {
    for (let i = 1; i < args.length; i++) {
      if (!holds(compareNumbers(checked(name, args, i - 1), checked(name, args, i)))) return false;
    }
    return true;
  });
}

function extreme(name: string, sign: number): Primitive {
  return variadic(name, [NUMBER], NUMBER, NUMBER, (_cx, rest, first) => {
    const best = rest.reduce((a, b) => (sign * compareNumbers(b, a) > 0 ? b : a), first);
    return isExact(first) && rest.every(isExact) ? best : inexact(toNumber(best));
  });
}

function unary(
  name: string,
  compute: (value: Scm) => Scm,
  check: typeof checked = checked,
): Primitive {
  return new Primitive(name, (_cx, args) => {
    if (args.length > 1) throw wrongCount(name);
    return compute(check(name, args, 0));
  });
}

function binary(name: string, type: Type<Scm>, compute: (a: Scm, b: Scm) => Scm): Primitive {
  return primitive(name, [type, type], T.any, (_cx, a, b) => compute(a, b));
}

export function magnitude(value: Scm): Scm {
  return toNumber(value) < 0 ? subtract(0, value) : value;
}

function gcd(a: Scm, b: Scm): Scm {
  return toNumber(b) === 0 ? magnitude(a) : gcd(b, roundedRemainder(a, b, 'truncate'));
}

function lcm(a: Scm, b: Scm): Scm {
  return a === 0 || b === 0 ? 0 : magnitude(divide(multiply(a, b), gcd(a, b)));
}

function toExact(value: Scm): Scm {
  if (isExact(value)) return value;
  if (!Number.isFinite(toNumber(value))) throw outOfRange('inexact->exact', value);
  return exactOf(toNumber(value));
}

function term(value: Scm, which: 0 | 1): Scm {
  const exact = termsOf(toExact(value))[which];
  return isExact(value) ? exactInteger(exact) : inexact(Number(exact));
}

/** The fraction with the smallest terms in a closed range, by continued fractions. */
function simplestBetween(lo: Scm, hi: Scm): Scm {
  if (toNumber(hi) < 0) return subtract(0, simplestBetween(subtract(0, hi), subtract(0, lo)));
  if (toNumber(lo) <= 0) return 0;
  const whole = rounded(lo, 'floor');
  if (compareNumbers(rounded(lo, 'ceiling'), hi) <= 0) return rounded(lo, 'ceiling');
  const rest = simplestBetween(divide(1, subtract(hi, whole)), divide(1, subtract(lo, whole)));
  return add(whole, divide(1, rest));
}

function bitwise(name: string, unit: bigint, combine: (a: bigint, b: bigint) => bigint): Primitive {
  return variadic(name, [], EXACT_INTEGER, EXACT_INTEGER, (_cx, all) => all.reduce(combine, unit));
}

function euclidean(b: Scm): Rounding {
  return toNumber(b) > 0 ? 'floor' : 'ceiling';
}

export const NUMBER_PROCEDURES: readonly Definition[] = [
  fold('+', 0, add, complexSum),
  fold('-', 0, subtract, complexDifference),
  fold('*', 1, multiply, complexProduct),
  fold('/', 1, divide, complexQuotient),
  new Primitive('=', (_cx, args) => {
    for (let i = 1; i < args.length; i++) {
      if (!isSameNumber(checkedAny('=', args, i - 1), checkedAny('=', args, i))) return false;
    }
    return true;
  }),
  comparison('!=', (order) => order !== 0),
  comparison('<', (order) => order < 0),
  comparison('>', (order) => order > 0),
  comparison('<=', (order) => order <= 0),
  comparison('>=', (order) => order >= 0),
  extreme('max', 1),
  extreme('min', -1),
  new Predicate(T.number, isAnyNumber),
  new Predicate(T.integer, INTEGER.test),
  predicate(EXACT_INTEGER),
  predicate({ ...T.number, name: 'real?', description: 'real number' }),
  predicate(plainType('complex?', 'complex number', isAnyNumber)),
  predicate({
    ...T.rational,
    test: (value) => isNumber(value) && Number.isFinite(toNumber(value)),
  }),
  unary('exact?', isExact, checkedAny),
  unary('inexact?', (value) => !isExact(value), checkedAny),
  unary('zero?', (value) => isSameNumber(value, 0), checkedAny),
  unary('positive?', (value) => toNumber(value) > 0),
  unary('negative?', (value) => toNumber(value) < 0),
  unary('nan?', (value) => Number.isNaN(toNumber(value))),
  unary('inf?', (value) => Math.abs(toNumber(value)) === Infinity),
  unary('finite?', (value) => Number.isFinite(toNumber(value))),
  primitive(
    'odd?',
    [INTEGER],
    T.boolean,
    (_cx, n) => toNumber(roundedRemainder(n, 2, 'floor')) === 1,
  ),
  primitive(
    'even?',
    [INTEGER],
    T.boolean,
    (_cx, n) => toNumber(roundedRemainder(n, 2, 'floor')) === 0,
  ),
  primitive('inf', [], T.real, () => Infinity),
  primitive('nan', [], T.real, () => NaN),
  unary('1+', (value) => (value instanceof Complex ? complexSum : add)(value, 1), checkedAny),
  unary('1-', (value) => (value instanceof Complex ? complexSum : add)(value, -1), checkedAny),
  unary('abs', magnitude),
  unary(
    'exact->inexact',
    (value) => (value instanceof Complex ? value : inexact(toNumber(value))),
    checkedAny,
  ),
  unary('inexact->exact', toExact),
  alias('inexact', 'exact->inexact'),
  alias('exact', 'inexact->exact'),
  unary('numerator', (value) => term(value, 0)),
  unary('denominator', (value) => term(value, 1)),
  ...ROUNDINGS.flatMap((rounding) => [
    unary(rounding, (value) => rounded(value, rounding)),
    binary(`${rounding}-quotient`, NUMBER, (a, b) => roundedQuotient(a, b, rounding)),
    binary(`${rounding}-remainder`, NUMBER, (a, b) => roundedRemainder(a, b, rounding)),
    binary(
      `${rounding}/`,
      NUMBER,
      (a, b) =>
        new MultipleValues([roundedQuotient(a, b, rounding), roundedRemainder(a, b, rounding)]),
    ),
  ]),
  binary('quotient', INTEGER, (a, b) => roundedQuotient(a, b, 'truncate')),
  binary('remainder', INTEGER, (a, b) => roundedRemainder(a, b, 'truncate')),
  binary('modulo', INTEGER, (a, b) => roundedRemainder(a, b, 'floor')),
  binary('euclidean-quotient', NUMBER, (a, b) => roundedQuotient(a, b, euclidean(b))),
  binary('euclidean-remainder', NUMBER, (a, b) => roundedRemainder(a, b, euclidean(b))),
  binary(
    'euclidean/',
    NUMBER,
    (a, b) =>
      new MultipleValues([
        roundedQuotient(a, b, euclidean(b)),
        roundedRemainder(a, b, euclidean(b)),
      ]),
  ),
  primitive(
    'modulo-expt',
    [EXACT_INTEGER, T.index, EXACT_INTEGER],
    T.any,
    (_cx, base, exponent, modulus) => {
      if (modulus === 0n) throw outOfRange('modulo-expt', 0);
      const powered = [...exponent.toString(2)].reduce(
        (so, bit) => (so * so * (bit === '1' ? base : 1n)) % modulus,
        1n,
      );
      return roundedRemainder(exactInteger(powered), exactInteger(modulus), 'floor');
    },
  ),
  binary('rationalize', NUMBER, (value, error) => {
    const [middle, margin] = [toExact(value), magnitude(toExact(error))];
    const simplest = simplestBetween(subtract(middle, margin), add(middle, margin));
    return isExact(value) && isExact(error) ? simplest : inexact(toNumber(simplest));
  }),
  variadic('gcd', [], INTEGER, INTEGER, (_cx, all) => all.reduce(gcd, 0)),
  variadic('lcm', [], INTEGER, INTEGER, (_cx, all) => all.reduce(lcm, 1)),
  bitwise('logand', -1n, (a, b) => a & b),
  bitwise('logior', 0n, (a, b) => a | b),
  bitwise('logxor', 0n, (a, b) => a ^ b),
  primitive('lognot', [EXACT_INTEGER], EXACT_INTEGER, (_cx, n) => ~n),
  primitive('logtest', [EXACT_INTEGER, EXACT_INTEGER], T.boolean, (_cx, a, b) => (a & b) !== 0n),
  primitive(
    'logbit?',
    [EXACT_INTEGER, EXACT_INTEGER],
    T.boolean,
    (_cx, i, n) => ((n >> i) & 1n) === 1n,
  ),
  primitive(
    'logcount',
    [EXACT_INTEGER],
    T.index,
    (_cx, n) => (n < 0n ? ~n : n).toString(2).replaceAll('0', '').length,
  ),
  primitive('bit-extract', [EXACT_INTEGER, T.index, T.index], T.any, (_cx, n, start, end) => {
    if (start > end) throw outOfRange('bit-extract', end);
    const shifted = roundedQuotient(exactInteger(n), power(2, start), 'floor');
    return roundedRemainder(shifted, power(2, end - start), 'floor');
  }),
  primitive(
    'integer-length',
    [EXACT_INTEGER],
    T.index,
    (_cx, n) => (n < 0n ? ~n : n).toString(2).replace(/^0/, '').length,
  ),
  binary('ash', INTEGER, (n, count) =>
    toNumber(count) >= 0
      ? multiply(n, power(2, count))
      : roundedQuotient(n, power(2, magnitude(count)), 'floor'),
  ),
  define('most-positive-fixnum', () => Number.MAX_SAFE_INTEGER),
  define('most-negative-fixnum', () => Number.MIN_SAFE_INTEGER),
  primitive(
    'number->string',
    [{ ...NUMBER, test: isAnyNumber }, RADIX],
    T.string,
    (_cx, value, radix) => formatNumber(value, radix),
  ),
  primitive('string->number', [T.string, RADIX], orFalse(T.any), (_cx, text, radix) =>
    parseNumber(text, radix),
  ),
];
