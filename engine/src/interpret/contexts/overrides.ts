import type { Dialect } from '../../base/index.ts';
import type { Key } from '../../music/index.ts';
import { type Scm, withEntry } from '../../scheme/index.ts';
import { Callback } from '../grobs/callback.ts';
import type { GrobType } from '../grobs/grob-type.ts';
import { Transformer } from '../grobs/transformer.ts';

/** One `\override`. With a path, `data` is the Scheme value of an entry in a nested list. */
export interface Override {
  readonly key: Key<unknown>;
  readonly path: readonly string[];
  readonly data: unknown;
  /** Whether it was given as a real with a whole value, such as 2.0. */
  readonly isReal?: boolean;
}

/** The keys that such overrides have set, for the few tables of defaults that have any. */
const REALS = new WeakMap<readonly unknown[], ReadonlySet<Key<unknown>>>();

export function holdsReal(defaults: readonly unknown[], key: Key<unknown>): boolean {
  return REALS.get(defaults)?.has(key) ?? false;
}

function noteReals(
  merged: readonly unknown[],
  inherited: readonly unknown[],
  overrides: readonly Override[],
): void {
  const before = REALS.get(inherited);
  if (!before && !overrides.some((each) => each.isReal)) return;
  const reals = new Set(before);
  for (const { key, isReal } of overrides) {
    if (isReal) reals.add(key);
    else reals.delete(key);
  }
  REALS.set(merged, reals);
}

interface Stack {
  readonly overrides: Override[];
  /** The result of applying them to `inherited`. */
  merged: readonly unknown[] | undefined;
  inherited: readonly unknown[] | undefined;
}

/** A property's data with one override applied. */
export function overridden(current: unknown, { key, path, data }: Override): unknown {
  if (path.length === 0)
    return data instanceof Transformer ? data.over(key, current ?? undefined) : data;
  const nest = (entries: unknown): Scm => withEntry(entries as Scm, path, data as Scm);
  if (!(current instanceof Callback)) return nest(current ?? undefined);
  return new Callback(
    current.name,
    key,
    (grob) => nest(current.compute(grob)),
    (grob, start, end) => nest(current.estimate?.(grob, start, end)),
  );
}

/** The grob overrides of one context, on top of those of its parent. */
export class Overrides {
  parent: Overrides | undefined;
  private readonly stacks = new Map<string, Stack>();

  /** All the contexts of a score share the names of the types that any of them has overridden. */
  constructor(
    private readonly overriddenTypes: Set<string>,
    private readonly dialect: Dialect,
  ) {}

  defaultsOf(type: GrobType): readonly unknown[] {
    return this.overriddenTypes.has(type.name) ? this.merged(type) : type.defaultsIn(this.dialect);
  }

  /** Whether any override of the type is in force here. */
  touches(type: GrobType): boolean {
    return this.defaultsOf(type) !== type.defaultsIn(this.dialect);
  }

  private merged(type: GrobType): readonly unknown[] {
    const inherited = this.parent ? this.parent.merged(type) : type.defaultsIn(this.dialect);
    const stack = this.stacks.get(type.name);
    if (!stack || stack.overrides.length === 0) return inherited;
    if (!stack.merged || stack.inherited !== inherited) {
      const merged = inherited.slice();
      for (const override of stack.overrides) {
        merged[override.key.id] = overridden(merged[override.key.id], override);
      }
      noteReals(merged, inherited, stack.overrides);
      stack.merged = merged;
      stack.inherited = inherited;
    }
    return stack.merged;
  }

  push(grob: string, override: Override): void {
    let stack = this.stacks.get(grob);
    if (!stack) {
      stack = { overrides: [], merged: undefined, inherited: undefined };
      this.stacks.set(grob, stack);
      this.overriddenTypes.add(grob);
    }
    stack.overrides.push(override);
    stack.merged = undefined;
  }

  /** Takes back the latest override of that property, and gives it. */
  pop(grob: string, key: Key<unknown>, path: readonly string[] = []): Override | undefined {
    const latest = this.stacks
      .get(grob)
      ?.overrides.findLast((each) => each.key === key && each.path.join() === path.join());
    if (latest) this.remove(grob, latest);
    return latest;
  }

  remove(grob: string, override: Override): void {
    const stack = this.stacks.get(grob);
    const index = stack?.overrides.lastIndexOf(override) ?? -1;
    if (!stack || index < 0) return;
    stack.overrides.splice(index, 1);
    stack.merged = undefined;
  }
}
