import type { Compilation } from '../../base/index.ts';
import { changing } from '../changes.ts';
import { outOfRange } from '../errors.ts';
import { generate } from '../library/pairs.ts';
import type { Definition } from '../module.ts';
import { optional, primitive, variadic } from '../primitive.ts';
import { T, listType } from '../type.ts';
import { type Procedure, type Scm, spreadValues } from '../values.ts';

/** The items of some vectors side by side, as far as the shortest goes. */
type Rows = readonly (readonly Scm[])[];

const START = optional(T.index, 0);
const END = optional(T.index);

function rowsOf(vectors: readonly Scm[][]): Rows {
  const length = Math.min(...vectors.map((vector) => vector.length));
  return Array.from({ length }, (_, i) => vectors.map((vector) => vector[i]));
}

function overRows(
  name: string,
  body: (rows: Rows, call: (...args: Scm[]) => Scm) => Scm,
): Definition {
  return variadic(name, [T.procedure, T.vector], T.vector, T.any, (cx, others, procedure, first) =>
    body(rowsOf([first, ...others]), (...args) => procedure.apply(cx, args)),
  );
}

function search(name: string, isWanted: boolean, find: 'findIndex' | 'findLastIndex'): Definition {
  return overRows(name, (rows, test) => {
    const index = rows[find]((row) => (test(...row) !== false) === isWanted);
    return index >= 0 && index;
  });
}

function fold(name: string, isFromRight: boolean): Definition {
  return variadic(
    name,
    [T.procedure, T.any, T.vector],
    T.vector,
    T.any,
    (cx, others, join, seed, first) => {
      const rows = [...rowsOf([first, ...others]).entries()];
      if (isFromRight) rows.reverse();
      return rows.reduce<Scm>((state, [i, row]) => join.apply(cx, [i, state, ...row]), seed);
    },
  );
}

function unfold(name: string, isFromRight: boolean): Definition {
  return variadic(name, [T.procedure, T.index], T.any, T.vector, (cx, first, make, count) => {
    let seeds = first;
    const items = generate(cx, count, (i) => {
      const [item, ...next] = spreadValues(
        make.apply(cx, [isFromRight ? count - 1 - i : i, ...seeds]),
      );
      seeds = next;
      return item;
    });
    return isFromRight ? items.reverse() : items;
  });
}

function overwrite(cx: Compilation, target: Scm[], at: number, items: readonly Scm[]): void {
  if (at + items.length > target.length) throw outOfRange('vector-copy!', at);
  const cells = changing(cx, target);
  items.forEach((item, i) => (cells[at + i] = item));
}

function binarySearch(cx: Compilation, vector: Scm[], value: Scm, compare: Procedure): Scm {
  for (let lo = 0, hi = vector.length; lo < hi;) {
    const middle = (lo + hi) >> 1;
    const order = T.number.decode(compare.apply(cx, [vector[middle], value]));
    if (order === 0) return middle;
    if (order < 0) lo = middle + 1;
    else hi = middle;
  }
  return false;
}

/** SRFI 43. Its mapping procedures get the index first, unlike those that are bound from the start. */
export function vectorDefinitions(): Definition[] {
  return [
    fold('vector-fold', false),
    fold('vector-fold-right', true),
    unfold('vector-unfold', false),
    unfold('vector-unfold-right', true),
    search('vector-index', true, 'findIndex'),
    search('vector-index-right', true, 'findLastIndex'),
    search('vector-skip', false, 'findIndex'),
    search('vector-skip-right', false, 'findLastIndex'),
    overRows('vector-map', (rows, make) => rows.map((row, i) => make(i, ...row))),
    overRows('vector-for-each', (rows, visit) =>
      T.void.encode(rows.forEach((row, i) => visit(i, ...row))),
    ),
    overRows(
      'vector-count',
      (rows, test) => rows.filter((row, i) => test(i, ...row) !== false).length,
    ),
    overRows('vector-any', (rows, test) =>
      rows.reduce<Scm>((found, row) => (found === false ? test(...row) : found), false),
    ),
    overRows('vector-every', (rows, test) =>
      rows.reduce<Scm>((last, row) => last !== false && test(...row), true),
    ),
    variadic('vector-map!', [T.procedure, T.vector], T.vector, T.void, (cx, others, make, first) =>
      overwrite(
        cx,
        first,
        0,
        rowsOf([first, ...others]).map((row, i) => make.apply(cx, [i, ...row])),
      ),
    ),
    variadic('vector=', [T.procedure], T.vector, T.boolean, (cx, vectors, isSame) =>
      vectors
        .slice(1)
        .every(
          (vector, i) =>
            vector.length === vectors[i].length &&
            rowsOf([vectors[i], vector]).every((row) => isSame.apply(cx, row) !== false),
        ),
    ),
    primitive('vector-empty?', [T.vector], T.boolean, (_cx, vector) => vector.length === 0),
    primitive(
      'vector-concatenate',
      [listType(T.vector, 'list?', 'list of vectors')],
      T.vector,
      (_cx, vectors) => vectors.flat(),
    ),
    primitive('vector-binary-search', [T.vector, T.any, T.procedure], T.any, binarySearch),
    primitive('vector-reverse-copy', [T.vector, START, END], T.vector, (_cx, vector, start, end) =>
      vector.slice(start, end).reverse(),
    ),
    primitive('reverse-vector->list', [T.vector, START, END], T.array, (_cx, vector, start, end) =>
      vector.slice(start, end).reverse(),
    ),
    primitive('reverse-list->vector', [T.array], T.vector, (_cx, items) => items.toReversed()),
    primitive('vector-reverse!', [T.vector, START, END], T.void, (cx, vector, start, end) =>
      overwrite(cx, vector, start, vector.slice(start, end).reverse()),
    ),
    primitive(
      'vector-copy!',
      [T.vector, T.index, T.vector, START, END],
      T.void,
      (cx, target, at, source, start, end) => overwrite(cx, target, at, source.slice(start, end)),
    ),
    primitive('vector-swap!', [T.vector, T.index, T.index], T.void, (cx, vector, i, j) => {
      if (Math.max(i, j) >= vector.length) throw outOfRange('vector-swap!', Math.max(i, j));
      const cells = changing(cx, vector);
      [cells[i], cells[j]] = [cells[j], cells[i]];
    }),
  ];
}
