import { type Scm, alist, cons, sym } from '../../../scheme/index.ts';

type SpaceKind =
  | 'extra-space'
  | 'minimum-space'
  | 'fixed-space'
  | 'minimum-fixed-space'
  | 'semi-fixed-space';

/** A `space-alist`: for each kind of space, its size before each sign that may follow. */
export function spaceTable(table: {
  readonly [Kind in SpaceKind]?: Readonly<Record<string, number>>;
}): Scm {
  const entries = Object.entries(table).flatMap(([kind, sizes]) =>
    Object.entries(sizes).map(([next, size]) => [next, cons(sym(kind), size)]),
  );
  return alist(Object.fromEntries(entries));
}
