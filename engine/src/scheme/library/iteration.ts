import type { Compilation } from '../../base/index.ts';
import { changing } from '../changes.ts';
import { wrongType } from '../errors.ts';
import { listFrom, pairsOf, toArray } from '../lists.ts';
import { machineOf } from '../machine.ts';
import type { Definition } from '../module.ts';
import { type Primitive, alias, optional, primitive, variadic } from '../primitive.ts';
import { T, type Type, unionType } from '../type.ts';
import { MultipleValues, NIL, Pair, type Procedure, type Scm, firstValue } from '../values.ts';
import { appendAll, findPair, prepend, relink, spliceAll } from './pairs.ts';

const SEQUENCE = unionType('sequence?', 'list or vector', T.list, T.vector);

/** The elements of several lists side by side, up to the end of the shortest. */
function* rowsOf(cx: Compilation, lists: readonly Scm[]): Generator<Scm[]> {
  const machine = machineOf(cx);
  const rests = [...lists];
  while (rests.every(T.pair.test)) {
    machine.step(1);
    const row = (rests as Pair[]).map((rest) => rest.car);
    for (let i = 0; i < rests.length; i++) rests[i] = (rests[i] as Pair).cdr;
    yield row;
  }
}

type Call = (row: readonly Scm[]) => Scm;

/** A procedure that takes a procedure and one or more lists. */
function overRows<Result>(
  name: string,
  result: Type<Result>,
  body: (rows: Iterable<Scm[]>, call: Call, cx: Compilation) => Result,
): Primitive {
  return variadic(name, [T.procedure, T.any], T.any, result, (cx, others, procedure, first) => {
    const lists = [first, ...others];
    const bad = lists.findIndex((each) => each !== NIL && !(each instanceof Pair));
    if (bad >= 0) throw wrongType(name, bad + 2, 'list', lists[bad]);
    return body(rowsOf(cx, lists), (row) => firstValue(procedure.apply(cx, row)), cx);
  });
}

/** Turns a Scheme predicate into a TypeScript one. */
export function asTest(cx: Compilation, test: Procedure): (item: Scm) => boolean {
  return (item) => firstValue(test.apply(cx, [item])) !== false;
}

function fails(cx: Compilation, test: Procedure): (item: Scm) => boolean {
  return (item) => firstValue(test.apply(cx, [item])) === false;
}

function splitBefore(items: readonly Scm[], ends: (item: Scm) => boolean): [Scm, Scm] {
  const at = items.findIndex(ends);
  return at < 0
    ? [listFrom(items), NIL]
    : [listFrom(items.slice(0, at)), listFrom(items.slice(at))];
}

function merge<Item>(
  a: readonly Item[],
  b: readonly Item[],
  isLess: (x: Item, y: Item) => boolean,
): Item[] {
  const merged: Item[] = [];
  let [i, j] = [0, 0];
  while (i < a.length && j < b.length) merged.push(isLess(b[j], a[i]) ? b[j++] : a[i++]);
  return merged.concat(a.slice(i), b.slice(j));
}

/** A merge sort, because it needs only "less", and is stable whatever that answers. */
function mergeSort(items: readonly Scm[], isLess: (x: Scm, y: Scm) => boolean): Scm[] {
  if (items.length < 2) return [...items];
  const middle = items.length >> 1;
  const halves = [items.slice(0, middle), items.slice(middle)].map((half) =>
    mergeSort(half, isLess),
  );
  return merge(halves[0], halves[1], isLess);
}

export function relation(cx: Compilation, procedure: Procedure): (a: Scm, b: Scm) => boolean {
  return (a, b) => firstValue(procedure.apply(cx, [a, b])) !== false;
}

function itemsOf(sequence: Scm): Scm[] {
  return Array.isArray(sequence) ? sequence : toArray(sequence);
}

function byCar(isLess: (x: Scm, y: Scm) => boolean): (x: Pair, y: Pair) => boolean {
  return (x, y) => isLess(x.car, y.car);
}

/** Two pairs alone trade their elements, so a variable that holds a list of two sees it sorted. */
function sortedPairs(
  cx: Compilation,
  pairs: Pair[],
  isLess: (x: Pair, y: Pair) => boolean,
): Pair[] {
  if (pairs.length > 2) {
    const middle = pairs.length >> 1;
    const [a, b] = [pairs.slice(0, middle), pairs.slice(middle)].map((half) =>
      sortedPairs(cx, half, isLess),
    );
    return merge(a, b, isLess);
  }
  const [first, second] = pairs;
  if (second && isLess(second, first)) {
    [changing(cx, first).car, changing(cx, second).car] = [second.car, first.car];
  }
  return pairs;
}

function sortInPlace(cx: Compilation, sequence: Scm, less: Procedure): Scm {
  const isLess = relation(cx, less);
  if (!Array.isArray(sequence))
    return relink(cx, sortedPairs(cx, pairsOf(sequence), byCar(isLess)));
  const sorted = mergeSort(sequence, isLess);
  return Object.assign(changing(cx, sequence), sorted);
}

function unfold(cx: Compilation, [stop, make, next]: Procedure[], seed: Scm): [Scm[], Scm] {
  const items: Scm[] = [];
  let state = seed;
  for (; stop.apply(cx, [state]) === false; state = next.apply(cx, [state])) {
    machineOf(cx).allocate(1);
    items.push(make.apply(cx, [state]));
  }
  return [items, state];
}

/** Unlinks the elements that fail, so that whoever shares the list sees them gone, as in Guile. */
function keepInPlace(cx: Compilation, items: Scm, isKept: (item: Scm) => boolean): Scm {
  return relink(
    cx,
    pairsOf(items).filter((pair) => isKept(pair.car)),
  );
}

/** Cuts a list in two before the first element that ends the front. */
function splitInPlace(cx: Compilation, items: Scm, ends: (item: Scm) => boolean): [Scm, Scm] {
  const pairs = pairsOf(items);
  const at = pairs.findIndex((pair) => ends(pair.car));
  return at < 0 ? [items, NIL] : [relink(cx, pairs.slice(0, at)), pairs[at]];
}

export const ITERATION_PROCEDURES: readonly Definition[] = [
  overRows('map', T.array, (rows, call) => Array.from(rows, call)),
  alias('map-in-order', 'map'),
  overRows('for-each', T.void, (rows, call) => {
    for (const row of rows) call(row);
  }),
  overRows('append-map', T.any, (rows, call, cx) => appendAll(cx, Array.from(rows, call))),
  overRows('filter-map', T.array, (rows, call) =>
    Array.from(rows, call).filter((each) => each !== false),
  ),
  overRows(
    'count',
    T.index,
    (rows, call) => Array.from(rows, call).filter((each) => each !== false).length,
  ),
  overRows('any', T.any, (rows, call) => {
    for (const row of rows) {
      const value = call(row);
      if (value !== false) return value;
    }
    return false;
  }),
  overRows('every', T.any, (rows, call) => {
    let value: Scm = true;
    for (const row of rows) if ((value = call(row)) === false) break;
    return value;
  }),
  alias('or-map', 'any'),
  alias('and-map', 'every'),
  overRows('list-index', T.any, (rows, call) => {
    let index = 0;
    for (const row of rows) {
      if (call(row) !== false) return index;
      index++;
    }
    return false;
  }),
  variadic('zip', [T.any], T.any, T.array, (cx, others, first) =>
    Array.from(rowsOf(cx, [first, ...others]), (row) => prepend(cx, row, NIL)),
  ),
  variadic(
    'fold',
    [T.procedure, T.any, T.any],
    T.any,
    T.any,
    (cx, others, combine, seed, first) => {
      let result = seed;
      for (const row of rowsOf(cx, [first, ...others]))
        result = firstValue(combine.apply(cx, [...row, result]));
      return result;
    },
  ),
  variadic(
    'fold-right',
    [T.procedure, T.any, T.list],
    T.any,
    T.any,
    (cx, others, combine, seed, first) =>
      [...rowsOf(cx, [first, ...others])].reduceRight<Scm>(
        (result, row) => firstValue(combine.apply(cx, [...row, result])),
        seed,
      ),
  ),
  primitive('reduce', [T.procedure, T.any, T.array], T.any, (cx, combine, empty, items) =>
    items.length === 0 ? empty : items.reduce((result, item) => combine.apply(cx, [item, result])),
  ),
  primitive('reduce-right', [T.procedure, T.any, T.array], T.any, (cx, combine, empty, items) =>
    items.length === 0
      ? empty
      : items.reduceRight((result, item) => combine.apply(cx, [item, result])),
  ),
  primitive('pair-for-each', [T.procedure, T.list], T.void, (cx, visit, items) => {
    for (const pair of pairsOf(items)) visit.apply(cx, [pair]);
  }),
  primitive('pair-fold', [T.procedure, T.any, T.list], T.any, (cx, combine, seed, items) =>
    pairsOf(items).reduce<Scm>((result, pair) => combine.apply(cx, [pair, result]), seed),
  ),
  primitive(
    'unfold',
    [T.procedure, T.procedure, T.procedure, T.any, optional(T.procedure)],
    T.any,
    (cx, stop, make, next, seed, tail) => {
      const [items, last] = unfold(cx, [stop, make, next], seed);
      return listFrom(items, tail?.apply(cx, [last]));
    },
  ),
  primitive(
    'unfold-right',
    [T.procedure, T.procedure, T.procedure, T.any, optional(T.any)],
    T.any,
    (cx, stop, make, next, seed, tail) =>
      listFrom(unfold(cx, [stop, make, next], seed)[0].reverse(), tail),
  ),
  primitive('filter', [T.procedure, T.array], T.array, (cx, test, items) =>
    items.filter(asTest(cx, test)),
  ),
  primitive('remove', [T.procedure, T.array], T.array, (cx, test, items) =>
    items.filter(fails(cx, test)),
  ),
  primitive('filter!', [T.procedure, T.list], T.any, (cx, test, items) =>
    keepInPlace(cx, items, asTest(cx, test)),
  ),
  primitive('remove!', [T.procedure, T.list], T.any, (cx, test, items) =>
    keepInPlace(cx, items, fails(cx, test)),
  ),
  primitive('partition', [T.procedure, T.array], T.any, (cx, test, items) => {
    const verdicts = items.map(asTest(cx, test));
    const part = (wanted: boolean): Scm =>
      prepend(
        cx,
        items.filter((_, i) => verdicts[i] === wanted),
        NIL,
      );
    return new MultipleValues([part(true), part(false)]);
  }),
  primitive('find', [T.procedure, T.any], T.any, (cx, test, items) => {
    const found = findPair(cx, items, (pair) => asTest(cx, test)(pair.car));
    return found && found.car;
  }),
  primitive('find-tail', [T.procedure, T.any], T.any, (cx, test, items) =>
    findPair(cx, items, (pair) => asTest(cx, test)(pair.car)),
  ),
  primitive(
    'take-while',
    [T.procedure, T.array],
    T.any,
    (cx, test, items) => splitBefore(items, fails(cx, test))[0],
  ),
  primitive(
    'drop-while',
    [T.procedure, T.any],
    T.any,
    (cx, test, items) => findPair(cx, items, (pair) => fails(cx, test)(pair.car)) || NIL,
  ),
  primitive(
    'span',
    [T.procedure, T.array],
    T.any,
    (cx, test, items) => new MultipleValues(splitBefore(items, fails(cx, test))),
  ),
  primitive(
    'span!',
    [T.procedure, T.list],
    T.any,
    (cx, test, items) => new MultipleValues(splitInPlace(cx, items, fails(cx, test))),
  ),
  primitive(
    'take-while!',
    [T.procedure, T.list],
    T.any,
    (cx, test, items) => splitInPlace(cx, items, fails(cx, test))[0],
  ),
  // The plain `break` is LilyPond's line break.
  primitive(
    'break!',
    [T.procedure, T.list],
    T.any,
    (cx, test, items) => new MultipleValues(splitInPlace(cx, items, asTest(cx, test))),
  ),
  primitive('partition!', [T.procedure, T.list], T.any, (cx, test, items) => {
    const pairs = pairsOf(items);
    const verdicts = toArray(items).map(asTest(cx, test));
    return new MultipleValues(
      [true, false].map((wanted) =>
        relink(
          cx,
          pairs.filter((_, i) => verdicts[i] === wanted),
        ),
      ),
    );
  }),
  primitive('sort', [SEQUENCE, T.procedure], T.any, (cx, sequence, less) => {
    const sorted = mergeSort(itemsOf(sequence), relation(cx, less));
    return Array.isArray(sequence) ? sorted : prepend(cx, sorted, NIL);
  }),
  primitive('sort!', [SEQUENCE, T.procedure], T.any, sortInPlace),
  ...['stable-sort', 'sort-list'].flatMap((name) => [
    alias(name, 'sort'),
    alias(`${name}!`, 'sort!'),
  ]),
  primitive('sorted?', [SEQUENCE, T.procedure], T.boolean, (cx, sequence, less) =>
    itemsOf(sequence).every((item, i, all) => i === 0 || !relation(cx, less)(item, all[i - 1])),
  ),
  primitive('merge', [T.array, T.array, T.procedure], T.array, (cx, a, b, less) =>
    merge(a, b, relation(cx, less)),
  ),
  primitive('merge!', [T.list, T.list, T.procedure], T.any, (cx, a, b, less) =>
    relink(cx, merge(pairsOf(a), pairsOf(b), byCar(relation(cx, less)))),
  ),
  overRows('append-map!', T.any, (rows, call, cx) => spliceAll(cx, Array.from(rows, call))),
  alias('map!', 'map'),
];
