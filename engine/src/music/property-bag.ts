import type { Location } from '../base/index.ts';
import type { Key } from './key.ts';

const NO_CELLS: readonly unknown[] = [];

/** Typed properties and a place in the source: what music and events have in common. */
export class PropertyBag {
  /** Names and typed values in turn. There are few, so a search is quicker and smaller than a map. */
  private cells: readonly unknown[] = NO_CELLS;

  constructor(public origin?: Location) {}

  get size(): number {
    return this.cells.length / 2;
  }

  /** The names and the values, in the order in which they were first set. */
  get entries(): [name: string, value: unknown][] {
    const { cells } = this;
    const entries: [string, unknown][] = [];
    for (let i = 0; i < cells.length; i += 2) entries.push([cells[i] as string, cells[i + 1]]);
    return entries;
  }

  get<T>(key: Key<T>): T | undefined {
    return this.named(key.name) as T | undefined;
  }

  /** `undefined` removes the property. */
  set<T>(key: Key<T>, value: T | undefined): this {
    return this.setNamed(key.name, value);
  }

  named(name: string): unknown {
    const { cells } = this;
    for (let i = 0; i < cells.length; i += 2) if (cells[i] === name) return cells[i + 1];
    return undefined;
  }

  /** The cells are replaced rather than changed, so that copies can share them. */
  setNamed(name: string, value: unknown): this {
    const { cells } = this;
    let at = 0;
    while (at < cells.length && cells[at] !== name) at += 2;
    if ((at < cells.length ? cells[at + 1] : undefined) === value) return this;
    this.cells = value === undefined ? cells.toSpliced(at, 2) : cells.toSpliced(at, 2, name, value);
    return this;
  }

  /** Replaces each value by what `change` gives for it. */
  changeEach(change: (value: unknown) => unknown): this {
    const { cells } = this;
    for (let i = 0; i < cells.length; i += 2)
      this.setNamed(cells[i] as string, change(cells[i + 1]));
    return this;
  }

  /** Takes over all the properties of another. */
  adopt(other: PropertyBag): this {
    if (this.cells.length === 0) this.cells = other.cells;
    else for (const [name, value] of other.entries) this.setNamed(name, value);
    return this;
  }
}
