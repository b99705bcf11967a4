import { callNamed } from '../music/index.ts';
import {
  type Definition,
  Pair,
  type Scm,
  T,
  cons,
  isList,
  list,
  listFrom,
  listType,
  machineOf,
  optional,
  plain,
  primitive,
  spreadValues,
  toArray,
  variadic,
} from '../scheme/index.ts';

const BITS = listType(T.boolean, 'list?', 'list of booleans');

function padding(name: string, isAtLeft: boolean): Definition {
  return variadic(
    name,
    [T.array, T.index, T.any],
    T.any,
    T.array,
    (cx, more, items, length, first) => {
      machineOf(cx).allocate(length);
      const cycle = [first, ...more];
      const added = Array.from(
        { length: length - items.length },
        (_, i) => cycle[i % cycle.length],
      );
      return isAtLeft ? [...added, ...items] : [...items, ...added];
    },
  );
}

function ranges(numbers: readonly number[]): Pair[] {
  const sorted = [...new Set(numbers)].sort((a, b) => a - b);
  const starts = sorted.filter((number, i) => sorted[i - 1] !== number - 1);
  const ends = sorted.filter((number, i) => sorted[i + 1] !== number + 1);
  return starts.map((start, i) => cons(start, ends[i]));
}

function bitsOf(number: number, length: number): boolean[] {
  const digits = number === 0 ? '' : number.toString(2);
  return [...digits.padStart(length, '0')].map((digit) => digit === '1');
}

function numberOf(bits: readonly boolean[]): number {
  return bits.reduce((sum, bit) => 2 * sum + Number(bit), 0);
}

/** Procedures that pad, split, interleave and regroup lists. */
export const LIST_SHAPE_BINDINGS: readonly Definition[] = [
  padding('list-pad-left', true),
  padding('list-pad-right', false),
  primitive('alist-keys', [T.array], T.array, (_cx, entries) =>
    entries.flatMap((each) => (each instanceof Pair ? [each.car] : [])),
  ),
  primitive('ensure-list', [T.any], T.any, (_cx, value) =>
    T.list.test(value) ? value : list(value),
  ),
  primitive('group-into-ranges', [T.numbers], T.array, (_cx, numbers) => ranges(numbers)),
  primitive('fill-integer-interval', [T.interval], T.numbers, (cx, { lo, hi }) => {
    const length = Math.max(0, Math.ceil(hi) - Math.floor(lo) - 1);
    machineOf(cx).allocate(length);
    return [...new Set([lo, ...Array.from({ length }, (_, i) => Math.floor(lo) + 1 + i), hi])];
  }),
  variadic('flat-zip-longest', [], T.array, T.array, (_cx, lists) => {
    const length = Math.max(0, ...lists.map((each) => each.length));
    return Array.from({ length }, (_, i) => lists.flatMap((each) => each.slice(i, i + 1))).flat();
  }),
  variadic('index-map', [T.procedure], T.array, T.array, (cx, lists, change) => {
    const length = lists.length > 0 ? Math.min(...lists.map((each) => each.length)) : 0;
    return Array.from({ length }, (_, i) => change.apply(cx, [i, ...lists.map((each) => each[i])]));
  }),
  primitive('list-map', [T.procedure, T.any], T.any, (cx, change, tree) => {
    const descend = (value: Scm): Scm =>
      change.apply(cx, [isList(value) ? listFrom(toArray(value).map(descend)) : value]);
    return descend(tree);
  }),
  variadic('minmax/cmp', [T.procedure, T.any], T.any, T.any, (cx, rest, precedes, first) =>
    rest.reduce((best, each) => (precedes.apply(cx, [each, best]) === false ? best : each), first),
  ),
  primitive('split-list-by-group-lengths', [T.array, T.numbers], T.array, (_cx, items, lengths) => {
    let end = 0;
    return lengths.map((length) => listFrom(items.slice(end, (end += length))));
  }),
  variadic('fold-values', [T.procedure, T.array], T.any, T.any, (cx, starts, step, items) =>
    items.reduce(
      (previous, item) => step.apply(cx, [item, ...spreadValues(previous)]),
      callNamed(cx, 'values', starts),
    ),
  ),
  primitive('string->string-list', [T.any], T.array, (_cx, text) =>
    T.string.test(text) && plain(text) !== '' ? [...T.string.decode(text)] : [''],
  ),
  primitive('int->bit-list', [T.index, optional(T.index, 0)], BITS, (cx, number, length) => {
    machineOf(cx).allocate(length);
    return bitsOf(number, length);
  }),
  primitive('bit-list->int', [BITS], T.index, (_cx, bits) => numberOf(bits)),
  primitive('byte-list->bit-list', [T.numbers], BITS, (_cx, bytes) =>
    bytes.flatMap((byte) => bitsOf(byte, 8)),
  ),
  primitive('bit-list->byte-list', [BITS], T.numbers, (_cx, bits) =>
    Array.from({ length: bits.length / 8 }, (_, i) => numberOf(bits.slice(8 * i, 8 * i + 8))),
  ),
];
