import type { Digest, Location } from '../base/index.ts';
import type { Key } from './key.ts';

const NO_CELLS: readonly unknown[] = [];

/** For the first three properties, which are all that most notes have. */
function extended(cells: readonly unknown[], tag: symbol, value: unknown): unknown[] {
  if (cells.length === 0) return [tag, value];
  if (cells.length === 2) return [cells[0], cells[1], tag, value];
  return [cells[0], cells[1], cells[2], cells[3], tag, value];
}

/** Typed properties and a place in the source: what music and events have in common. */
export class PropertyBag {
  /** Tags and typed values in turn. There are few, so a search is quicker and smaller than a map. */
  private cells: readonly unknown[] = NO_CELLS;

  constructor(public origin?: Location) {}

  get size(): number {
    return this.cells.length / 2;
  }

  /** The names and the values, in the order in which they were first set. */
  get entries(): [name: string, value: unknown][] {
    const { cells } = this;
    const entries: [string, unknown][] = [];
    for (let i = 0; i < cells.length; i += 2) {
      entries.push([(cells[i] as symbol).description ?? '', cells[i + 1]]);
    }
    return entries;
  }

  get<T>({ tag }: Key<T>): T | undefined {
    const { cells } = this;
    for (let i = 0; i < cells.length; i += 2) if (cells[i] === tag) return cells[i + 1] as T;
    return undefined;
  }

  /** The value, or the key's neutral one if there is none. */
  number<Value extends number>(key: Key<Value>): Value {
    return this.get(key) ?? (key.neutral as Value);
  }

  /** `undefined` removes the property. */
  set<T>(key: Key<T>, value: T | undefined): this {
    return this.setTagged(key.tag, value);
  }

  named(name: string): unknown {
    const at = this.cells.findIndex((cell, i) => i % 2 === 0 && cell === Symbol.for(name));
    return at < 0 ? undefined : this.cells[at + 1];
  }

  setNamed(name: string, value: unknown): this {
    return this.setTagged(Symbol.for(name), value);
  }

  /** Replaces each value that is an object by what `change` gives for it. */
  changeEach(change: (value: object) => object): this {
    const { cells } = this;
    let changed: unknown[] | undefined;
    for (let i = 1; i < cells.length; i += 2) {
      const value = cells[i];
      const other = typeof value === 'object' && value ? change(value) : value;
      if (other !== value) (changed ??= cells.slice())[i] = other;
    }
    if (changed) this.cells = changed;
    return this;
  }

  /** Takes over all the properties of another. */
  adopt(other: PropertyBag): this {
    if (this.cells.length === 0) this.cells = other.cells;
    else for (const [name, value] of other.entries) this.setNamed(name, value);
    return this;
  }

  digestInto(digest: Digest): void {
    const { cells } = this;
    digest.origin(this.origin).whole(cells.length);
    for (let i = 0; i < cells.length; i += 2) digest.symbol(cells[i] as symbol).add(cells[i + 1]);
  }

  /** The cells are replaced rather than changed, so that copies can share them. */
  private setTagged(tag: symbol, value: unknown): this {
    const { cells } = this;
    let at = 0;
    while (at < cells.length && cells[at] !== tag) at += 2;
    if ((at < cells.length ? cells[at + 1] : undefined) === value) return this;
    if (value === undefined) this.cells = cells.toSpliced(at, 2);
    else if (at === cells.length && at <= 4) this.cells = extended(cells, tag, value);
    else this.cells = cells.toSpliced(at, 2, tag, value);
    return this;
  }
}
