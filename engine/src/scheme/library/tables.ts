import { changing } from '../changes.ts';
import { outOfRange } from '../errors.ts';
import { HashTable } from '../hash-table.ts';
import { machineOf } from '../machine.ts';
import type { Definition } from '../module.ts';
import { alias, optional, orFalse, predicate, primitive, variadic } from '../primitive.ts';
import { T, type Type, instanceType, listType } from '../type.ts';
import { type Scm, UNSPECIFIED, firstValue } from '../values.ts';
import { generate } from './pairs.ts';

export const hashTableType: Type<HashTable> = instanceType('hash-table?', 'hash table', HashTable);
const TABLE = hashTableType;
const ENTRIES = listType(T.pair, 'alist?', 'association list');
/** An entry with its bucket and its place in the index. */
const CELLS_PER_ENTRY = 4;

function hashFamily(prefix: string, byValue: boolean): Definition[] {
  return [
    primitive(
      `${prefix}-ref`,
      [TABLE, T.any, optional(T.any, false)],
      T.any,
      (_cx, table, key, fallback) => table.handle(key, byValue)?.cdr ?? fallback,
    ),
    primitive(`${prefix}-set!`, [TABLE, T.any, T.any], T.any, (cx, table, key, value) => {
      machineOf(cx).allocate(CELLS_PER_ENTRY);
      return table.set(key, value, byValue).cdr;
    }),
    primitive(`${prefix}-remove!`, [TABLE, T.any], orFalse(T.pair), (_cx, table, key) =>
      table.remove(key, byValue),
    ),
    primitive(`${prefix}-get-handle`, [TABLE, T.any], orFalse(T.pair), (_cx, table, key) =>
      table.handle(key, byValue),
    ),
    primitive(
      `${prefix}-create-handle!`,
      [TABLE, T.any, T.any],
      T.pair,
      (cx, table, key, value) => {
        machineOf(cx).allocate(CELLS_PER_ENTRY);
        return table.handle(key, byValue) ?? table.set(key, value, byValue);
      },
    ),
    primitive(`alist->${prefix}-table`, [ENTRIES], TABLE, (_cx, entries) => {
      const table = new HashTable();
      for (const { car, cdr } of entries.toReversed()) table.set(car, cdr, byValue);
      return table;
    }),
  ];
}

const HASH_PROCEDURES: readonly Definition[] = [
  predicate(TABLE),
  primitive('make-hash-table', [optional(T.any)], TABLE, () => new HashTable()),
  ...['key', 'value'].map((part) => alias(`make-weak-${part}-hash-table`, 'make-hash-table')),
  ...hashFamily('hash', true),
  ...hashFamily('hashq', false),
  ...hashFamily('hashv', false),
  primitive('hash-clear!', [TABLE], T.void, (_cx, table) => table.clear()),
  primitive('hash-map->list', [T.procedure, TABLE], T.array, (cx, make, table) =>
    table.entries.map(({ car, cdr }) => make.apply(cx, [car, cdr])),
  ),
  primitive('hash-for-each', [T.procedure, TABLE], T.void, (cx, visit, table) => {
    for (const { car, cdr } of table.entries) visit.apply(cx, [car, cdr]);
  }),
  primitive('hash-for-each-handle', [T.procedure, TABLE], T.void, (cx, visit, table) => {
    for (const entry of table.entries) visit.apply(cx, [entry]);
  }),
  primitive('hash-fold', [T.procedure, T.any, TABLE], T.any, (cx, combine, seed, table) =>
    table.entries.reduce<Scm>(
      (result, { car, cdr }) => combine.apply(cx, [car, cdr, result]),
      seed,
    ),
  ),
  primitive(
    'hash-count',
    [T.procedure, TABLE],
    T.index,
    (cx, test, table) =>
      table.entries.filter(({ car, cdr }) => test.apply(cx, [car, cdr]) !== false).length,
  ),
];

function checkedIndex(name: string, vector: readonly Scm[], index: number): number {
  if (index < 0 || index >= vector.length) throw outOfRange(name, index);
  return index;
}

const VECTOR_PROCEDURES: readonly Definition[] = [
  predicate(T.vector),
  variadic('vector', [], T.any, T.vector, (_cx, items) => items),
  primitive('make-vector', [T.index, optional(T.any, UNSPECIFIED)], T.vector, (cx, count, item) =>
    generate(cx, count, () => item),
  ),
  primitive('vector-length', [T.vector], T.index, (_cx, vector) => vector.length),
  primitive(
    'vector-ref',
    [T.vector, T.integer],
    T.any,
    (_cx, vector, i) => vector[checkedIndex('vector-ref', vector, i)],
  ),
  primitive('vector-set!', [T.vector, T.integer, T.any], T.void, (cx, vector, i, value) => {
    changing(cx, vector)[checkedIndex('vector-set!', vector, i)] = value;
  }),
  primitive('vector-fill!', [T.vector, T.any], T.void, (cx, vector, value) => {
    machineOf(cx).step(changing(cx, vector).fill(value).length);
  }),
  primitive(
    'vector-copy',
    [T.vector, optional(T.index), optional(T.index)],
    T.vector,
    (_cx, vector, start, end) => vector.slice(start, end),
  ),
  ...['left', 'right'].map((side) =>
    primitive(
      `vector-move-${side}!`,
      [T.vector, T.index, T.index, T.vector, T.index],
      T.void,
      (cx, source, start, end, target, at) => {
        if (end > source.length || at + end - start > target.length)
          throw outOfRange(`vector-move-${side}!`, end);
        source.slice(start, end).forEach((item, i) => (changing(cx, target)[at + i] = item));
      },
    ),
  ),
  variadic('vector-append', [], T.vector, T.vector, (_cx, vectors) => vectors.flat()),
  primitive('vector->list', [T.vector], T.array, (_cx, vector) => vector),
  primitive('list->vector', [T.array], T.vector, (_cx, items) => [...items]),
  variadic('vector-map', [T.procedure, T.vector], T.vector, T.vector, (cx, others, make, first) =>
    first.map((item, i) =>
      firstValue(make.apply(cx, [item, ...others.map((other) => other[i] ?? false)])),
    ),
  ),
  primitive('vector-for-each', [T.procedure, T.vector], T.void, (cx, visit, vector) => {
    for (const item of vector) visit.apply(cx, [item]);
  }),
];

export const TABLE_PROCEDURES: readonly Definition[] = [...HASH_PROCEDURES, ...VECTOR_PROCEDURES];
