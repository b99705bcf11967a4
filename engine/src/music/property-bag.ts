import type { Location } from '../base/index.ts';
import type { Key } from './key.ts';

/** Typed properties and a place in the source: what music and events have in common. */
export class PropertyBag {
  /** Values in their typed form, by property name. */
  values: Map<string, unknown>;
  origin: Location | undefined;

  constructor(values: Map<string, unknown> = new Map(), origin?: Location) {
    this.values = values;
    this.origin = origin;
  }

  get<T>(key: Key<T>): T | undefined {
    return this.values.get(key.name) as T | undefined;
  }

  /** `undefined` removes the property. */
  set<T>(key: Key<T>, value: T | undefined): this {
    if (value === undefined) this.values.delete(key.name);
    else this.values.set(key.name, value);
    return this;
  }
}
