import { Diagnostics } from './diagnostics.ts';
import type { Host } from './host.ts';
import type { Location } from './location.ts';
import { type Counters, Profile } from './profile.ts';

/** The value of a `-d` option. */
export type OptionValue = boolean | number | string | readonly string[];

/** The options that built-in code may ask for. Their table, `options.ts`, fills this in. */
export interface BuiltInOptions {}

export type OptionName = keyof BuiltInOptions;

/** Names a piece of state that each compilation makes for itself on first use. */
export class Slot<T> {
  constructor(readonly create: (cx: Compilation) => T) {}
}

/** A slot that `engrave.ts` fills, for the few calls that go against the flow of the stages. */
export function service<T>(name: string): Slot<T> {
  return new Slot<T>(() => {
    throw new Error(`the ${name} service was not provided`);
  });
}

/** One run of the engraver on one file. It owns all mutable state; by custom it is called `cx`. */
export class Compilation {
  readonly diagnostics: Diagnostics = new Diagnostics(() => this.flag('warning-as-error'));
  readonly profile: Profile = new Profile();
  readonly counters: Counters = this.profile.counters;
  /** The `-d` options by name; `ly:set-option` changes them. */
  readonly options: Map<string, OptionValue>;
  /** The input being worked on: where a message without a better place points. */
  location: Location | undefined;
  private readonly slots = new Map<Slot<unknown>, unknown>();

  constructor(
    readonly host: Host,
    options: Readonly<Record<string, OptionValue>> = {},
  ) {
    this.options = new Map(Object.entries(options));
  }

  use<T>(slot: Slot<T>): T {
    const known = this.slots.get(slot);
    if (known !== undefined) return known as T;
    const made = slot.create(this);
    this.slots.set(slot, made);
    return made;
  }

  provide<T>(slot: Slot<T>, value: T): void {
    this.slots.set(slot, value);
  }

  option(name: OptionName): OptionValue {
    return this.options.get(name) ?? false;
  }

  flag(name: OptionName): boolean {
    return this.option(name) !== false;
  }
}
