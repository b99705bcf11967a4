import { type Compilation, Slot } from '../../base/index.ts';
import { SchemeError, outOfRange } from '../errors.ts';
import { listFrom } from '../lists.ts';
import { machineOf } from '../machine.ts';
import type { Definition } from '../module.ts';
import {
  Primitive,
  alias,
  optional,
  orFalse,
  predicate,
  primitive,
  variadic,
} from '../primitive.ts';
import { T, type Type, instanceType, listType } from '../type.ts';
import { Keyword, type Scm, Sym, keyword } from '../values.ts';
import { CHARACTER, CHARACTERS, CRITERION, chooser, orderings, partner } from './characters.ts';

const stringListType: Type<readonly string[]> = listType(
  T.string,
  'string-list?',
  'list of strings',
);
const STRINGS = stringListType;
const KEYWORD = instanceType('keyword?', 'keyword', Keyword);
const START = optional(T.index, 0);
const END = optional(T.index);
const POSITION = orFalse(T.index);
const GENERATED_SYMBOLS = new Slot(() => ({ count: 0 }));

/** Scheme counts characters, and JavaScript counts UTF-16 units: they differ only past U+FFFF. */
function characters(text: string): string | string[] {
  return /[\ud800-\udbff]/.test(text) ? [...text] : text;
}

export function substring(text: string, start: number, end?: number): string {
  const all = characters(text);
  if (start < 0 || start > (end ?? all.length)) throw outOfRange('substring', start);
  if (end !== undefined && end > all.length) throw outOfRange('substring', end);
  const part = all.slice(start, end);
  return typeof part === 'string' ? part : part.join('');
}

export function lengthOf(text: string): number {
  return characters(text).length;
}

function repeated(cx: Compilation, character: string, count: number): string {
  machineOf(cx).allocate(count);
  return character.repeat(Math.max(0, count));
}

function search(name: string, fromRight: boolean, wanted: boolean): Primitive {
  return primitive(
    name,
    [T.string, CRITERION, START, END],
    POSITION,
    (cx, text, criterion, start, end) => {
      const verdicts = [...substring(text, start, end)].map(chooser(cx, criterion));
      const index = fromRight ? verdicts.lastIndexOf(wanted) : verdicts.indexOf(wanted);
      return index < 0 ? undefined : start + index;
    },
  );
}

function trimmer(name: string, left: boolean, right: boolean): Primitive {
  return primitive(
    name,
    [T.string, optional(CRITERION), START, END],
    T.string,
    (cx, text, criterion, start, end) => {
      const all = [...substring(text, start, end)];
      const trimmed = all.map(chooser(cx, criterion));
      if (!trimmed.includes(false)) return '';
      return all
        .slice(
          left ? trimmed.indexOf(false) : 0,
          right ? trimmed.lastIndexOf(false) + 1 : undefined,
        )
        .join('');
    },
  );
}

/** Guile takes the string and the criterion in either order. */
function sieve(name: string, wanted: boolean): Primitive {
  return primitive(name, [T.any, T.any], T.string, (cx, first, second) => {
    const [criterion, text] = T.string.test(first) ? [second, first] : [first, second];
    return [...String(text)].filter((each) => chooser(cx, criterion)(each) === wanted).join('');
  });
}

function split(text: string, isDelimiter: (character: string) => boolean): string[] {
  const parts = [''];
  for (const character of text) {
    if (isDelimiter(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}

function find(text: string, part: string, start: number, end?: number): number | undefined {
  const searched = substring(text, start, end);
  const index = searched.indexOf(part);
  return index < 0 ? undefined : start + lengthOf(searched.slice(0, index));
}

function conversion(name: string, convert: (text: string) => string): Primitive {
  return primitive(
    name,
    [T.string, START, END],
    T.string,
    (_cx, text, start, end) =>
      substring(text, 0, start) +
      convert(substring(text, start, end)) +
      substring(text, end ?? lengthOf(text)),
  );
}

function byLetter(text: string, change: (letter: string) => string): string {
  return [...text].map((letter) => partner(letter, change(letter))).join('');
}

function capitalize(text: string): string {
  return text.toLowerCase().replace(/\p{L}+/gu, (word) => word[0].toUpperCase() + word.slice(1));
}

const SYMBOL_PROCEDURES: readonly Definition[] = [
  predicate(T.symbol),
  predicate(KEYWORD),
  primitive('symbol->string', [T.symbol], T.string, (_cx, name) => name),
  primitive('string->symbol', [T.string], T.symbol, (cx, name) => {
    machineOf(cx).allocate(name.length);
    return name;
  }),
  variadic('symbol-append', [], T.symbol, T.symbol, (_cx, names) => names.join('')),
  variadic('symbol', [], CHARACTER, T.symbol, (_cx, all) => all.join('')),
  primitive('list->symbol', [CHARACTERS], T.symbol, (_cx, all) => all.join('')),
  primitive('make-symbol', [T.string], T.any, (_cx, name) => new Sym(name)),
  primitive(
    'gensym',
    [optional(T.string, ' g')],
    T.symbol,
    (cx, prefix) => `${prefix}${++cx.use(GENERATED_SYMBOLS).count}`,
  ),
  primitive('symbol->keyword', [T.symbol], KEYWORD, (_cx, name) => keyword(name)),
  primitive('keyword->symbol', [KEYWORD], T.symbol, (_cx, key) => key.name),
];

export const STRING_PROCEDURES: readonly Definition[] = [
  ...SYMBOL_PROCEDURES,
  predicate(T.string),
  ...orderings('string', T.string),
  primitive('string-null?', [T.string], T.boolean, (_cx, text) => text === ''),
  primitive('string-length', [T.string], T.index, (_cx, text) => lengthOf(text)),
  primitive('string-ref', [T.string, T.index], CHARACTER, (_cx, text, i) =>
    substring(text, i, i + 1),
  ),
  variadic('string', [], CHARACTER, T.string, (_cx, all) => all.join('')),
  primitive('make-string', [T.index, optional(CHARACTER, ' ')], T.string, (cx, count, each) =>
    repeated(cx, each, count),
  ),
  primitive('substring', [T.string, START, END], T.string, (_cx, text, start, end) =>
    substring(text, start, end),
  ),
  ...['string-copy', 'substring/copy'].map((name) => alias(name, 'substring')),
  variadic('string-append', [], T.string, T.string, (_cx, texts) => texts.join('')),
  primitive('string-concatenate', [STRINGS], T.string, (_cx, texts) => texts.join('')),
  primitive(
    'string-concatenate-reverse',
    [STRINGS, optional(T.string, '')],
    T.string,
    (_cx, texts, last) => texts.toReversed().join('') + last,
  ),
  primitive(
    'string-join',
    [STRINGS, optional(T.string, ' '), optional(T.symbol)],
    T.string,
    (_cx, texts, glue, grammar) => {
      if (grammar === 'prefix') return texts.map((text) => glue + text).join('');
      return grammar === 'suffix' ? texts.map((text) => text + glue).join('') : texts.join(glue);
    },
  ),
  primitive('string->list', [T.string, START, END], CHARACTERS, (_cx, text, start, end) => [
    ...substring(text, start, end),
  ]),
  primitive('list->string', [CHARACTERS], T.string, (_cx, all) => all.join('')),
  primitive('reverse-list->string', [CHARACTERS], T.string, (_cx, all) =>
    all.toReversed().join(''),
  ),
  primitive('string-take', [T.string, T.index], T.string, (_cx, text, count) =>
    substring(text, 0, count),
  ),
  primitive('string-drop', [T.string, T.index], T.string, (_cx, text, count) =>
    substring(text, count),
  ),
  primitive('string-take-right', [T.string, T.index], T.string, (_cx, text, count) =>
    substring(text, lengthOf(text) - count),
  ),
  primitive('string-drop-right', [T.string, T.index], T.string, (_cx, text, count) =>
    substring(text, 0, lengthOf(text) - count),
  ),
  primitive(
    'string-pad',
    [T.string, T.index, optional(CHARACTER, ' ')],
    T.string,
    (cx, text, width, fill) =>
      repeated(cx, fill, width - lengthOf(text)) +
      substring(text, Math.max(0, lengthOf(text) - width)),
  ),
  primitive(
    'string-pad-right',
    [T.string, T.index, optional(CHARACTER, ' ')],
    T.string,
    (cx, text, width, fill) => substring(text + repeated(cx, fill, width), 0, width),
  ),
  trimmer('string-trim', true, false),
  trimmer('string-trim-right', false, true),
  trimmer('string-trim-both', true, true),
  search('string-index', false, true),
  search('string-rindex', true, true),
  search('string-index-right', true, true),
  search('string-skip', false, false),
  search('string-skip-right', true, false),
  primitive('string-contains', [T.string, T.string, START, END], POSITION, (_cx, ...args) =>
    find(...args),
  ),
  primitive('string-contains-ci', [T.string, T.string], POSITION, (_cx, text, part) =>
    find(text.toLowerCase(), part.toLowerCase(), 0),
  ),
  primitive(
    'string-count',
    [T.string, CRITERION, START, END],
    T.index,
    (cx, text, criterion, start, end) =>
      [...substring(text, start, end)].filter(chooser(cx, criterion)).length,
  ),
  primitive(
    'string-any',
    [CRITERION, T.string, START, END],
    T.boolean,
    (cx, criterion, text, start, end) =>
      [...substring(text, start, end)].some(chooser(cx, criterion)),
  ),
  primitive(
    'string-every',
    [CRITERION, T.string, START, END],
    T.boolean,
    (cx, criterion, text, start, end) =>
      [...substring(text, start, end)].every(chooser(cx, criterion)),
  ),
  sieve('string-filter', true),
  sieve('string-delete', false),
  primitive('string-split', [T.string, CRITERION], STRINGS, (cx, text, criterion) =>
    split(text, chooser(cx, criterion)),
  ),
  primitive('string-tokenize', [T.string, optional(CRITERION)], STRINGS, (cx, text, criterion) =>
    split(text, (each) => chooser(cx, criterion)(each) === (criterion === undefined)).filter(
      (token) => token !== '',
    ),
  ),
  primitive(
    'string-replace',
    [T.string, T.string, START, END],
    T.string,
    (_cx, text, inserted, start, end) =>
      substring(text, 0, start) + inserted + substring(text, end ?? lengthOf(text)),
  ),
  primitive(
    'string-replace-substring',
    [T.string, T.string, T.string],
    T.string,
    (_cx, text, old, replacement) => text.split(old).join(replacement),
  ),
  conversion('string-upcase', (text) => byLetter(text, (letter) => letter.toUpperCase())),
  conversion('string-downcase', (text) => byLetter(text, (letter) => letter.toLowerCase())),
  conversion('string-capitalize', capitalize),
  conversion('string-titlecase', capitalize),
  conversion('string-reverse', (text) => [...text].reverse().join('')),
  conversion('string-normalize-nfkc', (text) => text.normalize('NFKC')),
  conversion('string-normalize-nfkd', (text) => text.normalize('NFKD')),
  conversion('string-normalize-nfc', (text) => text.normalize('NFC')),
  conversion('string-normalize-nfd', (text) => text.normalize('NFD')),
  primitive('string-map', [T.procedure, T.string], T.string, (cx, convert, text) => {
    const converted = listFrom(
      [...text].map((each) => convert.apply(cx, [CHARACTER.encode(each)])),
    );
    if (!CHARACTERS.test(converted)) throw outOfRange('string-map', converted);
    return CHARACTERS.decode(converted).join('');
  }),
  primitive('string-for-each', [T.procedure, T.string], T.void, (cx, visit, text) => {
    for (const each of text) visit.apply(cx, [CHARACTER.encode(each)]);
  }),
  primitive('string-fold', [T.procedure, T.any, T.string], T.any, (cx, combine, seed, text) =>
    [...text].reduce<Scm>(
      (result, each) => combine.apply(cx, [CHARACTER.encode(each), result]),
      seed,
    ),
  ),
  primitive('string-fold-right', [T.procedure, T.any, T.string], T.any, (cx, combine, seed, text) =>
    [...text].reduceRight<Scm>(
      (result, each) => combine.apply(cx, [CHARACTER.encode(each), result]),
      seed,
    ),
  ),
  primitive('string-tabulate', [T.procedure, T.index], T.string, (cx, make, count) => {
    machineOf(cx).allocate(count);
    const made = Array.from({ length: count }, (_, i) => make.apply(cx, [i]));
    if (made.every(CHARACTER.test)) return made.map(CHARACTER.decode).join('');
    throw new SchemeError('wrong-type-arg', 'In procedure string-tabulate: not a character');
  }),
];
