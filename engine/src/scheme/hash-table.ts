import { isAnyNumber } from './complex.ts';
import { isEqual, isEqv } from './equality.ts';
import { printValue } from './printer.ts';
import { Char, MutableString, Pair, type SchemeObject, type Scm } from './values.ts';

/** A compound key is hashed by this many characters of its printed form. */
const HASHED_LENGTH = 200;

function hashOf(key: Scm, byValue: boolean): Scm {
  if (typeof key !== 'object') return key;
  if (key instanceof MutableString) return byValue ? key.toString() : key;
  const isAtom = key instanceof Char || isAnyNumber(key);
  const isCompound = key instanceof Pair || Array.isArray(key) || 'isEqual' in key;
  return isAtom || (byValue && isCompound) ? printValue(key, false, HASHED_LENGTH) : key;
}

/** Guile's hash table: each access says whether keys compare by `equal?` or by identity. */
export class HashTable implements SchemeObject {
  private readonly buckets = new Map<Scm, Pair[]>();

  /** The pair of key and value. */
  handle(key: Scm, byValue: boolean = true): Pair | undefined {
    const same = byValue ? isEqual : isEqv;
    return this.buckets.get(hashOf(key, byValue))?.find((entry) => same(entry.car, key));
  }

  set(key: Scm, value: Scm, byValue: boolean = true): Pair {
    const known = this.handle(key, byValue);
    if (known) return Object.assign(known, { cdr: value });
    const entry = new Pair(key, value);
    const hash = hashOf(key, byValue);
    this.buckets.set(hash, [...(this.buckets.get(hash) ?? []), entry]);
    return entry;
  }

  remove(key: Scm, byValue: boolean = true): Pair | undefined {
    const entry = this.handle(key, byValue);
    const hash = hashOf(key, byValue);
    const others = this.buckets.get(hash)?.filter((other) => other !== entry);
    if (others?.length) this.buckets.set(hash, others);
    else this.buckets.delete(hash);
    return entry;
  }

  clear(): void {
    this.buckets.clear();
  }

  get entries(): Pair[] {
    return [...this.buckets.values()].flat();
  }

  describe(): string {
    return `#<hash-table ${this.entries.length}>`;
  }
}
