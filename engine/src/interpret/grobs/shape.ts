import type { Key } from '../../music/index.ts';
import { grobArrayType, grobType } from '../properties/object-types.ts';
import { type GrobType, NO_DEFAULTS } from './grob-type.ts';

const FIRST_ROWS: readonly unknown[] = [undefined, undefined, undefined, undefined];

/**
 * What has been set or computed for all the grobs of one type: a row to a grob, and a column to
 * each key that is in use. Layout reads a few properties of many grobs in turn, and finds them side
 * by side; nor has the garbage collector an array to move for each grob.
 */
export class Shape {
  /** By key number. */
  readonly columns = NO_DEFAULTS.slice() as (unknown[] | undefined)[];
  /** The keys of the columns that hold a grob or an array of grobs. */
  readonly links: Key<unknown>[] = [];
  /** All the keys that have a column, and those columns in the same order. */
  private readonly keys: Key<unknown>[] = [];
  private readonly used: unknown[][] = [];
  /** What a column starts as. Copies of it are all of one kind to V8, which keeps reads fast. */
  private blank = FIRST_ROWS;
  private rowCount = 0;
  private sorted: readonly Key<unknown>[] = [];

  constructor(
    readonly type: GrobType,
    /** Its place among the shapes of its score. */
    readonly index: number,
    /** For a system's shape, that of the whole score, whose columns it starts with. */
    model?: Shape,
    /** How many rows it is likely to need. */
    rows: number = 0,
  ) {
    while (this.blank.length < rows) this.blank = this.blank.concat(this.blank);
    if (model) for (const key of model.keys) this.addColumn(key);
  }

  get sortedKeys(): readonly Key<unknown>[] {
    if (this.sorted.length < this.keys.length)
      this.sorted = this.keys.toSorted((a, b) => a.id - b.id);
    return this.sorted;
  }

  addRow(): number {
    if (this.rowCount === this.blank.length) this.grow();
    return this.rowCount++;
  }

  /** `source` is itself or its model. */
  copyRow(source: Shape, from: number, to: number): void {
    const { used } = this;
    const columns = source.used;
    for (let i = 0; i < columns.length; i++) used[i][to] = columns[i][from];
  }

  clearRow(row: number): void {
    for (const column of this.used) column[row] = undefined;
  }

  addColumn(key: Key<unknown>): unknown[] {
    const column = this.blank.slice();
    while (this.columns.length < key.id) this.columns.push(undefined);
    this.keys.push(key);
    this.used.push(column);
    if (key.type === grobType || key.type === grobArrayType) this.links.push(key);
    return (this.columns[key.id] = column);
  }

  freeze(): void {
    // The keys cannot be sorted later.
    Object.freeze(this.sortedKeys);
    const arrays = this.links.flatMap(({ id }) => this.columns[id]?.filter(Array.isArray) ?? []);
    for (const each of [this, this.columns, ...this.used, ...arrays]) Object.freeze(each);
  }

  private grow(): void {
    const { blank, used } = this;
    this.keys.forEach(({ id }, i) => (this.columns[id] = used[i] = used[i].concat(blank)));
    this.blank = blank.concat(blank);
  }
}
