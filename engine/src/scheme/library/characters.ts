import { type Compilation, once } from '../../base/index.ts';
import { MAX_CODE_POINT } from '../character-names.ts';
import { outOfRange } from '../errors.ts';
import { machineOf } from '../machine.ts';
import { type Definition, define } from '../module.ts';
import { type Primitive, alias, predicate, primitive, variadic } from '../primitive.ts';
import { T, type Type, instanceType, listType, unionType } from '../type.ts';
import { Char, Procedure, type Scm } from '../values.ts';

/** A character, decoded to a string of one. */
export const CHARACTER: Type<string> = {
  name: 'char?',
  description: 'character',
  test: (value) => value instanceof Char,
  decode: (value) => String.fromCodePoint((value as Char).code),
  encode: (text) => new Char(text.codePointAt(0) as number),
};
export const CHARACTERS: Type<readonly string[]> = listType(
  CHARACTER,
  'list?',
  'list of characters',
);

export class CharSet {
  constructor(readonly has: (character: string) => boolean) {}
}

export const CHAR_SET: Type<CharSet> = instanceType('char-set?', 'character set', CharSet);

/** How SRFI 13 lets a caller choose characters. */
export const CRITERION: Type<Scm> = unionType(
  'criterion?',
  'character, character set or predicate',
  CHARACTER,
  CHAR_SET,
  T.procedure,
);

/** With no criterion, white space is chosen. */
export function chooser(
  cx: Compilation,
  criterion: Scm | undefined,
): (character: string) => boolean {
  if (criterion instanceof CharSet) return criterion.has;
  if (criterion instanceof Char) return (character) => character.codePointAt(0) === criterion.code;
  if (!(criterion instanceof Procedure)) return (character) => /\s/.test(character);
  return (character) => criterion.apply(cx, [CHARACTER.encode(character)]) !== false;
}

/** Patterns are compiled when they are used: Unicode classes are slow to build. */
const CLASSES: Readonly<Record<string, string>> = {
  letter: '\\p{L}',
  digit: '\\p{Nd}',
  'letter+digit': '[\\p{L}\\p{Nd}]',
  whitespace: '\\s',
  blank: '[ \\t]',
  'upper-case': '\\p{Lu}',
  'lower-case': '\\p{Ll}',
  punctuation: '\\p{P}',
  symbol: '\\p{S}',
  graphic: '[^\\s\\p{C}]',
  'hex-digit': '[\\da-fA-F]',
  printing: '[\\s\\P{C}]',
  'iso-control': '\\p{Cc}',
  'title-case': '\\p{Lt}',
  ascii: '\\p{ASCII}',
  empty: '[]',
  full: '[^]',
};

function classOf(name: string): (character: string) => boolean {
  const pattern = once(() => new RegExp(CLASSES[name], 'u'));
  return (character) => pattern().test(character);
}

function classTest(name: string, className: string): Primitive {
  const has = classOf(className);
  return primitive(`char-${name}?`, [CHARACTER], T.boolean, (_cx, each) => has(each));
}

const ORDERS: Readonly<Record<string, (a: string, b: string) => boolean>> = {
  '=': (a, b) => a === b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
};

/** `char<?`, `string-ci=?` and all their kin. */
export function orderings(prefix: string, type: Type<string>): Primitive[] {
  return Object.entries(ORDERS).flatMap(([sign, holds]) =>
    ['', '-ci'].map((caseMark) =>
      variadic(`${prefix}${caseMark}${sign}?`, [], type, T.boolean, (_cx, given) => {
        const texts = caseMark ? given.map((text) => text.toLowerCase()) : given;
        return texts.slice(1).every((text, i) => holds(texts[i], text));
      }),
    ),
  );
}

/** A change of case keeps the length: a letter with no single partner, such as ß, stays. */
export function partner(letter: string, changed: string): string {
  return [...changed].length === 1 ? changed : letter;
}

export function byLetter(text: string, change: (letter: string) => string): string {
  return [...text].map((letter) => partner(letter, change(letter))).join('');
}

export function capitalize(text: string): string {
  return byLetter(text, (letter) => letter.toLowerCase()).replace(/(?<!\p{L})\p{L}/gu, (first) =>
    partner(first, first.toUpperCase()),
  );
}

/** Unicode's general categories. */
const CATEGORIES =
  'Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co';

export function setOf(characters: Iterable<string>): CharSet {
  const members = new Set(characters);
  return new CharSet((character) => members.has(character));
}

/** A set is only a test, so to list it is to try every character. */
export function membersOf(cx: Compilation, { has }: CharSet): string[] {
  const members: string[] = [];
  machineOf(cx).step(MAX_CODE_POINT);
  for (let code = 0; code <= MAX_CODE_POINT; code++) {
    const character = String.fromCodePoint(code);
    if (has(character) && !/\p{Cs}/u.test(character)) members.push(character);
  }
  return members;
}

export const CHARACTER_PROCEDURES: readonly Definition[] = [
  predicate(CHARACTER),
  ...orderings('char', CHARACTER),
  classTest('alphabetic', 'letter'),
  classTest('numeric', 'digit'),
  ...['whitespace', 'upper-case', 'lower-case'].map((name) => classTest(name, name)),
  primitive('char-upcase', [CHARACTER], CHARACTER, (_cx, each) =>
    partner(each, each.toUpperCase()),
  ),
  primitive('char-downcase', [CHARACTER], CHARACTER, (_cx, each) =>
    partner(each, each.toLowerCase()),
  ),
  alias('char-titlecase', 'char-upcase'),
  primitive(
    'char-is-both?',
    [CHARACTER],
    T.boolean,
    (_cx, each) => each.toLowerCase() !== each.toUpperCase(),
  ),
  primitive(
    'char-general-category',
    [CHARACTER],
    T.symbol,
    (_cx, each) =>
      CATEGORIES.split(' ').find((name) => new RegExp(`\\p{${name}}`, 'u').test(each)) ?? 'Cn',
  ),
  primitive('char->integer', [CHARACTER], T.index, (_cx, each) => each.codePointAt(0) as number),
  primitive('integer->char', [T.index], T.any, (_cx, code) => {
    if (code > MAX_CODE_POINT) throw outOfRange('integer->char', code);
    return new Char(code);
  }),
  predicate(CHAR_SET),
  primitive('char-set->list', [CHAR_SET], CHARACTERS, membersOf),
  primitive('char-set->string', [CHAR_SET], T.string, (cx, set) => membersOf(cx, set).join('')),
  primitive('char-set-size', [CHAR_SET], T.index, (cx, set) => membersOf(cx, set).length),
  primitive('char-set-copy', [CHAR_SET], CHAR_SET, (_cx, { has }) => new CharSet(has)),
  primitive('char-set-filter', [T.procedure, CHAR_SET], CHAR_SET, (cx, test, set) =>
    setOf(membersOf(cx, set).filter(chooser(cx, test))),
  ),
  variadic(
    'char-set-xor',
    [],
    CHAR_SET,
    CHAR_SET,
    (_cx, sets) => new CharSet((each) => sets.filter((set) => set.has(each)).length % 2 === 1),
  ),
  ...['adjoin', 'delete', 'complement', 'union', 'intersection', 'difference', 'xor', 'filter'].map(
    (name) => alias(`char-set-${name}!`, `char-set-${name}`),
  ),
  ...Object.keys(CLASSES).map((name) =>
    define(`char-set:${name}`, () => new CharSet(classOf(name))),
  ),
  variadic('char-set', [], CHARACTER, CHAR_SET, (_cx, characters) => setOf(characters)),
  primitive('string->char-set', [T.string], CHAR_SET, (_cx, text) => setOf(text)),
  primitive('list->char-set', [CHARACTERS], CHAR_SET, (_cx, characters) => setOf(characters)),
  primitive(
    'ucs-range->char-set',
    [T.index, T.index],
    CHAR_SET,
    (_cx, start, end) =>
      new CharSet(
        (each) => (each.codePointAt(0) as number) >= start && (each.codePointAt(0) as number) < end,
      ),
  ),
  primitive('char-set-contains?', [CHAR_SET, CHARACTER], T.boolean, (_cx, set, each) =>
    set.has(each),
  ),
  primitive(
    'char-set-complement',
    [CHAR_SET],
    CHAR_SET,
    (_cx, set) => new CharSet((each) => !set.has(each)),
  ),
  variadic(
    'char-set-adjoin',
    [CHAR_SET],
    CHARACTER,
    CHAR_SET,
    (_cx, added, set) => new CharSet((each) => set.has(each) || added.includes(each)),
  ),
  variadic(
    'char-set-delete',
    [CHAR_SET],
    CHARACTER,
    CHAR_SET,
    (_cx, removed, set) => new CharSet((each) => set.has(each) && !removed.includes(each)),
  ),
  variadic(
    'char-set-union',
    [],
    CHAR_SET,
    CHAR_SET,
    (_cx, sets) => new CharSet((each) => sets.some((set) => set.has(each))),
  ),
  variadic(
    'char-set-intersection',
    [],
    CHAR_SET,
    CHAR_SET,
    (_cx, sets) => new CharSet((each) => sets.every((set) => set.has(each))),
  ),
  variadic(
    'char-set-difference',
    [CHAR_SET],
    CHAR_SET,
    CHAR_SET,
    (_cx, sets, first) =>
      new CharSet((each) => first.has(each) && !sets.some((set) => set.has(each))),
  ),
];
