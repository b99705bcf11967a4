import type { Key } from '../../music/index.ts';
import { MAX_KEYS } from '../properties/custom-keys.ts';

/**
 * Where the grobs of one type keep each property that has been set or computed. A type uses a few
 * dozen of the hundreds of keys, so a grob's own values fit in a short array.
 */
export class Shape {
  /** By key number; 0 for a key that has no slot. */
  readonly slots = new Uint16Array(MAX_KEYS);
  /** By slot. */
  readonly keys: (Key<unknown> | undefined)[] = [undefined];

  slotFor(key: Key<unknown>): number {
    return (this.slots[key.id] ||= this.keys.push(key) - 1);
  }
}
