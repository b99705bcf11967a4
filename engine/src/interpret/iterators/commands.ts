import { M, type Music, type PropertyOperation } from '../../music/index.ts';
import { NIL } from '../../scheme/index.ts';
import type { Context } from '../contexts/context.ts';
import { findNear } from '../contexts/creation.ts';
import { applyOperation } from '../contexts/operations.ts';
import { SimpleIterator } from './simple.ts';

function operationOf(music: Music): PropertyOperation {
  const { origin } = music;
  const symbol = music.get(M.symbol) ?? '';
  const single = music.get(M.grobProperty);
  const path = single ? [single] : (music.get(M.grobPropertyPath) ?? []);
  switch (music.name) {
    case 'PropertySet':
      return { kind: 'assign', property: symbol, value: music.get(M.value) ?? NIL, origin };
    case 'PropertyUnset':
      return { kind: 'unset', property: symbol, origin };
    case 'OverrideProperty':
      return { kind: 'push', grob: symbol, path, value: music.get(M.grobValue) ?? NIL, origin };
    default:
      return { kind: 'pop', grob: symbol, path, origin };
  }
}

/** `\set`, `\unset`, `\override` and `\revert`. */
export class PropertyIterator extends SimpleIterator {
  protected override play(): void {
    const { context, music } = this;
    const operation = operationOf(music);
    const isOnce = music.get(M.once);
    if (operation.kind === 'push' && music.get(M.popFirst) && !isOnce) {
      applyOperation(context, { kind: 'pop', grob: operation.grob, path: operation.path });
    }
    const undo = applyOperation(context, operation);
    if (operation.kind === 'assign') context.setAt.set(operation.property, music.origin);
    if (undo && isOnce) context.interpretation.afterTimestep(undo);
    context.interpretation.observeOperation?.(context, music);
  }
}

export class ApplyContextIterator extends SimpleIterator {
  protected override play(): void {
    const { cx } = this.context;
    cx.location = this.music.origin ?? cx.location;
    this.music.get(M.procedure)?.apply(cx, [this.context]);
  }
}

/** Hangs the voice of `from` under another context of that type. Gives a problem, if any. */
function changeContext(from: Context, type: string, id: string): string | undefined {
  let moved = from;
  while (moved.parent && !moved.parent.definition.isAlias(type)) moved = moved.parent;
  const home = moved.parent ?? (from.definition.isAlias(type) ? from : undefined);
  if (!home) return `cannot find context to change from: ${type}`;
  const target = findNear(home, { type, id });
  if (!target) return `cannot find context to change to: ${type} = ${id}`;
  // Before its first note a staff has no voice yet, and so nothing to move.
  if (!moved.parent) return undefined;
  if (target !== moved.parent && !target.isWithin(moved)) moved.moveTo(target);
  return undefined;
}

/** `\change` */
export class ChangeIterator extends SimpleIterator {
  protected override play(): void {
    const { context, music } = this;
    const type = music.get(M.changeToType) ?? 'Staff';
    const problem = changeContext(context, type, music.get(M.changeToId) ?? '');
    if (problem) context.cx.diagnostics.warning(problem, music.origin);
  }
}
