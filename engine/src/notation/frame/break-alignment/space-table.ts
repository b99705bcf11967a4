import { type Scm, alist, cons, sym } from '../../../scheme/index.ts';

type SpaceKind =
  | 'extra-space'
  | 'minimum-space'
  | 'fixed-space'
  | 'minimum-fixed-space'
  | 'semi-fixed-space'
  | 'shrink-space'
  | 'semi-shrink-space';

type Spaces = { readonly [Kind in SpaceKind]?: Readonly<Record<string, number>> };

const AFTER_ANY_SIGN: Spaces = {
  'extra-space': { 'optional-material-end-bracket': 1, 'optional-material-start-bracket': 1 },
};

/**
 * A `space-alist`: for each kind of space, its size before each sign that may follow. A later table
 * overrules an earlier one.
 */
export function spaceTable(...tables: readonly Spaces[]): Scm {
  const entries = [AFTER_ANY_SIGN, ...tables]
    .flatMap((table) => Object.entries(table))
    .flatMap(([kind, sizes]) =>
      Object.entries(sizes).map(([next, size]) => [next, cons(sym(kind), size)]),
    );
  return alist(Object.fromEntries(entries));
}
