import { NIL, Pair, type Scm, SourcePair, Sym, sym } from './values.ts';

/** Scheme may not make this many pairs, so a list that seems longer is circular. */
export const MAX_LIST_LENGTH = 10_000_000;

export function cons(car: Scm, cdr: Scm): Pair {
  return new Pair(car, cdr);
}

export function listFrom(items: readonly Scm[], tail: Scm = NIL): Scm {
  let result = tail;
  for (let i = items.length - 1; i >= 0; i--) result = new Pair(items[i], result);
  return result;
}

export function list(...items: Scm[]): Scm {
  return listFrom(items);
}

export function symbols(...names: string[]): Scm {
  return listFrom(names.map(sym));
}

/** The elements of a list; nothing for any other value. */
export function toArray(value: Scm | undefined): Scm[] {
  const items: Scm[] = [];
  for (let rest = value; rest instanceof Pair; rest = rest.cdr) {
    if (items.push(rest.car) > MAX_LIST_LENGTH) throw new RangeError('a circular list');
  }
  return items;
}

export function pairsOf(items: Scm): Pair[] {
  const pairs: Pair[] = [];
  for (let rest = items; rest instanceof Pair; rest = rest.cdr) pairs.push(rest);
  return pairs;
}

/** True of proper lists only: a dotted or circular one is not. */
export function isList(value: Scm): boolean {
  let slow = value;
  let fast = value;
  while (fast instanceof Pair && fast.cdr instanceof Pair) {
    fast = fast.cdr.cdr;
    slow = (slow as Pair).cdr;
    if (fast === slow) return false;
  }
  return (fast instanceof Pair ? fast.cdr : fast) === NIL;
}

/** What lies beyond so many pairs of a copy stays shared, so that a ring is no trap. */
const MOST_COPIED = 2_000;

/** A copy of nested lists, with the same atoms. */
export function copyPairs(tree: Pair): Pair {
  let left = MOST_COPIED;
  function copy(value: Scm): Scm {
    if (!(value instanceof Pair) || left-- < 0) return value;
    if (value.constructor === Pair) return new Pair(copy(value.car), copy(value.cdr));
    if (!(value instanceof SourcePair)) return value;
    return new SourcePair(copy(value.car), copy(value.cdr), value.location);
  }
  return copy(tree) as Pair;
}

/** An association list with symbols for keys. */
export function alist(entries: Readonly<Record<string, Scm>>): Scm {
  return listFrom(Object.entries(entries).map(([key, value]) => new Pair(sym(key), value)));
}

/** The value under a symbol key in an association list. */
export function lookup(entries: Scm | undefined, key: string): Scm | undefined {
  for (let rest = entries; rest instanceof Pair; rest = rest.cdr) {
    const entry = rest.car;
    if (entry instanceof Pair && entry.car instanceof Sym && entry.car.name === key) {
      return entry.cdr;
    }
  }
  return undefined;
}

/** A copy of nested association lists with a value at a path of symbol keys. */
export function withEntry(entries: Scm | undefined, path: readonly string[], value: Scm): Scm {
  if (path.length === 0) return value;
  const key = sym(path[0]);
  const entry = new Pair(key, withEntry(lookup(entries, path[0]), path.slice(1), value));
  const others = toArray(entries).filter((other) => !(other instanceof Pair && other.car === key));
  return new Pair(entry, listFrom(others));
}
