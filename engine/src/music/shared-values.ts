// A property keeps its value in a typed form, such as an array, while Scheme has it as a list or a
// string that it may change in place. This keeps the two in step, for what Scheme reads or sets.
import { type Compilation, Interval, Slot } from '../base/index.ts';
import {
  Flonum,
  MutableString,
  Pair,
  type Scm,
  type Watcher,
  machineOf,
  mutable,
  watch,
} from '../scheme/index.ts';
import type { Key } from './key.ts';

/** Music, an event, a context or a grob. */
export interface PropertyHolder {
  get(key: Key<unknown>): unknown;
  /** Where `get` might run a callback. */
  known?(key: Key<unknown>): unknown;
  set(key: Key<unknown>, value: unknown): unknown;
}

function sizeOf(value: unknown): number {
  return Array.isArray(value) ? value.length : 0;
}

/** One property of one holder, in both forms. */
class Link implements Watcher {
  form: Scm = false;
  private typed: unknown;
  /** Built-in code appends to some arrays. */
  private size = 0;

  constructor(
    private readonly cx: Compilation,
    private readonly holder: PropertyHolder,
    private readonly key: Key<unknown>,
  ) {}

  join(form: Scm, typed: unknown): void {
    this.form = form;
    this.typed = typed;
    this.size = sizeOf(typed);
    watch(this.cx, form, this);
  }

  standsFor(typed: unknown): boolean {
    return typed === this.typed && sizeOf(typed) === this.size;
  }

  /** While a list is being rebuilt it may not fit, and the property keeps the last value that did. */
  refresh(): void {
    const { holder, key, form } = this;
    machineOf(this.cx).step(1 + (this.size >> 4));
    const held = holder.known ? holder.known(key) : holder.get(key);
    if (!this.standsFor(held) || !key.type.test(form)) return;
    this.join(form, key.type.decode(form));
    holder.set(key, this.typed);
  }
}

class Links {
  readonly byHolder = new WeakMap<PropertyHolder, Map<symbol, Link>>();
  /** The lists from which overrides were decoded. */
  readonly sources = new WeakMap<object, Pair>();
  /** Until a file sets a real with a whole value, no number needs to be looked up. */
  holdsReals = false;

  constructor(private readonly cx: Compilation) {}

  of(holder: PropertyHolder, key: Key<unknown>): Link {
    let links = this.byHolder.get(holder);
    if (!links) this.byHolder.set(holder, (links = new Map()));
    let link = links.get(key.tag);
    if (!link) links.set(key.tag, (link = new Link(this.cx, holder, key)));
    return link;
  }
}

const LINKS = new Slot((cx) => new Links(cx), 'scratch');

/** The Scheme form of what a holder has for a key. It is the same object at each read. */
export function sharedForm(
  cx: Compilation,
  holder: PropertyHolder,
  key: Key<unknown>,
  typed: unknown,
): Scm {
  const links = cx.use(LINKS);
  if (typeof typed === 'number' && !links.holdsReals) return key.type.encode(typed);
  const link = links.byHolder.get(holder)?.get(key.tag);
  if (link?.standsFor(typed)) return link.form;
  const form = mutable(links.sources.get(typed as object) ?? key.type.encode(typed));
  const isChangeable = form instanceof Pair || form instanceof MutableString;
  if (isChangeable && form !== typed) links.of(holder, key).join(form, typed);
  return form;
}

/** Notes the Scheme value from which a holder's property was just set. */
export function shareForm(
  cx: Compilation,
  holder: PropertyHolder,
  key: Key<unknown>,
  form: Scm,
  typed: unknown,
): void {
  if (typed === null || typed === undefined) return;
  if (typeof form === 'number') {
    const links = cx.use(LINKS);
    if (links.holdsReals) links.byHolder.get(holder)?.get(key.tag)?.join(form, typed);
  } else if (form !== typed) {
    if (form instanceof Flonum) cx.use(LINKS).holdsReals = true;
    else if (!(form instanceof Pair || form instanceof MutableString)) return;
    cx.use(LINKS).of(holder, key).join(form, typed);
  }
}

/** An override has no one holder, so the array or pair of numbers that it gives follows in place. */
export function shareOverride(cx: Compilation, key: Key<unknown>, form: Scm, typed: unknown): void {
  if (!(form instanceof Pair) || typeof typed !== 'object' || typed === null) return;
  if (!(Array.isArray(typed) || typed instanceof Interval || typed.constructor === Object)) return;
  cx.use(LINKS).sources.set(typed, form);
  watch(cx, form, {
    refresh(): void {
      machineOf(cx).step(1);
      if (!key.type.test(form)) return;
      if (Array.isArray(typed)) typed.length = 0;
      Object.assign(typed, key.type.decode(form));
    },
  });
}
