import type { Compilation } from '../base/index.ts';
import { hyphenate } from '../music/index.ts';
import { formatNumber } from '../layout/index.ts';
import {
  type Definition,
  NIL,
  Pair,
  Procedure,
  type Scm,
  T,
  alias,
  as,
  cons,
  findEntry,
  formatText,
  hashTableType,
  isEqual,
  isExact,
  list,
  listFrom,
  listType,
  machineOf,
  optional,
  orFalse,
  outOfRange,
  primitive,
  printValue,
  sym,
  toArray,
  toNumber,
  variadic,
  wrongType,
  asTest,
} from '../scheme/index.ts';

const FALSE = optional(T.any, false);
const PAIRS = listType(T.pair, 'alist?', 'association list');
const MAX_CODE_POINT = 0x10ffff;

function chainGet(cx: Compilation, key: Scm, chain: readonly Scm[], fallback: Scm): Scm {
  for (const entries of chain) {
    const found = findEntry(cx, entries, key);
    if (found) return found.cdr;
  }
  return fallback;
}

function flatten(value: Scm): Scm[] {
  if (!(value instanceof Pair)) return value === NIL ? [] : [value];
  return T.list.test(value)
    ? toArray(value).flatMap(flatten)
    : [...flatten(value.car), ...flatten(value.cdr)];
}

function splitAt(items: readonly Scm[], isSeparator: (item: Scm) => boolean): Scm[] {
  const parts: Scm[][] = [[]];
  for (const item of items) {
    if (isSeparator(item)) parts.push([]);
    else parts[parts.length - 1].push(item);
  }
  return parts.map((part) => listFrom(part));
}

function chainFunctions(cx: Compilation, first: Scm, steps: readonly Pair[]): Scm {
  return steps.reduce((value, { car, cdr }) => {
    if (!(car instanceof Procedure)) throw wrongType('function-chain', 2, 'procedure', car);
    return car.apply(cx, [value, ...toArray(cdr)]);
  }, first);
}

const LIST_BINDINGS: readonly Definition[] = [
  primitive('ly:assoc-get', [T.any, T.any, FALSE, FALSE], T.any, (cx, key, entries, fallback) =>
    chainGet(cx, key, [entries], fallback),
  ),
  alias('assoc-get', 'ly:assoc-get'),
  primitive('ly:chain-assoc-get', [T.any, T.array, FALSE, FALSE], T.any, chainGet),
  alias('chain-assoc-get', 'ly:chain-assoc-get'),
  primitive('prepend-alist-chain', [T.any, T.any, T.list], T.any, (_cx, key, value, chain) =>
    cons(list(cons(key, value)), chain),
  ),
  primitive(
    'first-assoc',
    [T.array, T.list],
    T.any,
    (cx, keys, entries) => keys.map((key) => findEntry(cx, entries, key)).find(Boolean) ?? false,
  ),
  primitive('first-member', [T.array, T.array], T.any, (_cx, wanted, items) => {
    const index = wanted
      .map((one) => items.findIndex((item) => isEqual(one, item)))
      .find((at) => at >= 0);
    return index !== undefined && listFrom(items.slice(index));
  }),
  primitive('map-alist-vals', [T.procedure, PAIRS], PAIRS, (cx, change, entries) =>
    entries.map(({ car, cdr }) => cons(car, change.apply(cx, [cdr]))),
  ),
  primitive('map-alist-keys', [T.procedure, PAIRS], PAIRS, (cx, change, entries) =>
    entries.map(({ car, cdr }) => cons(change.apply(cx, [car]), cdr)),
  ),
  primitive(
    'map-selected-alist-keys',
    [T.procedure, T.array, PAIRS],
    PAIRS,
    (cx, change, keys, entries) =>
      entries.map((each) =>
        keys.some((key) => isEqual(key, each.car))
          ? cons(each.car, change.apply(cx, [each.cdr]))
          : each,
      ),
  ),
  primitive('hash-table->alist', [hashTableType], PAIRS, (_cx, table) =>
    table.entries.map(({ car, cdr }) => cons(car, cdr)),
  ),
  primitive('ly:hash-table-keys', [hashTableType], T.array, (_cx, table) =>
    table.entries.map((each) => each.car),
  ),
  primitive('flatten-list', [T.any], T.array, (_cx, value) => flatten(value)),
  primitive('count-list', [T.array], T.array, (_cx, items) =>
    items.map((item, i) => cons(item, i + 1)),
  ),
  primitive('uniq-list', [T.array], T.array, (_cx, items) =>
    items.filter((item, i) => i === 0 || !isEqual(item, items[i - 1])),
  ),
  primitive('list-minus', [T.array, T.array], T.array, (_cx, items, others) =>
    items.filter((item) => !others.some((other) => isEqual(item, other))),
  ),
  primitive('list-join', [T.array, T.any], T.array, (_cx, items, between) =>
    items.flatMap((item, i) => (i === 0 ? [item] : [between, item])),
  ),
  alias('list-insert-separator', 'list-join'),
  primitive('split-list-by-separator', [T.array, T.procedure], T.array, (cx, items, test) =>
    splitAt(items, asTest(cx, test)),
  ),
  primitive('function-chain', [T.any, PAIRS], T.any, chainFunctions),
  primitive('comparator-from-key', [T.procedure, T.procedure], T.procedure, (_cx, key, compare) =>
    variadic('comparator', [], T.any, T.any, (cx, items) =>
      compare.apply(
        cx,
        items.map((item) => key.apply(cx, [item])),
      ),
    ),
  ),
  primitive('symbol<?', [T.symbol, T.symbol], T.boolean, (_cx, a, b) => a < b),
  ...['alist<?', 'symbol-key<?'].map((name) =>
    primitive(
      name,
      [T.pair, T.pair],
      T.boolean,
      (_cx, a, b) => printValue(a.car) < printValue(b.car),
    ),
  ),
  primitive('car<', [T.pair, T.pair], T.boolean, (_cx, a, b) => toNumber(a.car) < toNumber(b.car)),
  primitive(
    'car<=',
    [T.pair, T.pair],
    T.boolean,
    (_cx, a, b) => toNumber(a.car) <= toNumber(b.car),
  ),
];

function formatNumberAs(style: string, value: number, custom: Scm | undefined): string {
  if (style === 'custom') return formatText(as(T.string, custom) ?? '~a', [value]);
  return formatNumber(style, value);
}

/** Output formats want reals with a fixed count of decimals. */
function plainNumber(value: Scm, decimals: number): string {
  return T.number.test(value) && !isExact(value)
    ? toNumber(value).toFixed(decimals)
    : printValue(value);
}

function readText(cx: Compilation, name: string): string {
  const found = cx.host.readFile(name, machineOf(cx).site?.file.name);
  if (!found) throw outOfRange('ly:gulp-file', name);
  return new TextDecoder().decode(found.bytes);
}

const TEXT_BINDINGS: readonly Definition[] = [
  primitive('number-format', [T.symbol, T.integer, optional(T.any)], T.string, (_cx, ...args) =>
    formatNumberAs(...args),
  ),
  primitive('ly:number->string', [T.any], T.string, (_cx, value) => plainNumber(value, 4)),
  variadic('ly:format', [T.string], T.any, T.string, (_cx, values, template) =>
    template.replace(/~(\d?)([afsl$~])/g, (_whole, digits: string, letter: string) => {
      const value = letter === '~' ? letter : (values.shift() ?? '');
      return letter === 's'
        ? printValue(value, true)
        : plainNumber(value, Number(digits || (letter === '$' ? 2 : 8)));
    }),
  ),
  alias('fancy-format', 'format'),
  primitive('ly:wide-char->utf-8', [T.index], T.string, (_cx, code) => {
    if (code > MAX_CODE_POINT) throw outOfRange('ly:wide-char->utf-8', code);
    return String.fromCodePoint(code);
  }),
  primitive(
    'ly:string-substitute',
    [T.string, T.string, T.string],
    T.string,
    (_cx, old, replacement, text) => text.split(old).join(replacement),
  ),
  primitive('ly:string-percent-encode', [T.string], T.string, (_cx, text) =>
    encodeURIComponent(text).replace(/%2F|%3A/g, decodeURIComponent),
  ),
  primitive('ly:camel-case->lisp-identifier', [T.symbol], T.symbol, (_cx, name) => hyphenate(name)),
  primitive('remove-whitespace', [T.string], T.string, (_cx, text) => text.replace(/\s/g, '')),
  primitive('string-startswith', [T.string, T.string], T.boolean, (_cx, text, start) =>
    text.startsWith(start),
  ),
  primitive('string-endswith', [T.string, T.string], T.boolean, (_cx, text, end) =>
    text.endsWith(end),
  ),
  variadic('symbol-concatenate', [], T.any, T.any, (_cx, parts) =>
    sym(parts.map((part) => printValue(part)).join('')),
  ),
  ...['ly:gulp-file', 'ly:gulp-file-utf8'].map((name) =>
    primitive(name, [T.string, optional(T.index)], T.string, (cx, file, size) =>
      readText(cx, file).slice(0, size),
    ),
  ),
  primitive(
    'ly:find-file',
    [T.string],
    orFalse(T.string),
    (cx, name) => cx.host.readFile(name, machineOf(cx).site?.file.name)?.path,
  ),
];

export const LIST_AND_TEXT_BINDINGS: readonly Definition[] = [...LIST_BINDINGS, ...TEXT_BINDINGS];
