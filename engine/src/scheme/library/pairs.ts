import type { Compilation } from '../../base/index.ts';
import { changing } from '../changes.ts';
import { add, multiply } from '../arithmetic.ts';
import { outOfRange, wrongCount, wrongType } from '../errors.ts';
import { cons, isList, listFrom, pairsOf, toArray } from '../lists.ts';
import { machineOf } from '../machine.ts';
import type { Definition } from '../module.ts';
import { Primitive, alias, optional, predicate, primitive, variadic } from '../primitive.ts';
import { T, plainType } from '../type.ts';
import { MultipleValues, NIL, Pair, type Scm } from '../values.ts';
import { NUMBER } from './numbers.ts';

const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

/** `path` is what stands between the c and the r of `cadr`. */
function accessor(path: string): Primitive {
  const name = `c${path}r`;
  return new Primitive(name, (_cx, args) => {
    if (args.length !== 1) throw wrongCount(name);
    let value = args[0];
    for (let i = path.length - 1; i >= 0; i--) {
      if (!(value instanceof Pair)) throw wrongType(name, 1, 'pair', value);
      value = path[i] === 'a' ? value.car : value.cdr;
    }
    return value;
  });
}

function pathsUpTo(length: number): string[] {
  return length === 0
    ? []
    : ['', ...pathsUpTo(length - 1)].flatMap((path) => [`a${path}`, `d${path}`]);
}

/** Each pair of a list in turn. Walking is counted, so a circular list ends at the step limit. */
export function findPair(cx: Compilation, items: Scm, test: (pair: Pair) => boolean): Pair | false {
  const machine = machineOf(cx);
  for (let rest = items; rest instanceof Pair; rest = rest.cdr) {
    machine.step(1);
    if (test(rest)) return rest;
  }
  return false;
}

function tailAt(name: string, cx: Compilation, items: Scm, index: number): Scm {
  machineOf(cx).step(index >> 2);
  let rest = items;
  for (let i = 0; i < index; i++) {
    if (!(rest instanceof Pair)) throw outOfRange(name, index);
    rest = rest.cdr;
  }
  return rest;
}

function pairAt(name: string, cx: Compilation, items: Scm, index: number): Pair {
  const rest = tailAt(name, cx, items, index);
  if (rest instanceof Pair) return rest;
  throw outOfRange(name, index);
}

function head(cx: Compilation, items: Scm, count: number): Scm[] {
  return generate(cx, count, () => {
    const pair = pairAt('list-head', cx, items, 0);
    items = pair.cdr;
    return pair.car;
  });
}

/** An array of a size that the file chose, refused beforehand if that is too large. */
export function generate(cx: Compilation, count: number, itemAt: (i: number) => Scm): Scm[] {
  machineOf(cx).allocate(count);
  return Array.from({ length: count }, (_, i) => itemAt(i));
}

function lastPair(cx: Compilation, items: Scm): Scm {
  return findPair(cx, items, (pair) => !(pair.cdr instanceof Pair)) || items;
}

/** Puts items in front of a tail, counting the pairs that it makes. */
export function prepend(cx: Compilation, items: readonly Scm[], tail: Scm): Scm {
  machineOf(cx).allocate(items.length);
  return listFrom(items, tail);
}

export function appendAll(cx: Compilation, lists: readonly Scm[]): Scm {
  if (lists.length === 0) return NIL;
  return lists.reduceRight((tail, items, i) => {
    if (!isList(items)) throw wrongType('append', i + 1, 'list', items);
    return prepend(cx, toArray(items), tail);
  });
}

export function spliceAll(cx: Compilation, lists: readonly Scm[]): Scm {
  if (lists.length === 0) return NIL;
  return lists.reduceRight((tail, items) => {
    const last = lastPair(cx, items);
    if (!(last instanceof Pair)) return tail;
    changing(cx, last).cdr = tail;
    return items;
  });
}

/** Makes a list of these very pairs, so that whoever holds one of them sees what now follows it. */
export function relink(cx: Compilation, pairs: readonly Pair[], tail: Scm = NIL): Scm {
  machineOf(cx).step(pairs.length >> 2);
  return pairs.reduceRight<Scm>((rest, pair) => {
    if (pair.cdr !== rest) changing(cx, pair).cdr = rest;
    return pair;
  }, tail);
}

/** Ends a list after so many elements. */
function cutAt(name: string, cx: Compilation, items: Scm, count: number): Scm {
  if (count < 0) throw outOfRange(name, count);
  if (count === 0) return NIL;
  changing(cx, pairAt(name, cx, items, count - 1)).cdr = NIL;
  return items;
}

function copyTree(cx: Compilation, tree: Scm): Scm {
  if (Array.isArray(tree)) return generate(cx, tree.length, (i) => copyTree(cx, tree[i]));
  if (!(tree instanceof Pair)) return tree;
  const tail = (lastPair(cx, tree) as Pair).cdr;
  return prepend(
    cx,
    toArray(tree).map((item) => copyTree(cx, item)),
    tail,
  );
}

export const PAIR_PROCEDURES: readonly Definition[] = [
  ...pathsUpTo(4).map(accessor),
  new Primitive('cons', (cx, args) => {
    if (args.length !== 2) throw wrongCount('cons');
    machineOf(cx).allocate(1);
    return new Pair(args[0], args[1]);
  }),
  new Primitive('list', (cx, args) => prepend(cx, args, NIL)),
  variadic('cons*', [T.any], T.any, T.any, (cx, rest, first) => {
    const items = [first, ...rest];
    return prepend(cx, items.slice(0, -1), items[rest.length]);
  }),
  primitive('xcons', [T.any, T.any], T.pair, (cx, tail, item) => prepend(cx, [item], tail) as Pair),
  primitive('acons', [T.any, T.any, T.any], T.any, (cx, key, value, entries) =>
    prepend(cx, [cons(key, value)], entries),
  ),
  alias('alist-cons', 'acons'),
  predicate(T.pair),
  predicate(T.list),
  predicate({ ...T.list, name: 'proper-list?' }),
  predicate(plainType('null?', 'null', (value) => value === NIL)),
  alias('null-list?', 'null?'),
  predicate(plainType('not-pair?', 'not a pair', (value) => !(value instanceof Pair))),
  primitive('circular-list?', [T.any], T.boolean, (cx, items) => {
    const seen = new Set<Pair>();
    return findPair(cx, items, (pair) => seen.size === seen.add(pair).size) !== false;
  }),
  primitive('dotted-list?', [T.any], T.boolean, (cx, items) =>
    items instanceof Pair ? (lastPair(cx, items) as Pair).cdr !== NIL : items !== NIL,
  ),
  primitive('set-car!', [T.pair, T.any], T.void, (cx, pair, value) => {
    changing(cx, pair).car = value;
  }),
  primitive('set-cdr!', [T.pair, T.any], T.void, (cx, pair, value) => {
    changing(cx, pair).cdr = value;
  }),
  primitive('car+cdr', [T.pair], T.any, (_cx, pair) => new MultipleValues([pair.car, pair.cdr])),
  primitive('length', [T.array], T.index, (_cx, items) => items.length),
  alias('length+', 'length'),
  ...ORDINALS.map((name, i) =>
    primitive(name, [T.any], T.any, (cx, items) => pairAt(name, cx, items, i).car),
  ),
  primitive(
    'list-ref',
    [T.any, T.index],
    T.any,
    (cx, items, i) => pairAt('list-ref', cx, items, i).car,
  ),
  primitive(
    'list-set!',
    [T.any, T.index, T.any],
    T.any,
    (cx, items, i, value) => (changing(cx, pairAt('list-set!', cx, items, i)).car = value),
  ),
  primitive('list-tail', [T.any, T.index], T.any, (cx, items, i) =>
    tailAt('list-tail', cx, items, i),
  ),
  alias('drop', 'list-tail'),
  primitive('list-head', [T.any, T.index], T.array, head),
  alias('take', 'list-head'),
  primitive('take!', [T.any, T.index], T.any, (cx, items, count) =>
    cutAt('take!', cx, items, count),
  ),
  primitive('split-at!', [T.any, T.index], T.any, (cx, items, count) => {
    const rest = tailAt('split-at!', cx, items, count);
    return new MultipleValues([cutAt('split-at!', cx, items, count), rest]);
  }),
  primitive(
    'list-cdr-set!',
    [T.any, T.index, T.any],
    T.any,
    (cx, items, i, tail) => (changing(cx, pairAt('list-cdr-set!', cx, items, i)).cdr = tail),
  ),
  primitive(
    'split-at',
    [T.any, T.index],
    T.any,
    (cx, items, count) =>
      new MultipleValues([listFrom(head(cx, items, count)), tailAt('split-at', cx, items, count)]),
  ),
  primitive('take-right', [T.list, T.index], T.any, (cx, items, count) => {
    const skipped = toArray(items).length - count;
    if (skipped < 0) throw outOfRange('take-right', count);
    return tailAt('take-right', cx, items, skipped);
  }),
  primitive('drop-right', [T.array, T.index], T.array, (_cx, items, count) => {
    if (count > items.length) throw outOfRange('drop-right', count);
    return items.slice(0, items.length - count);
  }),
  primitive('drop-right!', [T.list, T.index], T.any, (cx, items, count) =>
    cutAt('drop-right!', cx, items, toArray(items).length - count),
  ),
  ...[1, 2, 3, 4, 5].map((count) =>
    primitive(`unzip${count}`, [T.array], T.any, (_cx, rows) => {
      const columns = Array.from({ length: count }, (_, i) =>
        listFrom(rows.map((row) => toArray(row)[i] ?? false)),
      );
      return count === 1 ? columns[0] : new MultipleValues(columns);
    }),
  ),
  primitive('pair-fold-right', [T.procedure, T.any, T.list], T.any, (cx, join, seed, items) => {
    const pairs: Pair[] = [];
    findPair(cx, items, (pair) => pairs.push(pair) < 0);
    return pairs.reduceRight<Scm>((state, pair) => join.apply(cx, [pair, state]), seed);
  }),
  primitive('last-pair', [T.any], T.any, lastPair),
  primitive('last', [T.pair], T.any, (cx, items) => (lastPair(cx, items) as Pair).car),
  new Primitive('append', appendAll),
  variadic('append!', [], T.any, T.any, spliceAll),
  primitive('concatenate', [T.array], T.any, appendAll),
  primitive('concatenate!', [T.array], T.any, spliceAll),
  primitive('reverse', [T.array], T.array, (_cx, items) => items.toReversed()),
  primitive('reverse!', [T.list, optional(T.any, NIL)], T.any, (cx, items, tail) =>
    relink(cx, pairsOf(items).reverse(), tail),
  ),
  primitive('append-reverse', [T.array, T.any], T.any, (cx, items, tail) =>
    prepend(cx, items.toReversed(), tail),
  ),
  alias('append-reverse!', 'reverse!'),
  primitive('list-copy', [T.any], T.any, (cx, items) =>
    items instanceof Pair ? prepend(cx, toArray(items), (lastPair(cx, items) as Pair).cdr) : items,
  ),
  primitive('copy-tree', [T.any], T.any, copyTree),
  primitive('make-list', [T.index, optional(T.any, NIL)], T.array, (cx, count, item) =>
    generate(cx, count, () => item),
  ),
  primitive('list-tabulate', [T.index, T.procedure], T.array, (cx, count, make) =>
    generate(cx, count, (i) => make.apply(cx, [i])),
  ),
  primitive(
    'iota',
    [T.index, optional(NUMBER, 0), optional(NUMBER, 1)],
    T.array,
    (cx, count, start, step) => generate(cx, count, (i) => add(start, multiply(i, step))),
  ),
  variadic('circular-list', [], T.any, T.any, (cx, items) => {
    const ring = prepend(cx, items, NIL);
    if (ring instanceof Pair) (lastPair(cx, ring) as Pair).cdr = ring;
    return ring;
  }),
];
