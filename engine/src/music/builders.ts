import type { Direction } from '../base/index.ts';
import type { Procedure, Scm } from '../scheme/index.ts';
import type { Key } from './key.ts';
import { M } from './music-properties.ts';
import type { MusicName } from './music-types.ts';
import { type Music, music } from './music.ts';

export function sequential(elements: readonly Music[]): Music {
  return music('SequentialMusic', M.elements.is(elements));
}

export function simultaneous(elements: readonly Music[]): Music {
  return music('SimultaneousMusic', M.elements.is(elements));
}

/** `\context Type = id music`. The type `Bottom` is the innermost context, whatever it is. */
export function inContext(type: string, element: Music, id?: string): Music {
  const specified = music('ContextSpeccedMusic', M.contextType.is(type), M.element.is(element));
  return specified.set(M.contextId, id);
}

export function applyContext(procedure: Procedure): Music {
  return music('ApplyContext', M.procedure.is(procedure));
}

export function spanEvent(name: MusicName, direction: Direction): Music {
  return music(name, M.spanDirection.is(direction));
}

/** `\set Context.property = value` */
export function setProperty<Value>(context: string, key: Key<Value>, value: Value): Music {
  const set = music('PropertySet', M.symbol.is(key.name), M.value.is(key.type.encode(value)));
  return inContext(context, set);
}

export function unsetProperty(context: string, key: Key<unknown>): Music {
  return inContext(context, music('PropertyUnset', M.symbol.is(key.name)));
}

/** `\temporary \override Context.Grob.path = value`, with the value in its Scheme form. */
export function pushProperty(
  context: string,
  grob: string,
  path: readonly string[],
  value: Scm,
): Music {
  const settings = [M.symbol.is(grob), M.grobPropertyPath.is(path), M.grobValue.is(value)];
  return inContext(context, music('OverrideProperty', ...settings));
}

/** `\override Context.Grob.path = value`, with the value in its Scheme form. */
export function overridePath(
  context: string,
  grob: string,
  path: readonly string[],
  value: Scm,
): Music {
  const specified = pushProperty(context, grob, path, value);
  specified.get(M.element)?.set(M.popFirst, true);
  return specified;
}

/** `\override Context.Grob.property = value`. A procedure is a callback; `false` unsets. */
export function overrideProperty<Value>(
  context: string,
  grob: string,
  key: Key<Value>,
  value: Value | Procedure | false,
): Music {
  return overridePath(context, grob, [key.name], key.encode(value));
}

export function revertProperty(context: string, grob: string, ...path: string[]): Music {
  const revert = music('RevertProperty', M.symbol.is(grob), M.grobPropertyPath.is(path));
  return inContext(context, revert);
}
