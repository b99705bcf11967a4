// `(ice-9 string-fun)`, and the procedures of SRFI 13 that are given procedures.
import type { Compilation } from '../../base/index.ts';
import { machineOf } from '../machine.ts';
import type { Definition } from '../module.ts';
import { optional, primitive } from '../primitive.ts';
import { T, type Type } from '../type.ts';
import { type Procedure, type Scm, mutable } from '../values.ts';
import { unfolded } from './character-sets.ts';
import { CHARACTER, CRITERION, chooser } from './characters.ts';

/** How many characters from the separator the first part ends, and the second starts. */
const CUTS: Readonly<Record<string, readonly [number, number]>> = {
  after: [1, 1],
  before: [0, 0],
  discarding: [0, 1],
};

const TRIMS: Readonly<Record<string, (text: string) => string>> = {
  'surrounding-whitespace': (text) => text.trim(),
  'leading-whitespace': (text) => text.trimStart(),
  'trailing-whitespace': (text) => text.trimEnd(),
  'final-newline': (text) => (text.endsWith('\n') ? text.slice(0, -1) : text),
};

function splitter(name: string, [end, start]: readonly number[], isLast: boolean): Definition {
  return primitive(name, [CRITERION, T.string, T.procedure], T.any, (cx, separator, text, take) => {
    const [letters, parts] = [[...text], chooser(cx, separator)];
    const found = isLast ? letters.findLastIndex(parts) : letters.findIndex(parts);
    // With no separator, the text is the half that a search from that end comes to first.
    const missing = isLast && end === start ? -end : letters.length;
    const at = found < 0 ? missing : found;
    const halves = [letters.slice(0, at + end), letters.slice(at + start)];
    return take.apply(
      cx,
      halves.map((half) => mutable(half.join(''))),
    );
  });
}

function separator(way: string, [end, start]: readonly number[]): Definition {
  const name = `separate-fields-${way}-char`;
  return primitive(name, [CHARACTER, T.string, T.procedure], T.any, (cx, mark, text, take) => {
    const fields = text.split(mark).map((field, i, all) => {
      const before = i > 0 && start === 0 ? mark : '';
      return mutable(before + field + (i < all.length - 1 && end === 1 ? mark : ''));
    });
    return take.apply(cx, fields);
  });
}

function unfolder(name: string, isFromRight: boolean): Definition {
  const step: Type<Procedure> = T.procedure;
  return primitive(
    name,
    [step, step, step, T.any, optional(T.string, ''), optional(step)],
    T.string,
    (cx, isDone, make, next, seed, base, finish) => {
      const { characters, last } = unfolded(cx, [isDone, make, next], seed);
      const parts = [base, ...characters, finish ? T.string.decode(finish.apply(cx, [last])) : ''];
      return (isFromRight ? parts.reverse() : parts).join('');
    },
  );
}

function comparer(name: string, fold: (text: string) => string): Definition {
  const [answer, index] = [T.procedure, optional(T.index)];
  return primitive(
    name,
    [T.string, T.string, answer, answer, answer, index, index, index, index],
    T.any,
    (cx, one, other, less, same, greater, start = 0, end, otherStart, otherEnd) => {
      const a = [...fold(one)].slice(start, end);
      const b = [...fold(other)].slice(otherStart, otherEnd);
      let at = 0;
      while (at < a.length && a[at] === b[at]) at++;
      const [x, y] = [a[at], b[at]].map((each?: string) => each?.codePointAt(0) ?? -1);
      return (x === y ? same : x < y ? less : greater).apply(cx, [start + at]);
    },
  );
}

function prefixTest(cx: Compilation, isSame: Procedure, prefix: string, text: string): Scm {
  return prefix.length <= text.length && isSame.apply(cx, [prefix, text.slice(0, prefix.length)]);
}

export const STRING_FIELD_PROCEDURES: readonly Definition[] = [
  ...Object.entries(CUTS).flatMap(([way, cut]) => [
    splitter(`split-${way}-char`, cut, false),
    splitter(`split-${way}-predicate`, cut, false),
    splitter(`split-${way}-char-last`, cut, true),
    separator(way, cut),
  ]),
  ...Object.entries(TRIMS).map(([what, trim]) =>
    primitive(`sans-${what}`, [T.string], T.string, (_cx, text) => trim(text)),
  ),
  primitive('has-trailing-newline?', [T.string], T.boolean, (_cx, text) => text.endsWith('\n')),
  primitive('string-prefix=?', [T.string, T.string], T.boolean, (_cx, prefix, text) =>
    text.startsWith(prefix),
  ),
  primitive('string-prefix-predicate', [T.procedure], T.procedure, (_cx, isSame) =>
    primitive('string-prefix?', [T.string, T.string], T.any, (cx, ...texts) =>
      prefixTest(cx, isSame, ...texts),
    ),
  ),
  unfolder('string-unfold', false),
  unfolder('string-unfold-right', true),
  comparer('string-compare', (text) => text),
  comparer('string-compare-ci', (text) => text.toLowerCase()),
  primitive('string-ci->symbol', [T.string], T.symbol, (_cx, text) => text),
  primitive('string-hash-ci', [T.string, optional(T.index, 2 ** 31)], T.any, (cx, text, size) =>
    T.procedure
      .decode(machineOf(cx).library.lookup('string-hash') ?? false)
      .apply(cx, [text.toLowerCase(), size]),
  ),
];
