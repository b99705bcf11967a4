import type { Compilation } from '../../base/index.ts';
import { SchemeError, quoteValue } from '../errors.ts';
import { HashTable } from '../hash-table.ts';
import { hashTableType as TABLE } from '../library/tables.ts';
import { cons } from '../lists.ts';
import { machineOf } from '../machine.ts';
import type { Definition } from '../module.ts';
import { alias, optional, primitive, variadic } from '../primitive.ts';
import { T } from '../type.ts';
import { Pair, Procedure, type Scm } from '../values.ts';

/** The comparisons by which two keys are the same just if they are `equal?`, or for all real uses. */
const PLAIN_COMPARISONS = new Set(['equal?', 'eqv?', 'eq?', 'string=?', '=', 'char=?']);

function newTable(cx: Compilation, [isSame]: readonly Scm[]): HashTable {
  if (isSame instanceof Procedure && !PLAIN_COMPARISONS.has(isSame.name)) {
    cx.diagnostics.unsupported(`a hash table that compares by ${isSame.name}`, machineOf(cx).site);
  }
  return new HashTable();
}

function valueIn(
  cx: Compilation,
  table: HashTable,
  key: Scm,
  otherwise: Procedure | undefined,
): Scm {
  const value = table.handle(key)?.cdr ?? otherwise?.apply(cx, []);
  if (value !== undefined) return value;
  throw new SchemeError('misc-error', `Key not in table: ${quoteValue(key)}`);
}

function adding(table: HashTable, entries: readonly Scm[]): HashTable {
  for (const entry of entries) if (entry instanceof Pair) table.set(entry.car, entry.cdr);
  return table;
}

/** SRFI 69, on the tables that are bound from the start. */
export function hashTableDefinitions(): Definition[] {
  const OTHERWISE = optional(T.procedure);
  return [
    variadic('make-hash-table', [], T.any, TABLE, newTable),
    variadic('alist->hash-table', [T.array], T.any, TABLE, (cx, options, entries) =>
      adding(newTable(cx, options), entries.toReversed()),
    ),
    alias('hash-table-set!', 'hash-set!'),
    alias('hash-table-delete!', 'hash-remove!'),
    alias('hash-table-ref/default', 'hash-ref'),
    primitive('hash-table-ref', [TABLE, T.any, OTHERWISE], T.any, valueIn),
    primitive(
      'hash-table-exists?',
      [TABLE, T.any],
      T.boolean,
      (_cx, table, key) => table.handle(key) !== undefined,
    ),
    primitive(
      'hash-table-update!',
      [TABLE, T.any, T.procedure, OTHERWISE],
      T.void,
      (cx, table, key, change, otherwise) =>
        void table.set(key, change.apply(cx, [valueIn(cx, table, key, otherwise)])),
    ),
    primitive(
      'hash-table-update!/default',
      [TABLE, T.any, T.procedure, T.any],
      T.void,
      (cx, table, key, change, fallback) =>
        void table.set(key, change.apply(cx, [table.handle(key)?.cdr ?? fallback])),
    ),
    primitive('hash-table-size', [TABLE], T.index, (_cx, { entries }) => entries.length),
    primitive('hash-table-keys', [TABLE], T.array, (_cx, { entries }) =>
      entries.map(({ car }) => car),
    ),
    primitive('hash-table-values', [TABLE], T.array, (_cx, { entries }) =>
      entries.map(({ cdr }) => cdr),
    ),
    primitive('hash-table->alist', [TABLE], T.array, (_cx, { entries }) =>
      entries.map(({ car, cdr }) => cons(car, cdr)),
    ),
    primitive('hash-table-walk', [TABLE, T.procedure], T.void, (cx, { entries }, visit) => {
      for (const { car, cdr } of entries) visit.apply(cx, [car, cdr]);
    }),
    primitive(
      'hash-table-fold',
      [TABLE, T.procedure, T.any],
      T.any,
      (cx, { entries }, join, seed) =>
        entries.reduce<Scm>((state, { car, cdr }) => join.apply(cx, [car, cdr, state]), seed),
    ),
    primitive('hash-table-copy', [TABLE], TABLE, (_cx, { entries }) =>
      adding(new HashTable(), entries),
    ),
    primitive('hash-table-merge!', [TABLE, TABLE], TABLE, (_cx, table, { entries }) =>
      adding(table, entries),
    ),
  ];
}
