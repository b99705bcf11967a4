import { Interval, type Point, Rational } from '../base/index.ts';
import { isList, listFrom, lookup, toArray } from './lists.ts';
import {
  Flonum,
  LargeRatio,
  MutableString,
  NIL,
  Pair,
  Procedure,
  type Scm,
  Sym,
  UNSPECIFIED,
  inexact,
  plain,
  sym,
} from './values.ts';

/**
 * A Scheme type predicate together with the TypeScript form of its values. Values are checked and
 * decoded once, where they enter; built-in code then works on the typed form.
 */
export interface Type<T> {
  /** The predicate's Scheme name. */
  readonly name: string;
  /** What messages call it. */
  readonly description: string;
  test(value: Scm): boolean;
  /** Only for a value that passes `test`. */
  decode(value: Scm): T;
  encode(value: T): Scm;
  /** True of strings, and of lists of them. A procedure's caller may change those that it gives. */
  readonly isText?: boolean;
}

/** A type whose values are the same in Scheme and TypeScript. */
export function plainType<T extends Scm>(
  name: string,
  description: string,
  test: (value: Scm) => boolean,
): Type<T> {
  return { name, description, test, decode: (value) => value as T, encode: (value) => value };
}

export function instanceType<T extends object>(
  name: string,
  description: string,
  constructor: { prototype: T } & Function,
): Type<T> {
  return plainType(name, description, (value) => value instanceof constructor);
}

export function listType<T>(item: Type<T>, name: string, description: string): Type<readonly T[]> {
  return {
    name,
    description,
    test: (value) => isList(value) && toArray(value).every((each) => item.test(each)),
    decode: (value) => toArray(value).map((each) => item.decode(each)),
    encode: (items) => listFrom(items.map((each) => item.encode(each))),
    isText: item.isText,
  };
}

/** A type that stays in its Scheme form, since it may be one of several; a string becomes plain. */
export function unionType(name: string, description: string, ...types: Type<unknown>[]): Type<Scm> {
  const union = plainType(name, description, (value) => types.some((type) => type.test(value)));
  return { ...union, decode: plain };
}

/** The value in its typed form, if it is of the type. */
export function as<T>(type: Type<T>, value: Scm | undefined): T | undefined {
  return value !== undefined && type.test(value) ? type.decode(value) : undefined;
}

/** The typed value under a symbol key in an association list. */
export function entry<T>(entries: Scm | undefined, key: string, type: Type<T>): T | undefined {
  return as(type, lookup(entries, key));
}

/** True of real numbers only: built-in code has no use for complex ones. */
export function isNumber(value: Scm): boolean {
  const kind = typeof value;
  return (
    kind === 'number' ||
    kind === 'bigint' ||
    value instanceof Flonum ||
    value instanceof Rational ||
    value instanceof LargeRatio
  );
}

/** Any Scheme number as a JavaScript one. */
export function toNumber(value: Scm): number {
  if (typeof value === 'number') return value;
  if (value instanceof Flonum) return value.value;
  return value instanceof Rational || value instanceof LargeRatio
    ? value.toNumber()
    : Number(value);
}

function numberType(
  name: string,
  description: string,
  test: (value: number) => boolean,
): Type<number> {
  return {
    name,
    description,
    test: (value) => isNumber(value) && test(toNumber(value)),
    decode: toNumber,
    encode: (value) => value,
  };
}

function numberPairType<T>(
  make: (first: number, second: number) => T,
  encode: (value: T) => Pair,
): Type<T> {
  return {
    name: 'number-pair?',
    description: 'pair of numbers',
    test: (value) => value instanceof Pair && isNumber(value.car) && isNumber(value.cdr),
    decode: (value) => make(toNumber((value as Pair).car), toNumber((value as Pair).cdr)),
    encode,
  };
}

/** A numerator and a denominator that are not reduced, as in a time signature. */
export type Fraction = readonly [numerator: number, denominator: number];

const number = numberType('number?', 'number', () => true);
const index = numberType('index?', 'non-negative integer', (n) => Number.isInteger(n) && n >= 0);
const string: Type<string> = {
  name: 'string?',
  description: 'string',
  test: (value) => typeof value === 'string' || value instanceof MutableString,
  decode: (value) => plain(value) as string,
  encode: (text) => text,
  isText: true,
};
const boolean = plainType<boolean>('boolean?', 'boolean', (value) => typeof value === 'boolean');
const pair = instanceType('pair?', 'pair', Pair);
const procedure = instanceType('procedure?', 'procedure', Procedure);
const point = numberPairType<Point>(
  (x, y) => ({ x, y }),
  ({ x, y }) => new Pair(x, y),
);

const symbol: Type<string> = {
  name: 'symbol?',
  description: 'symbol',
  test: (value) => value instanceof Sym,
  decode: (value) => (value as Sym).name,
  encode: sym,
};

const rational: Type<Rational> = {
  name: 'rational?',
  description: 'rational number',
  test: isNumber,
  decode(value: Scm): Rational {
    if (value instanceof Rational) return value;
    const real = toNumber(value);
    return Number.isInteger(real) ? Rational.of(real) : Rational.near(real);
  },
  encode: (value) => (value.den > 1 ? value : value.toNumber()),
};

const nothing: Type<void> = {
  name: 'void?',
  description: 'void',
  test: (value) => value === UNSPECIFIED,
  decode: () => undefined,
  encode: () => UNSPECIFIED,
};

/** The types of Scheme's own values. Later stages add theirs: `musicType`, `stencilType`. */
export const T = {
  any: plainType<Scm>('scheme?', 'any type', () => true),
  void: nothing,
  boolean,
  number,
  integer: numberType('integer?', 'integer', Number.isInteger),
  index,
  direction: numberType('ly:dir?', 'direction', (n) => n === -1 || n === 0 || n === 1),
  rational,
  string,
  /** Decoded to its name. */
  symbol,
  pair,
  procedure,
  /** A list that stays a Scheme list; association lists are of this type too. */
  list: plainType<Scm>('list?', 'list', (value) => value === NIL || isList(value)),
  /** A list decoded to an array. */
  array: listType(
    plainType<Scm>('scheme?', 'any type', () => true),
    'list?',
    'list',
  ),
  vector: plainType<Scm[]>('vector?', 'vector', Array.isArray),
  interval: numberPairType<Interval>(
    (lo, hi) => new Interval(lo, hi),
    ({ lo, hi }) => new Pair(lo, hi),
  ),
  point,
  /** For measurements, which Scheme gets as reals even where they are whole: it may divide by 0.0. */
  real: { ...number, encode: inexact } as Type<number>,
  realInterval: numberPairType<Interval>(
    (lo, hi) => new Interval(lo, hi),
    ({ lo, hi }) => new Pair(inexact(lo), inexact(hi)),
  ),
  realPoint: {
    ...point,
    encode: ({ x, y }: Point) => new Pair(inexact(x), inexact(y)),
  } as Type<Point>,
  fraction: {
    ...numberPairType<Fraction>(
      (numerator, denominator) => [numerator, denominator],
      ([numerator, denominator]) => new Pair(numerator, denominator),
    ),
    name: 'fraction?',
    description: 'fraction, as pair',
    test: (value: Scm): boolean =>
      value instanceof Pair && index.test(value.car) && index.test(value.cdr),
  } as Type<Fraction>,
  numbers: listType(number, 'number-list?', 'number list'),
  symbols: listType(symbol, 'symbol-list?', 'symbol list'),
  points: listType(point, 'number-pair-list?', 'list of number pairs'),
  key: unionType('key?', 'index or symbol', index, symbol),
  booleanOrSymbol: unionType('boolean-or-symbol?', 'boolean or symbol', boolean, symbol),
  booleanOrNumber: unionType('boolean-or-number?', 'boolean or number', boolean, number),
  numberOrPair: unionType('number-or-pair?', 'number or pair', number, pair),
  color: plainType<Scm>(
    'color?',
    'color',
    (value) => string.test(value) || (pair.test(value) && toArray(value).every(isNumber)),
  ),
};
