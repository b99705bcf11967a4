import { Location, once } from '../base/index.ts';
import { CHARACTER_NAMES, STRING_ESCAPES } from './character-names.ts';
import { isAnyNumber } from './complex.ts';
import { formatNumber, parseNumber } from './number-syntax.ts';
import { T, as } from './type.ts';
import {
  Char,
  Keyword,
  MultipleValues,
  NIL,
  Pair,
  Procedure,
  type SchemeObject,
  type Scm,
  Singleton,
  Sym,
} from './values.ts';

/** Circular data is cut off at this many characters, or this many levels. */
const MAX_LENGTH = 4_000_000;
const MAX_DEPTH = 1_000;

/** A name that would be read as something else is written between `#{` and `}#`. */
function symbolText(name: string): string {
  const isPlain =
    /^(?!['`,\d])[^\s()[\]{}";#]+$/u.test(name) &&
    name !== '.' &&
    parseNumber(name, 10) === undefined;
  return isPlain
    ? name
    : `#{${name.replace(/[()[\]{}\n\t\r]/gu, (each) => `\\x${each.charCodeAt(0).toString(16)};`)}}#`;
}

function keyOf<Value>(table: Readonly<Record<string, Value>>, value: Value): string | undefined {
  return Object.keys(table).find((key) => table[key] === value);
}

/** What cannot be seen is written by its code. */
const UNSEEN = once(() => new RegExp('[\\p{C}\\p{Z}]', 'u'));

function escaped(sign: string): string {
  const code = sign.codePointAt(0) as number;
  const letter = code > 0 && keyOf(STRING_ESCAPES, sign);
  if (letter) return `\\${letter}`;
  if (!UNSEEN().test(sign)) return sign;
  const [mark, size] = code < 0x100 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 6];
  return `\\${mark}${code.toString(16).padStart(size, '0')}`;
}

function quoteString(text: string): string {
  return `"${text.replace(/[\\"]|[^ -~]/gu, escaped)}"`;
}

function printAtom(value: Scm, quoted: boolean): string {
  const text = as(T.string, value);
  if (text !== undefined) return quoted ? quoteString(text) : text;
  if (typeof value === 'boolean') return value ? '#t' : '#f';
  if (isAnyNumber(value)) return formatNumber(value);
  if (value instanceof Sym) return quoted ? symbolText(value.name) : value.name;
  if (value instanceof Singleton) return value.name;
  if (value instanceof Keyword) return `#:${value.name}`;
  if (value instanceof Char) {
    const character = String.fromCodePoint(value.code);
    if (!quoted) return character;
    return `#\\${keyOf(CHARACTER_NAMES, value.code) ?? (UNSEEN().test(character) ? value.code.toString(8) : character)}`;
  }
  if (value instanceof Location) return `#<location ${value}>`;
  const described = (value as SchemeObject).describe?.(quoted);
  if (described !== undefined) return described;
  if (value instanceof Procedure) return `#<procedure ${value.name}>`;
  const { name } = value as { name?: unknown };
  return typeof name === 'string' ? `#<${name}>` : '#<object>';
}

/** A value as `display` shows it, or as `write` does if `quoted`. */
export function printValue(
  value: Scm,
  quoted: boolean = false,
  maxLength: number = MAX_LENGTH,
): string {
  let text = '';
  function printItems(items: readonly Scm[], depth: number): void {
    items.forEach((item, i) => {
      if (i > 0) text += ' ';
      print(item, depth);
    });
  }
  function printList(first: Pair, depth: number): void {
    print(first.car, depth);
    let rest = first.cdr;
    for (; rest instanceof Pair && text.length <= maxLength; rest = rest.cdr) {
      text += ' ';
      print(rest.car, depth);
    }
    if (rest === NIL) return;
    text += ' . ';
    print(rest, depth);
  }
  function print(item: Scm, depth: number): void {
    if (text.length > maxLength) return;
    if (depth > MAX_DEPTH) text += '...';
    else if (item instanceof MultipleValues) printItems(item.values, depth + 1);
    else if (item instanceof Pair) {
      text += '(';
      printList(item, depth + 1);
      text += ')';
    } else if (Array.isArray(item)) {
      text += '#(';
      printItems(item, depth + 1);
      text += ')';
    } else text += printAtom(item, quoted);
  }
  print(value, 0);
  return text;
}

/** Guile marks a symbol that could not be read back even where it only displays it. */
export function displayed(value: Scm): string {
  return printValue(value, value instanceof Sym);
}
