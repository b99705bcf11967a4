import { type Compilation, Slot } from '../../base/index.ts';
import { outOfRange, wrongType } from '../errors.ts';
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
import { Keyword, Procedure, type Scm, Sym, keyword } from '../values.ts';
import {
  CHARACTER,
  CHARACTERS,
  CRITERION,
  byLetter,
  capitalize,
  chooser,
  orderings,
} from './characters.ts';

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
  return primitive(name, [T.any, T.any, START, END], T.string, (cx, first, second, start, end) => {
    const [criterion, text] = T.string.test(first) ? [second, first] : [first, second];
    if (!T.string.test(text)) throw wrongType(name, 2, 'string', text);
    const isChosen = chooser(cx, criterion);
    return [...substring(T.string.decode(text), start, end)]
      .filter((each) => isChosen(each) === wanted)
      .join('');
  });
}

/** Gives the first verdict that settles the matter, or else the last. */
function quantifier(name: string, isOfAll: boolean): Primitive {
  return primitive(
    name,
    [CRITERION, T.string, START, END],
    T.any,
    (cx, criterion, text, start, end) => {
      let verdict: Scm = isOfAll;
      for (const each of substring(text, start, end)) {
        verdict =
          criterion instanceof Procedure
            ? criterion.apply(cx, [CHARACTER.encode(each)])
            : chooser(cx, criterion)(each);
        if ((verdict === false) === isOfAll) break;
      }
      return verdict;
    },
  );
}

function padder(name: string, onLeft: boolean): Primitive {
  return primitive(
    name,
    [T.string, T.index, optional(CHARACTER, ' '), START, END],
    T.string,
    (cx, whole, width, fill, start, end) => {
      const text = substring(whole, start, end);
      const excess = lengthOf(text) - width;
      if (excess >= 0) return onLeft ? substring(text, excess) : substring(text, 0, width);
      return onLeft ? repeated(cx, fill, -excess) + text : text + repeated(cx, fill, -excess);
    },
  );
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
    [STRINGS, optional(T.string, ''), END],
    T.string,
    (_cx, texts, last, end) => texts.toReversed().join('') + substring(last, 0, end),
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
  padder('string-pad', true),
  padder('string-pad-right', false),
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
  primitive(
    'string-contains-ci',
    [T.string, T.string, START, END],
    POSITION,
    (_cx, text, part, start, end) => find(text.toLowerCase(), part.toLowerCase(), start, end),
  ),
  primitive(
    'string-count',
    [T.string, CRITERION, START, END],
    T.index,
    (cx, text, criterion, start, end) =>
      [...substring(text, start, end)].filter(chooser(cx, criterion)).length,
  ),
  quantifier('string-any', false),
  quantifier('string-every', true),
  sieve('string-filter', true),
  sieve('string-delete', false),
  primitive('string-split', [T.string, CRITERION], STRINGS, (cx, text, criterion) =>
    split(text, chooser(cx, criterion)),
  ),
  primitive(
    'string-tokenize',
    [T.string, optional(CRITERION), START, END],
    STRINGS,
    (cx, text, criterion, start, end) =>
      split(
        substring(text, start, end),
        (each) => chooser(cx, criterion)(each) === (criterion === undefined),
      ).filter((token) => token !== ''),
  ),
  primitive(
    'string-replace',
    [T.string, T.string, START, END, START, END],
    T.string,
    (_cx, text, inserted, start, end, from, to) =>
      substring(text, 0, start) +
      substring(inserted, from, to) +
      substring(text, end ?? lengthOf(text)),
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
];
