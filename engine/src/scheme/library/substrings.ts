// The procedures of SRFI 13 that compare parts of two strings, or that go round one.
import { SchemeError, outOfRange } from '../errors.ts';
import type { Definition } from '../module.ts';
import { optional, primitive } from '../primitive.ts';
import { T } from '../type.ts';
import type { Scm } from '../values.ts';
import { CHARACTER } from './characters.ts';
import { generate } from './pairs.ts';
import { substring } from './strings.ts';

type Letters = readonly string[];

const START = optional(T.index, 0);
const END = optional(T.index);

function ofTwoParts(
  name: string,
  ignoresCase: boolean,
  body: (one: Letters, other: Letters) => Scm,
): Definition {
  const lettersOf = (text: string): Letters =>
    [...text].map((each) => (ignoresCase ? each.toLowerCase() : each));
  return primitive(
    name,
    [T.string, T.string, START, END, START, END],
    T.any,
    (_cx, one, other, start, end, from, to) =>
      body(lettersOf(substring(one, start, end)), lettersOf(substring(other, from, to))),
  );
}

function sharedStart(one: Letters, other: Letters): number {
  const index = one.findIndex((letter, i) => letter !== other[i]);
  return index < 0 ? one.length : index;
}

function sharedEnd(one: Letters, other: Letters): number {
  return sharedStart(one.toReversed(), other.toReversed());
}

/** The orders of two strings, as -1, 0 or 1, in which each comparison holds. */
const ORDERS = { '=': [0], '<>': [-1, 1], '<': [-1], '>': [1], '<=': [-1, 0], '>=': [0, 1] };

function comparisons(mark: string): Definition[] {
  return Object.entries(ORDERS).map(([sign, orders]) =>
    ofTwoParts(`string${mark}${sign}`, mark !== '', (one, other) => {
      const at = sharedStart(one, other);
      const order = Math.sign((one[at]?.codePointAt(0) ?? -1) - (other[at]?.codePointAt(0) ?? -1));
      return orders.includes(order);
    }),
  );
}

function affixes(mark: string): Definition[] {
  return Object.entries({ prefix: sharedStart, suffix: sharedEnd }).flatMap(([affix, shared]) => [
    ofTwoParts(`string-${affix}-length${mark}`, mark !== '', shared),
    ofTwoParts(
      `string-${affix}${mark}?`,
      mark !== '',
      (one, other) => shared(one, other) === one.length,
    ),
  ]);
}

function charactersOf(text: string, start: number, end: number | undefined): Scm[] {
  return [...substring(text, start, end)].map(CHARACTER.encode);
}

function stringOf(name: string, made: readonly Scm[]): string {
  if (made.every(CHARACTER.test)) return made.map(CHARACTER.decode).join('');
  throw new SchemeError('wrong-type-arg', `In procedure ${name}: not a character`);
}

function folding(name: string, fromRight: boolean): Definition {
  return primitive(
    name,
    [T.procedure, T.any, T.string, START, END],
    T.any,
    (cx, combine, seed, ...part) => {
      const all = charactersOf(...part);
      return (fromRight ? all.reverse() : all).reduce(
        (result, each) => combine.apply(cx, [each, result]),
        seed,
      );
    },
  );
}

export const SUBSTRING_PROCEDURES: readonly Definition[] = [
  primitive('string-map', [T.procedure, T.string, START, END], T.string, (cx, convert, ...part) =>
    stringOf(
      'string-map',
      charactersOf(...part).map((each) => convert.apply(cx, [each])),
    ),
  ),
  primitive(
    'string-for-each',
    [T.procedure, T.string, START, END],
    T.void,
    (cx, visit, ...part) => {
      for (const each of charactersOf(...part)) visit.apply(cx, [each]);
    },
  ),
  folding('string-fold', false),
  folding('string-fold-right', true),
  primitive('string-tabulate', [T.procedure, T.index], T.string, (cx, make, count) =>
    stringOf(
      'string-tabulate',
      generate(cx, count, (i) => make.apply(cx, [i])),
    ),
  ),
  ...['', '-ci'].flatMap((mark) => [...comparisons(mark), ...affixes(mark)]),
  primitive(
    'xsubstring',
    [T.string, T.integer, optional(T.integer), START, END],
    T.string,
    (cx, text, from, to, start, end) => {
      const all = [...substring(text, start, end)];
      const count = Math.max(0, to === undefined ? all.length : to - from);
      if (count > 0 && all.length === 0) throw outOfRange('xsubstring', text);
      return generate(cx, count, (i) => all.at((from + i) % all.length) ?? '').join('');
    },
  ),
  primitive('string-for-each-index', [T.procedure, T.string], T.void, (cx, visit, text) =>
    [...text].forEach((_, i) => visit.apply(cx, [i])),
  ),
  primitive(
    'string-utf8-length',
    [T.string],
    T.index,
    (_cx, text) => new TextEncoder().encode(text).length,
  ),
];
