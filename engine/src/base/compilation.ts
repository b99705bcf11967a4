import { Diagnostics } from './diagnostics.ts';
import { Digest, type DigestMemo } from './digest.ts';
import type { Host } from './host.ts';
import type { Location } from './location.ts';
import type { Memory } from './memory.ts';
import { type Counters, Profile } from './profile.ts';
import type { Reading, Witness } from './witness.ts';

/** The value of a `-d` option. */
export type OptionValue = boolean | number | string | readonly string[];

/** The options that built-in code may ask for. Their table, `options.ts`, fills this in. */
export interface BuiltInOptions {}

export type OptionName = keyof BuiltInOptions;

/**
 * What it means for kept work that it has used a slot. A `setting` is only read by engraving, and
 * the work holds while that is the same. `scratch` has no bearing on any result: a cache, or what is
 * built in. Work that uses a slot with neither role is never kept.
 */
type SlotRole = 'setting' | 'scratch';

/** Names a piece of state that each compilation makes for itself on first use. */
export class Slot<T> {
  readonly read: Reading = (cx) => cx.use(this);

  constructor(
    readonly create: (cx: Compilation) => T,
    readonly role?: SlotRole,
  ) {}
}

/** A slot that `engrave.ts` fills, for the few calls that go against the flow of the stages. */
export function service<T>(name: string, role?: SlotRole): Slot<T> {
  return new Slot<T>(() => {
    throw new Error(`the ${name} service was not provided`);
  }, role);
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
  /** Watches the work under way, if that is to be kept in the `memory`. */
  witness: Witness | undefined = undefined;
  /** How often built-in code has entered Scheme, after which any value may have changed. */
  schemeRuns: number = 0;
  /** How often Scheme has changed a list, a string or a vector in place. */
  schemeChanges: number = 0;
  readonly host: Host;
  private digests = { memo: new Map<object, number>(), schemeRuns: 0 };
  private readonly slots = new Map<Slot<unknown>, unknown>();

  constructor(
    host: Host,
    options: Readonly<Record<string, OptionValue>> = {},
    /** What earlier versions of the same text have left. */
    readonly memory?: Memory,
  ) {
    this.host = memory?.hostRecord.watching(host, () => this) ?? host;
    this.options = new Map(Object.entries(options));
  }

  use<T>(slot: Slot<T>): T {
    if (this.witness && slot.role !== 'scratch') this.witnessUse(this.witness, slot);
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

  /** An edition has none, as it keeps what this thread makes. */
  get threads(): Host['threads'] {
    return this.memory ? undefined : this.host.threads;
  }

  /** The digests that are still true. */
  get digestMemo(): DigestMemo {
    if (this.digests.schemeRuns !== this.schemeRuns) this.forgetDigests();
    return this.digests.memo;
  }

  digest(): Digest {
    return new Digest(this.digestMemo);
  }

  forgetDigests(): void {
    this.digests = { memo: new Map(), schemeRuns: this.schemeRuns };
  }

  digestInto(digest: Digest): void {
    digest.identity(this);
  }

  private witnessUse(witness: Witness, slot: Slot<unknown>): void {
    if (slot.role === 'setting') witness.note(slot, slot.read);
    else witness.isSpoilt = true;
  }
}
