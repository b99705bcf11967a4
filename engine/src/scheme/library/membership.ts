import type { Compilation } from '../../base/index.ts';
import { changing } from '../changes.ts';
import { isEqual, isEqv } from '../equality.ts';
import { cons, listFrom, pairsOf } from '../lists.ts';
import { machineOf } from '../machine.ts';
import type { Definition } from '../module.ts';
import { alias, optional, primitive, variadic } from '../primitive.ts';
import { T } from '../type.ts';
import { MultipleValues, Pair, type Procedure, type Scm } from '../values.ts';
import { relation } from './iteration.ts';
import { findPair, prepend, relink } from './pairs.ts';

type Same = (a: Scm, b: Scm) => boolean;

function sameness(cx: Compilation, given: Procedure | undefined, fallback: Same = isEqual): Same {
  return given ? relation(cx, given) : fallback;
}

/** The entry of an association list for a key. */
export function findEntry(
  cx: Compilation,
  entries: Scm,
  key: Scm,
  same: Same = isEqual,
): Pair | false {
  const found = findPair(cx, entries, ({ car }) => car instanceof Pair && same(key, car.car));
  return found && (found.car as Pair);
}

/** Unlinks the elements that match, so that all who hold the list see the change. */
function unlink(cx: Compilation, items: Scm, matches: (item: Scm) => boolean): Scm {
  const anchor = cons(false, items);
  findPair(cx, anchor, (pair) => {
    while (pair.cdr instanceof Pair && matches(pair.cdr.car)) changing(cx, pair).cdr = pair.cdr.cdr;
    return false;
  });
  return anchor.cdr;
}

/** The searches that come in one version for each kind of equality. */
function family(member: string, assoc: string, remove: string, same: Same): Definition[] {
  const equality = optional(T.procedure);
  return [
    primitive(member, [T.any, T.any, equality], T.any, (cx, item, items, given) => {
      const matches = sameness(cx, given, same);
      return findPair(cx, items, (pair) => matches(item, pair.car));
    }),
    primitive(remove, [T.any, T.array, equality], T.array, (cx, item, items, given) =>
      items.filter((each) => !sameness(cx, given, same)(item, each)),
    ),
    primitive(`${remove}!`, [T.any, T.list, equality], T.any, (cx, item, items, given) =>
      unlink(cx, items, (each) => sameness(cx, given, same)(item, each)),
    ),
    primitive(`${remove}1!`, [T.any, T.list], T.any, (cx, item, items) => {
      let count = 0;
      return unlink(cx, items, (each) => same(item, each) && count++ === 0);
    }),
    alias(`sloppy-${assoc}`, assoc),
    primitive(assoc, [T.any, T.any, equality], T.any, (cx, key, entries, given) =>
      findEntry(cx, entries, key, sameness(cx, given, same)),
    ),
    primitive(`${assoc}-ref`, [T.any, T.any], T.any, (cx, entries, key) => {
      const entry = findEntry(cx, entries, key, same);
      return entry && entry.cdr;
    }),
    primitive(`${assoc}-set!`, [T.any, T.any, T.any], T.any, (cx, entries, key, value) => {
      const entry = findEntry(cx, entries, key, same);
      if (!entry) return prepend(cx, [cons(key, value)], entries);
      changing(cx, entry).cdr = value;
      return entries;
    }),
    primitive(`${assoc}-remove!`, [T.list, T.any], T.any, (cx, entries, key) => {
      const entry = findEntry(cx, entries, key, same);
      return entry ? unlink(cx, entries, (each) => each === entry) : entries;
    }),
  ];
}

/** Tells whether an item is in a set, counting the search. */
function inSet(cx: Compilation, same: Same): (item: Scm, set: readonly Scm[]) => boolean {
  return (item, set) => {
    machineOf(cx).step(set.length >> 2);
    return set.some((other) => same(item, other));
  };
}

/** A test that each kind of item passes once. */
function firstOfItsKind(cx: Compilation, given: Procedure | undefined): (item: Scm) => boolean {
  const has = inSet(cx, (item, earlier) => sameness(cx, given)(earlier, item));
  const seen: Scm[] = [];
  return (item) => !has(item, seen) && seen.push(item) > 0;
}

function adjoin(
  cx: Compilation,
  same: Procedure,
  set: readonly Scm[],
  items: readonly Scm[],
): Scm[] {
  const has = inSet(cx, relation(cx, same));
  const result = [...set];
  for (const item of items) if (!has(item, result)) result.unshift(item);
  return result;
}

function isSubset(cx: Compilation, same: Procedure, a: readonly Scm[], b: readonly Scm[]): boolean {
  return a.every((item) => inSet(cx, relation(cx, same))(item, b));
}

export const MEMBERSHIP_PROCEDURES: readonly Definition[] = [
  ...family('memq', 'assq', 'delq', isEqv),
  ...family('memv', 'assv', 'delv', isEqv),
  ...family('member', 'assoc', 'delete', isEqual),
  primitive('alist-copy', [T.array], T.array, (_cx, entries) =>
    entries.map((entry) => (entry instanceof Pair ? cons(entry.car, entry.cdr) : entry)),
  ),
  primitive(
    'alist-delete',
    [T.any, T.array, optional(T.procedure)],
    T.array,
    (cx, key, entries, given) =>
      entries.filter((entry) => !(entry instanceof Pair && sameness(cx, given)(key, entry.car))),
  ),
  primitive('delete-duplicates', [T.array, optional(T.procedure)], T.array, (cx, items, given) =>
    items.filter(firstOfItsKind(cx, given)),
  ),
  primitive('delete-duplicates!', [T.list, optional(T.procedure)], T.any, (cx, items, given) => {
    const isFirst = firstOfItsKind(cx, given);
    return relink(
      cx,
      pairsOf(items).filter((pair) => isFirst(pair.car)),
    );
  }),
  variadic('lset-adjoin', [T.procedure, T.array], T.any, T.array, (cx, items, same, set) =>
    adjoin(cx, same, set, items),
  ),
  variadic('lset-union', [T.procedure], T.array, T.array, (cx, sets, same) =>
    sets.reduce((union, set) => (union.length === 0 ? set : adjoin(cx, same, union, set)), []),
  ),
  variadic('lset-intersection', [T.procedure, T.array], T.array, T.array, (cx, sets, same, first) =>
    first.filter((item) => sets.every((set) => isSubset(cx, same, [item], set))),
  ),
  variadic('lset-difference', [T.procedure, T.array], T.array, T.array, (cx, sets, same, first) =>
    first.filter((item) => !sets.some((set) => isSubset(cx, same, [item], set))),
  ),
  variadic('lset-difference!', [T.procedure, T.list], T.array, T.any, (cx, sets, same, first) =>
    relink(
      cx,
      pairsOf(first).filter(({ car }) => !sets.some((set) => isSubset(cx, same, [car], set))),
    ),
  ),
  primitive('lset-xor', [T.procedure, T.array, T.array], T.array, (cx, same, a, b) => [
    ...b.filter((item) => !isSubset(cx, same, [item], a)),
    ...a.filter((item) => !isSubset(cx, same, [item], b)),
  ]),
  variadic(
    'lset-diff+intersection',
    [T.procedure, T.array],
    T.array,
    T.any,
    (cx, sets, same, first) => {
      const isShared = first.map((item) => sets.some((set) => isSubset(cx, same, [item], set)));
      return new MultipleValues(
        [false, true].map((wanted) => listFrom(first.filter((_, i) => isShared[i] === wanted))),
      );
    },
  ),
  variadic('lset<=', [T.procedure], T.array, T.boolean, (cx, sets, same) =>
    sets.slice(1).every((set, i) => isSubset(cx, same, sets[i], set)),
  ),
  variadic('lset=', [T.procedure], T.array, T.boolean, (cx, sets, same) =>
    sets
      .slice(1)
      .every((set, i) => isSubset(cx, same, sets[i], set) && isSubset(cx, same, set, sets[i])),
  ),
  variadic('list=', [T.procedure], T.array, T.boolean, (cx, lists, same) =>
    lists
      .slice(1)
      .every(
        (items, i) =>
          items.length === lists[i].length &&
          items.every((item, j) => relation(cx, same)(lists[i][j], item)),
      ),
  ),
  ...['alist-delete', 'lset-union', 'lset-intersection', 'lset-xor'].map((name) =>
    alias(`${name}!`, name),
  ),
];
