import { type Location, didYouMean } from '../../base/index.ts';
import { type Key, type PropertyOperation, shareForm, shareOverride } from '../../music/index.ts';
import { Flonum, type Scm } from '../../scheme/index.ts';
import { CATALOGUE } from '../catalogue.ts';
import { admitGrobData } from '../grobs/callback.ts';
import type { Grob } from '../grobs/grob.ts';
import { CONTEXT_KEY_REGISTRY, GROB_KEY_REGISTRY } from '../properties/custom-keys.ts';
import type { Compilation } from '../../base/index.ts';
import { UNREAD_SETTINGS } from '../properties/unread-settings.ts';
import type { Context } from './context.ts';
import { type Override, overridden } from './overrides.ts';

type Undo = () => void;

/** Checks a property path and a value from the input; a fault warns and gives nothing. */
export function admitOverride(
  cx: Compilation,
  [name, ...path]: readonly string[],
  value: Scm,
  origin: Location | undefined,
): Override | undefined {
  const key = cx.use(GROB_KEY_REGISTRY).require(name, origin);
  if (!key) return undefined;
  cx.use(UNREAD_SETTINGS).noteSet(key, origin);
  const data = path.length > 0 ? value : admitGrobData(cx, key, value, origin);
  if (data !== value) shareOverride(cx, key, value, data);
  return data === undefined ? undefined : { key, path, data, isReal: value instanceof Flonum };
}

/** Sets a property of one grob, perhaps a nested one, from a Scheme value. */
export function tweakGrob(grob: Grob, path: readonly string[], value: Scm): void {
  const override = admitOverride(grob.cx, path, value, grob.origin);
  if (!override) return;
  grob.set(override.key, overridden(grob.data(override.key), override));
  if (override.isReal && override.path.length === 0)
    shareForm(grob.cx, grob, override.key, value, override.data);
}

function isGrobName(cx: Compilation, name: string, origin: Location | undefined): boolean {
  const { grobs } = cx.use(CATALOGUE);
  if (grobs.has(name)) return true;
  const hint = didYouMean(name, grobs.keys());
  if (origin) cx.diagnostics.unsupported(`the grob \`${name}'${hint}`, origin);
  return false;
}

/** `undefined` unsets the property. */
function write(context: Context, key: Key<unknown>, value: unknown): void {
  if (value === undefined) context.unset(key);
  else context.set(key, value);
}

/** Carries out a `\set`, `\override` or their opposite, and gives the way to take it back. */
export function applyOperation(context: Context, operation: PropertyOperation): Undo | undefined {
  const { cx, overrides } = context;
  const { origin } = operation;
  switch (operation.kind) {
    case 'assign':
    case 'unset': {
      const key = cx.use(CONTEXT_KEY_REGISTRY).require(operation.property, origin);
      if (!key) return undefined;
      const old = context.own(key);
      if (operation.kind === 'unset') write(context, key, undefined);
      else {
        cx.use(UNREAD_SETTINGS).noteSet(key, origin);
        const value = key.admit(cx, operation.value, origin);
        if (value !== undefined) write(context, key, value);
        shareForm(cx, context, key, operation.value, value);
      }
      return () => write(context, key, old);
    }
    case 'push': {
      if (!isGrobName(cx, operation.grob, origin)) return undefined;
      const override = admitOverride(cx, operation.path, operation.value, origin);
      if (!override) return undefined;
      overrides.push(operation.grob, override);
      return () => overrides.remove(operation.grob, override);
    }
    case 'pop': {
      const [name, ...path] = operation.path;
      const key = cx.use(GROB_KEY_REGISTRY).find(name);
      const popped = key && overrides.pop(operation.grob, key, path);
      return popped && (() => overrides.push(operation.grob, popped));
    }
    case 'apply':
      operation.procedure.apply(cx, [context]);
      return undefined;
  }
}
