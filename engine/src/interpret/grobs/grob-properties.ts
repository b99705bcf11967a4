import { type Compilation, Interval, type Location, dialectOf } from '../../base/index.ts';
import type { Key } from '../../music/index.ts';
import { GrobBase } from '../properties/object-types.ts';
import { ANY_KEY, Callback, type PropertyData, callback } from './callback.ts';
import { type GrobType, NO_DEFAULTS } from './grob-type.ts';
import type { Grob } from './grob.ts';
import type { Shape } from './shape.ts';
import type { Sheet } from './sheet.ts';

const NO_GROBS: readonly Grob[] = [];

/** Holds a property's place while its callback runs. */
const IN_PROGRESS: Callback<unknown> = callback(
  'calculation-in-progress',
  ANY_KEY,
  () => undefined,
);

export interface LinkReplacer {
  grob(grob: Grob): Grob | undefined;
  grobs(grobs: readonly Grob[]): readonly Grob[];
}

/** The lazy properties of a grob. Only `Grob` extends this. */
export abstract class GrobProperties extends GrobBase {
  abstract readonly origin: Location | undefined;
  /** The shape's columns. Most reads end here and at the defaults, which many grobs share. */
  protected readonly columns: readonly (unknown[] | undefined)[];
  /** Its place in those columns. */
  protected readonly row: number;
  /** The type's defaults with the overrides that were in force, by key number. */
  defaults: readonly unknown[];
  /** Few grobs have a callback among their own values, and to test each value for one is slow. */
  protected holdsCallbacks: boolean;
  /** False once it has been taken out of the score. */
  isLive: boolean;
  abstract readonly type: GrobType;
  abstract readonly sheet: Sheet;
  abstract readonly shape: Shape;

  constructor(shape: Shape, defaults: readonly unknown[]) {
    super();
    this.columns = shape.columns;
    this.row = shape.addRow();
    this.defaults = defaults;
    this.holdsCallbacks = false;
    this.isLive = defaults !== NO_DEFAULTS;
  }

  get cx(): Compilation {
    return this.sheet.cx;
  }

  /** The defaults of its type in this dialect, without overrides. */
  get typeDefaults(): readonly unknown[] {
    return this.type.defaultsIn(dialectOf(this.cx));
  }

  /** The property as it stands: a value, or a callback that has not been run. */
  data<Value>(key: Key<Value>): PropertyData<Value> | undefined {
    const own = this.columns[key.id]?.[this.row];
    return (own === undefined ? this.defaults[key.id] : own) as PropertyData<Value> | undefined;
  }

  /** The property's value. A callback is run on first use, and its result is kept. */
  get<Value>(key: Key<Value>): Value | undefined {
    const { id } = key;
    let data = this.columns[id]?.[this.row];
    if (data === undefined) data = this.defaults[id];
    else if (data !== null && data !== IN_PROGRESS && !this.holdsCallbacks) return data as Value;
    if (typeof data !== 'object') return data as Value | undefined;
    if (data === null) return undefined;
    return data instanceof Callback ? this.evaluate(key, data) : (data as Value);
  }

  /** The value, or the key's neutral one if there is none. */
  number<Value extends number>(key: Key<Value>): Value {
    return this.get(key) ?? (key.neutral as Value);
  }

  /** For a measure that it cannot do without: to unset it brings back the default of its type. */
  numberOrDefault<Value extends number>(key: Key<Value>): Value {
    const value = this.get(key) ?? this.typeDefaults[key.id];
    return (typeof value === 'number' ? value : key.neutral) as Value;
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
    this.columnOf(key)[this.row] = data ?? null;
    if (typeof data === 'object' && data instanceof Callback) this.holdsCallbacks = true;
  }

  /** Forgets what was set or computed, so that the default applies again. */
  reset(key: Key<unknown>): void {
    this.columnOf(key)[this.row] = undefined;
  }

  /**
   * Passes the property's value through a function, whenever it comes to be computed. A system can
   * be kept between edits only if the functions are no closures, so they are given a `subject`.
   */
  chain<Value, Subject = undefined>(
    key: Key<Value>,
    compute: (grob: Grob, inner: Value | undefined, subject: Subject) => Value | undefined,
    estimate?: (
      grob: Grob,
      inner: Value | undefined,
      start: number,
      end: number,
      subject: Subject,
    ) => Value,
    subject?: Subject,
  ): void {
    const data = this.data(key) ?? undefined;
    const inner =
      data instanceof Callback
        ? data
        : callback<Value>(
            key.name,
            key,
            () => data,
            () => data,
          );
    const chained = callback<Value>(
      inner.name,
      key,
      (grob) => compute(grob, inner.compute(grob), subject as Subject),
      (grob, start, end) => {
        const value = inner.estimate?.(grob, start, end);
        return estimate ? estimate(grob, value, start, end, subject as Subject) : value;
      },
    );
    this.set(key, chained.madeFrom(compute, estimate, subject, data));
  }

  /** The grobs of an array property; none if it is unset. */
  list(key: Key<readonly Grob[]>): readonly Grob[] {
    const own = this.columns[key.id]?.[this.row];
    return Array.isArray(own) ? own : (this.get(key) ?? NO_GROBS);
  }

  /** Appends to an array property. The array must not be shared with another grob. */
  add(key: Key<readonly Grob[]>, grob: Grob): void {
    const { row } = this;
    const column = this.columnOf(key);
    const own = column[row];
    const grobs = Array.isArray(own)
      ? (own as Grob[])
      : own === undefined && this.defaults[key.id] === undefined
        ? NO_GROBS
        : (this.known(key) ?? NO_GROBS);
    // Most stay short, and a push would make room for many more.
    if (grobs.length > 2) (grobs as Grob[]).push(grob);
    else if (grobs.length === 2) column[row] = [grobs[0], grobs[1], grob];
    else column[row] = grobs.length === 1 ? [grobs[0], grob] : [grob];
  }

  /** Replaces each grob, and each array of grobs, that its links hold. */
  replaceLinks(links: LinkReplacer): void {
    const { columns, row } = this;
    for (const { id } of this.shape.links) {
      const column = columns[id];
      const value = column?.[row];
      if (!column || !value) continue;
      if (Array.isArray(value)) column[row] = links.grobs(value);
      else if (value instanceof GrobBase) column[row] = links.grob(value as Grob) ?? null;
    }
  }

  /** Gives what has been set or computed, by keys in an order that is the same in every run. */
  forEachOwn(visit: (key: Key<unknown>, value: unknown) => void): void {
    const { columns, row } = this;
    for (const key of this.shape.sortedKeys) {
      const value = columns[key.id]?.[row];
      if (value !== undefined) visit(key, value);
    }
  }

  protected clearProperties(): void {
    this.shape.clearRow(this.row);
    this.defaults = NO_DEFAULTS;
    this.isLive = false;
  }

  /** A column is replaced as it grows, so none is kept while a grob may be made. */
  private columnOf(key: Key<unknown>): unknown[] {
    return this.columns[key.id] ?? this.shape.addColumn(key);
  }

  private evaluate<Value>(key: Key<Value>, pending: Callback<Value>): Value | undefined {
    if (pending === IN_PROGRESS) {
      const property = `${this.type.name}.${key.name}`;
      this.cx.diagnostics.advise(`cyclic dependency: ${property} needs itself`, this.origin);
      return undefined;
    }
    this.columnOf(key)[this.row] = IN_PROGRESS;
    const grob = this as GrobProperties as Grob;
    const { counters, watch, intervals } = this.sheet;
    counters.propertyEvaluations++;
    const value = pending.compute(grob);
    if (!this.isLive) return undefined;
    watch.onComputed?.(grob, key, value);
    const column = this.columnOf(key);
    // A callback may set the property itself instead of giving a value.
    if (value === undefined && column[this.row] !== IN_PROGRESS) return this.known(key);
    const isProvisional = pending.variesByPiece && grob.isSpanner && !grob.system;
    if (isProvisional) this.set(key, pending);
    else column[this.row] = value instanceof Interval ? intervals.shared(value) : (value ?? null);
    return value;
  }
}
