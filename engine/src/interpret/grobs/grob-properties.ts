import type { Compilation, Location } from '../../base/index.ts';
import type { Key } from '../../music/index.ts';
import { GrobBase } from '../properties/object-types.ts';
import { Callback, type PropertyData, callback } from './callback.ts';
import { type GrobType, NO_DEFAULTS } from './grob-type.ts';
import type { Grob } from './grob.ts';
import type { Shape } from './shape.ts';
import type { Sheet } from './sheet.ts';

const NO_GROBS: readonly Grob[] = [];
/** Never written to: no key has slot 0. */
const NO_VALUES: unknown[] = [undefined];

/** Holds a property's place while its callback runs. */
const IN_PROGRESS: Callback<unknown> = callback('calculation-in-progress', () => undefined);

export interface LinkReplacer {
  grob(grob: Grob): Grob | undefined;
  grobs(grobs: readonly Grob[]): readonly Grob[];
}

/** The lazy properties of a grob. Only `Grob` extends this. */
export abstract class GrobProperties extends GrobBase {
  abstract readonly origin: Location | undefined;
  /** The shape's slots. Most reads end here and at the defaults, which many grobs share. */
  protected readonly slots: Uint16Array;
  /** The type's defaults with the overrides that were in force, by key number. */
  defaults: readonly unknown[];
  /** What has been set or computed, by the shape's slots. */
  protected values: unknown[];
  /** Few grobs have a callback among their own values, and to test each value for one is slow. */
  protected holdsCallbacks: boolean;
  /** False once it has been taken out of the score. */
  isLive: boolean;
  readonly type: GrobType;
  readonly sheet: Sheet;
  readonly shape: Shape;

  /** Fields lie in memory in this order, so those that each read needs come first. */
  constructor(shape: Shape, sheet: Sheet, defaults: readonly unknown[], values: unknown[]) {
    super();
    this.slots = shape.slots;
    this.defaults = defaults;
    this.values = values;
    this.holdsCallbacks = false;
    this.isLive = defaults !== NO_DEFAULTS;
    this.type = shape.type;
    this.sheet = sheet;
    this.shape = shape;
  }

  get cx(): Compilation {
    return this.sheet.cx;
  }

  /** The property as it stands: a value, or a callback that has not been run. */
  data<Value>(key: Key<Value>): PropertyData<Value> | undefined {
    const slot = this.slots[key.id];
    const own = slot > 0 && slot < this.values.length ? this.values[slot] : undefined;
    return (own === undefined ? this.defaults[key.id] : own) as PropertyData<Value> | undefined;
  }

  /** The property's value. A callback is run on first use, and its result is kept. */
  get<Value>(key: Key<Value>): Value | undefined {
    const { id } = key;
    const slot = this.slots[id];
    let data = slot > 0 && slot < this.values.length ? this.values[slot] : undefined;
    if (data === undefined) data = this.defaults[id];
    else if (data !== null && data !== IN_PROGRESS && !this.holdsCallbacks) return data as Value;
    if (typeof data !== 'object') return data as Value | undefined;
    if (data === null) return undefined;
    return data instanceof Callback ? this.evaluate(key, data) : (data as Value);
  }

  /** The value if it is there without running a callback. */
  known<Value>(key: Key<Value>): Value | undefined {
    const data = this.data(key);
    return data === null || data instanceof Callback ? undefined : data;
  }

  /** Whether the property's callback is running now, so that asking for it would be a cycle. */
  isComputing(key: Key<unknown>): boolean {
    return this.data(key) === IN_PROGRESS;
  }

  /** The estimate for a line between two columns, or the final value where that is known. */
  pure<Value>(key: Key<Value>, start: number, end: number): Value | undefined {
    const data = this.data(key);
    if (data instanceof Callback)
      return data.estimate?.(this as GrobProperties as Grob, start, end);
    return data ?? undefined;
  }

  /** `undefined` unsets the property, and hides its default. */
  set<Value>(key: Key<Value>, data: NoInfer<PropertyData<Value>> | undefined): void {
    let slot = this.slots[key.id];
    if (slot === 0 || slot >= this.values.length) slot = this.slotFor(key);
    this.values[slot] = data ?? null;
    if (typeof data === 'object' && data instanceof Callback) this.holdsCallbacks = true;
  }

  /** Forgets what was set or computed, so that the default applies again. */
  reset(key: Key<unknown>): void {
    const slot = this.slotFor(key);
    this.values[slot] = undefined;
  }

  /** Passes the property's value through a function, whenever it comes to be computed. */
  chain<Value>(
    key: Key<Value>,
    compute: (grob: Grob, inner: Value | undefined) => Value | undefined,
    estimate?: (grob: Grob, inner: Value | undefined, start: number, end: number) => Value,
  ): void {
    const data = this.data(key) ?? undefined;
    const inner =
      data instanceof Callback
        ? data
        : callback<Value>(
            key.name,
            () => data,
            () => data,
          );
    const chained = callback<Value>(
      inner.name,
      (grob) => compute(grob, inner.compute(grob)),
      (grob, start, end) => {
        const value = inner.estimate?.(grob, start, end);
        return estimate ? estimate(grob, value, start, end) : value;
      },
    );
    this.set(key, chained);
  }

  /** The grobs of an array property; none if it is unset. */
  list(key: Key<readonly Grob[]>): readonly Grob[] {
    return this.get(key) ?? NO_GROBS;
  }

  /** Appends to an array property. The array must not be shared with another grob. */
  add(key: Key<readonly Grob[]>, grob: Grob): void {
    let slot = this.slots[key.id];
    if (slot === 0 || slot >= this.values.length) slot = this.slotFor(key);
    const own = this.values[slot];
    const grobs = Array.isArray(own)
      ? (own as Grob[])
      : own === undefined && this.defaults[key.id] === undefined
        ? NO_GROBS
        : (this.known(key) ?? NO_GROBS);
    // Most stay short, and a push would make room for many more.
    if (grobs.length > 2) (grobs as Grob[]).push(grob);
    else if (grobs.length === 2) this.values[slot] = [grobs[0], grobs[1], grob];
    else this.values[slot] = grobs.length === 1 ? [grobs[0], grob] : [grob];
  }

  /** Replaces each value that has been set or computed by what `replace` gives for it. */
  replaceValues(replace: (value: object, key: Key<unknown>) => unknown): void {
    const { values } = this;
    this.holdsCallbacks = true;
    for (let slot = 1; slot < values.length; slot++) {
      const value = values[slot];
      const key = this.shape.keys[slot];
      if (typeof value === 'object' && value && key) values[slot] = replace(value, key) ?? null;
    }
  }

  /** Replaces each grob, and each array of grobs, that its links hold. */
  replaceLinks(links: LinkReplacer): void {
    const { values } = this;
    for (const slot of this.shape.links) {
      const value = slot < values.length ? values[slot] : undefined;
      if (!value) continue;
      if (Array.isArray(value)) values[slot] = links.grobs(value);
      else if (value instanceof GrobBase) values[slot] = links.grob(value as Grob) ?? null;
    }
  }

  protected clearProperties(): void {
    this.values = NO_VALUES;
    this.defaults = NO_DEFAULTS;
    this.isLive = false;
  }

  /** Makes just enough room for the key's value. */
  private slotFor(key: Key<unknown>): number {
    const slot = this.slots[key.id];
    if (slot > 0 && slot < this.values.length) return slot;
    const added = this.shape.slotFor(key);
    const { values } = this;
    this.values = this.shape.blank.slice();
    for (let i = 1; i < values.length; i++) this.values[i] = values[i];
    return added;
  }

  private evaluate<Value>(key: Key<Value>, pending: Callback<Value>): Value | undefined {
    if (pending === IN_PROGRESS) {
      const property = `${this.type.name}.${key.name}`;
      this.cx.diagnostics.advise(`cyclic dependency: ${property} needs itself`, this.origin);
      return undefined;
    }
    let slot = this.slots[key.id];
    if (slot === 0 || slot >= this.values.length) slot = this.slotFor(key);
    this.values[slot] = IN_PROGRESS;
    const grob = this as GrobProperties as Grob;
    const { counters, watch } = this.sheet;
    counters.propertyEvaluations++;
    const value = pending.compute(grob);
    if (!this.isLive) return undefined;
    watch.onComputed?.(grob, key, value);
    // A callback may set the property itself instead of giving a value.
    if (value === undefined && this.values[slot] !== IN_PROGRESS) return this.known(key);
    const isProvisional = pending.variesByPiece && grob.isSpanner && !grob.system;
    if (isProvisional) this.set(key, pending);
    else this.values[slot] = value ?? null;
    return value;
  }
}
