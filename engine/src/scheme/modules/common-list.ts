import type { Compilation } from '../../base/index.ts';
import { isEqual, isEqv } from '../equality.ts';
import { listFrom } from '../lists.ts';
import type { Definition } from '../module.ts';
import { alias, primitive, variadic } from '../primitive.ts';
import { T } from '../type.ts';
import type { Procedure, Scm } from '../values.ts';

function holds(items: readonly Scm[], item: Scm): boolean {
  return items.some((each) => isEqv(each, item));
}

/** A procedure of a test and a list. `passes` says of an item whether the test holds. */
function byTest(
  name: string,
  body: (items: readonly Scm[], passes: (item: Scm) => boolean) => Scm,
): Definition {
  return primitive(name, [T.procedure, T.array], T.any, (cx, test, items) =>
    body(items, (item) => test.apply(cx, [item]) !== false),
  );
}

function folded(cx: Compilation, join: Procedure, first: Scm, items: readonly Scm[]): Scm {
  return items.reduce((result, item) => join.apply(cx, [result, item]), first);
}

/** `(ice-9 common-list)`. Some of its names mean something else in SRFI 1, so it is kept apart. */
export function commonListDefinitions(): Definition[] {
  return [
    alias('some', 'any'),
    alias('every', 'every'),
    alias('find-if', 'find'),
    alias('count-if', 'count'),
    alias('butlast', 'drop-right'),
    ...['remove-if', 'delete-if!'].map((name) => alias(name, 'remove')),
    ...['remove-if-not', 'delete-if-not!'].map((name) => alias(name, 'filter')),
    alias('member-if', 'find-tail'),
    byTest('notany', (items, passes) => !items.some(passes)),
    byTest('notevery', (items, passes) => !items.every(passes)),
    byTest('pick', (items, passes) => listFrom(items.filter(passes).reverse())),
    primitive('pick-mappings', [T.procedure, T.array], T.array, (cx, make, items) =>
      items
        .map((item) => make.apply(cx, [item]))
        .filter((made) => made !== false)
        .reverse(),
    ),
    primitive('adjoin', [T.any, T.array], T.array, (_cx, item, items) =>
      holds(items, item) ? items : [item, ...items],
    ),
    primitive('union', [T.array, T.array], T.array, (_cx, some, others) =>
      others.length === 0
        ? some
        : some.reduce<readonly Scm[]>(
            (all, item) => (holds(all, item) ? all : [item, ...all]),
            others,
          ),
    ),
    primitive('intersection', [T.array, T.array], T.array, (_cx, some, others) =>
      some.filter((item) => holds(others, item)),
    ),
    primitive('set-difference', [T.array, T.array], T.array, (_cx, some, others) =>
      some.filter((item) => !holds(others, item)),
    ),
    primitive('uniq', [T.array], T.array, (_cx, items) =>
      items.filter((item, i) => items.findIndex((other) => isEqv(item, other)) === i),
    ),
    primitive('has-duplicates?', [T.array], T.boolean, (_cx, items) =>
      items.some((item, i) => items.findIndex((other) => isEqual(item, other)) < i),
    ),
    primitive('reduce-init', [T.procedure, T.any, T.array], T.any, folded),
    primitive(
      'reduce',
      [T.procedure, T.array],
      T.any,
      (cx, join, [first = listFrom([]), ...rest]) => folded(cx, join, first, rest),
    ),
    variadic('and?', [], T.any, T.boolean, (_cx, all) => !all.includes(false)),
    variadic('or?', [], T.any, T.boolean, (_cx, all) => all.some((each) => each !== false)),
  ];
}
