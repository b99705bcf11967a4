import type { Key } from '../../music/index.ts';
import { MAX_KEYS } from '../properties/custom-keys.ts';
import { grobArrayType, grobType } from '../properties/object-types.ts';
import type { GrobType } from './grob-type.ts';

/**
 * Where the grobs of one type keep each property that has been set or computed. A type uses a few
 * dozen of the hundreds of keys, so a grob's own values fit in a short array.
 */
export class Shape {
  /** By key number; 0 for a key that has no slot. */
  readonly slots = new Uint16Array(MAX_KEYS);
  /** By slot. */
  readonly keys: (Key<unknown> | undefined)[] = [undefined];
  /** The slots that hold a grob or an array of grobs. */
  readonly links: number[] = [];
  /** What a grob's values start as. Copies of it are all of one kind to V8, which keeps reads fast. */
  readonly blank: unknown[] = [undefined];

  /** What callbacks will compute has its slot from the start, so that the arrays need not grow. */
  constructor(
    readonly type: GrobType,
    /** Its place among the shapes of its score. */
    readonly index: number,
  ) {
    for (const key of type.computedKeys) this.slotFor(key);
  }

  slotFor(key: Key<unknown>): number {
    return this.slots[key.id] || this.addSlot(key);
  }

  private addSlot(key: Key<unknown>): number {
    const slot = this.keys.push(key) - 1;
    this.blank.push(undefined);
    if (key.type === grobType || key.type === grobArrayType) this.links.push(slot);
    return (this.slots[key.id] = slot);
  }
}
