import { Interval } from './interval.ts';
import { Location } from './location.ts';

/** An object that says for itself what counts of it. Any other counts with all its fields. */
interface Digestible {
  digestInto(digest: Digest): void;
}

/** The digests of objects that do not change while it lasts. */
export type DigestMemo = Map<object, number>;

/** Deeper than this, a value is taken to hold itself. */
const MAX_DEPTH = 300;

const REAL = new Float64Array(1);
const HALVES = new Int32Array(REAL.buffer);

// These only tell objects apart; no compilation can see what another has entered.
const IDENTITIES = new WeakMap<object, number>();
const SYMBOLS = new Map<symbol, number>();
let identityCount = 0;

/** These keep values of different kinds apart. */
const Tag = {
  Undefined: 1,
  Null: 2,
  False: 3,
  True: 4,
  Number: 5,
  Text: 6,
  Other: 7,
  Identity: 8,
  List: 9,
  Part: 10,
} as const;

/**
 * Sums values up in 53 bits, so that those of two compilations can be told to be alike. It errs
 * only toward "different": a function, and whatever else cannot be looked into, is like itself alone.
 * Places in the source do not count.
 */
export class Digest {
  /** The places of the music and the events that were met, in order. */
  readonly origins: (Location | undefined)[] = [];
  private readonly slots = new Map<Location | undefined, number>();
  private high = 0x9e3779b9 | 0;
  private low = 0x85ebca6b | 0;
  private depth = 0;
  private isEndless = false;
  /** Counts what was met whose digest holds here alone, and so must not be remembered. */
  protected localCount: number = 0;

  constructor(private readonly memo: DigestMemo) {}

  /** Not a number, which equals nothing, if a value held itself. */
  get sum(): number {
    return this.isEndless ? NaN : (this.high >>> 0) * 2 ** 21 + (this.low >>> 11);
  }

  whole(value: number): this {
    const high = Math.imul(this.high ^ value, 0xcc9e2d51);
    const low = Math.imul(this.low + value, 0x1b873593);
    this.high = (((high << 15) | (high >>> 17)) + low) | 0;
    this.low = ((low << 13) | (low >>> 19)) ^ high;
    return this;
  }

  number(value: number): this {
    REAL[0] = value;
    return this.whole(HALVES[0]).whole(HALVES[1]);
  }

  text(value: string): this {
    for (let i = 0; i < value.length; i++) this.whole(value.charCodeAt(i));
    return this.whole(~value.length);
  }

  symbol(value: symbol): this {
    let id = SYMBOLS.get(value);
    if (id === undefined) SYMBOLS.set(value, (id = SYMBOLS.size));
    return this.whole(id);
  }

  /** For an object that is like no other. */
  identity(value: object): this {
    let id = IDENTITIES.get(value);
    if (id === undefined) IDENTITIES.set(value, (id = ++identityCount));
    return this.whole(Tag.Identity).number(id);
  }

  /** Notes a place. All that counts of it is which of the earlier places it is. */
  origin(place: Location | undefined): this {
    let slot = this.slots.get(place);
    if (slot === undefined) this.slots.set(place, (slot = this.origins.push(place) - 1));
    this.localCount++;
    return this.whole(slot);
  }

  /** Where a place stands among the `origins`. */
  slotOf(place: Location | undefined): number | undefined {
    return this.slots.get(place);
  }

  add(value: unknown): this {
    switch (typeof value) {
      case 'number':
        return this.whole(Tag.Number).number(value);
      case 'object':
        return value === null ? this.whole(Tag.Null) : this.object(value);
      case 'undefined':
        return this.whole(Tag.Undefined);
      case 'boolean':
        return this.whole(value ? Tag.True : Tag.False);
      case 'string':
        return this.whole(Tag.Text).text(value);
      case 'function':
        return this.identity(value);
      default:
        return this.whole(Tag.Other).text(String(value));
    }
  }

  addAll(values: Iterable<unknown>): this {
    for (const value of values) this.add(value);
    return this.whole(Tag.List);
  }

  /** For a part that many values share: `fill` runs once while the memo lasts. */
  shared<Part extends object>(part: Part, fill: (digest: this, part: Part) => void): this {
    let sum = this.memo.get(part);
    if (sum === undefined) {
      const { high, low, localCount } = this;
      this.high = this.low = Tag.Part;
      fill(this, part);
      sum = this.whole(Tag.Part).sum;
      this.high = high;
      this.low = low;
      if (localCount === this.localCount && !this.isEndless) this.memo.set(part, sum);
    }
    return this.number(sum);
  }

  protected object(value: object): this {
    if (value instanceof Interval) return this.number(value.lo).number(value.hi);
    if (value instanceof Location) return this;
    this.isEndless ||= this.depth > MAX_DEPTH;
    if (this.isEndless) return this;
    this.depth++;
    if ('digestInto' in value) (value as Digestible).digestInto(this);
    else if (Array.isArray(value)) this.shared(value, addItems);
    else if (value instanceof Map || value instanceof Set) this.addAll(value);
    else if (isSealed(value)) this.identity(value);
    else this.shared(value, addFields);
    this.depth--;
    return this;
  }
}

function isSealed(value: object): boolean {
  return value instanceof WeakMap || value instanceof RegExp || ArrayBuffer.isView(value);
}

function addItems(digest: Digest, items: readonly unknown[]): void {
  for (let i = 0; i < items.length; i++) digest.add(items[i]);
}

function addFields(digest: Digest, value: object): void {
  const fields = value as Record<string, unknown>;
  const isPlain = value.constructor === Object;
  digest.add(value.constructor);
  for (const name in fields) (isPlain ? digest.text(name) : digest).add(fields[name]);
}
