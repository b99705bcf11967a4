import { type Compilation, type Location, dialectOf } from '../../base/index.ts';
import type { ContextDefinition, Key, Moment } from '../../music/index.ts';
import type { StreamEvent } from '../event.ts';
import type { Grob } from '../grobs/grob.ts';
import type { Interpretation } from '../interpretation.ts';
import { CONTEXT_KEYS } from '../properties/context-properties.ts';
import { ContextBase } from '../properties/object-types.ts';
import { EngraverGroup } from './engraver-group.ts';
import type { Engraver } from './engraver.ts';
import { Overrides } from './overrides.ts';

/** A voice, a staff, a group or the score: properties, and engravers that hear its events. */
export class Context extends ContextBase {
  parent: Context | undefined = undefined;
  children: readonly Context[] = [];
  readonly group: EngraverGroup = new EngraverGroup();
  readonly overrides: Overrides;
  /** The iterators that play in it. A context with none and no children comes to an end. */
  users: number = 0;
  /** For each property, where the latest `\set` of it stands in the input. */
  readonly setAt: Map<string, Location | undefined> = new Map();
  hasEnded: boolean = false;
  /** By key number; `null` is a property that is set to nothing. */
  private readonly values = new Array<unknown>(CONTEXT_KEYS.byName.size).fill(undefined);

  constructor(
    readonly interpretation: Interpretation,
    public definition: ContextDefinition,
    readonly id: string,
  ) {
    super();
    this.overrides = new Overrides(interpretation.overriddenTypes, dialectOf(interpretation.cx));
  }

  get name(): string {
    return this.definition.name;
  }

  get cx(): Compilation {
    return this.interpretation.cx;
  }

  get now(): Moment {
    return this.interpretation.now;
  }

  describe(): string {
    return `#<Context ${this.name}${this.id && `=${this.id}`} >`;
  }

  /** The nearest of itself and its ancestors with that name or alias. */
  find(name: string): Context | undefined {
    return this.definition.isAlias(name) ? this : this.parent?.find(name);
  }

  /** Whether it is the other context or lies below it. */
  isWithin(other: Context): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false);
  }

  /** Hangs it under another parent, or under none. */
  moveTo(parent: Context | undefined): void {
    if (this.parent) this.parent.children = this.parent.children.filter((child) => child !== this);
    if (!parent) return;
    parent.children = [...parent.children, this];
    this.parent = parent;
    this.overrides.parent = parent.overrides;
  }

  get<Value>(key: Key<Value>): Value | undefined {
    let value = this.values[key.id];
    for (let above = this.parent; value === undefined && above; above = above.parent) {
      value = above.values[key.id];
    }
    return (value ?? undefined) as Value | undefined;
  }

  /** The value, or the key's neutral one if there is none. */
  number<Value extends number>(key: Key<Value>): Value {
    return this.get(key) ?? (key.neutral as Value);
  }

  /** What this context itself holds: `null` if set to nothing, `undefined` if not set. */
  own<Value>(key: Key<Value>): Value | null | undefined {
    return this.values[key.id] as Value | null | undefined;
  }

  /** The nearest of itself and its ancestors that sets the property. */
  whereDefined(key: Key<unknown>): Context | undefined {
    return this.values[key.id] === undefined ? this.parent?.whereDefined(key) : this;
  }

  /** `undefined` sets it to nothing, which hides the value of a context above. */
  set<Value>(key: Key<Value>, value: NoInfer<Value> | null | undefined): void {
    this.values[key.id] = value ?? null;
  }

  unset(key: Key<unknown>): void {
    this.values[key.id] = undefined;
  }

  /** Lets the engravers of this context and of those above hear an event. */
  send(event: StreamEvent): void {
    for (const listen of this.group.listenersOf(event.classes)) listen(event);
    this.parent?.send(event);
  }

  /** Whether an engraver here or above listens for the event. */
  hears(event: StreamEvent): boolean {
    return this.group.listenersOf(event.classes).length > 0 || (this.parent?.hears(event) ?? false);
  }

  /** Tells the engravers here and above that a grob has been made, or that a spanner ends. */
  announce(grob: Grob, maker: Engraver, isEnd: boolean): void {
    const announcement = { grob, maker, isEnd };
    // The context above the score has no engravers.
    if (this.parent) this.group.announce(announcement);
    for (let above = this.parent; above?.parent; above = above.parent) {
      above.group.announce(announcement);
    }
  }
}
