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
  isWaiting = false;
  private typed: unknown;
  /** Built-in code appends to some arrays. */
  private size = 0;

  constructor(
    private readonly cx: Compilation,
    private readonly holder: PropertyHolder,
    readonly key: Key<unknown>,
    /** Another of the same holder. */
    readonly next: Link | undefined,
  ) {}

  join(form: Scm, typed: unknown): void {
    this.form = form;
    this.typed = typed;
    this.size = sizeOf(typed);
    watch(this.cx, this);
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
  private readonly byHolder = new WeakMap<PropertyHolder, Link>();
  /** The lists from which overrides were decoded. */
  readonly sources = new WeakMap<object, Pair>();
  /** Until a file sets a real with a whole value, no number needs to be looked up. */
  holdsReals = false;

  constructor(private readonly cx: Compilation) {}

  find(holder: PropertyHolder, { tag }: Key<unknown>): Link | undefined {
    let link = this.byHolder.get(holder);
    while (link && link.key.tag !== tag) link = link.next;
    return link;
  }

  add(holder: PropertyHolder, key: Key<unknown>): Link {
    const link = new Link(this.cx, holder, key, this.byHolder.get(holder));
    this.byHolder.set(holder, link);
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
  const link = links.find(holder, key);
  if (link?.standsFor(typed)) return link.form;
  const form = mutable(links.sources.get(typed as object) ?? key.type.encode(typed));
  const isChangeable = form instanceof Pair || form instanceof MutableString;
  if (isChangeable && form !== typed) (link ?? links.add(holder, key)).join(form, typed);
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
    if (links.holdsReals) links.find(holder, key)?.join(form, typed);
  } else if (form !== typed) {
    const links = cx.use(LINKS);
    if (form instanceof Flonum) links.holdsReals = true;
    else if (!(form instanceof Pair || form instanceof MutableString)) return;
    (links.find(holder, key) ?? links.add(holder, key)).join(form, typed);
  }
}

/** An override has no one holder, so the array or pair of numbers that it gives follows in place. */
export function shareOverride(cx: Compilation, key: Key<unknown>, form: Scm, typed: unknown): void {
  if (!(form instanceof Pair) || typeof typed !== 'object' || typed === null) return;
  if (!(Array.isArray(typed) || typed instanceof Interval || typed.constructor === Object)) return;
  cx.use(LINKS).sources.set(typed, form);
  watch(cx, {
    form,
    refresh(): void {
      machineOf(cx).step(1);
      if (!key.type.test(form)) return;
      if (Array.isArray(typed)) typed.length = 0;
      Object.assign(typed, key.type.decode(form));
    },
  });
}
