import type { ContextOperation, Key, PropertyOperation } from '../../music/index.ts';
import type { Procedure, Scm } from '../../scheme/index.ts';

/** `property = value` in a context's definition. */
export function assign<Value>(key: Key<Value>, value: NoInfer<Value> | false): PropertyOperation {
  return { kind: 'assign', property: key.name, value: key.encode(value) };
}

/** `\override Grob.property = value` in a context's definition; `false` unsets. */
export function push<Value>(
  grob: string,
  key: Key<Value>,
  value: NoInfer<Value> | Procedure | false,
): PropertyOperation {
  return { kind: 'push', grob, path: [key.name], value: key.encode(value) };
}

/** `\override Grob.property.path = value`, with the value in its Scheme form. */
export function pushNested(
  grob: string,
  key: Key<Scm>,
  path: readonly string[],
  value: Scm,
): PropertyOperation {
  return { kind: 'push', grob, path: [key.name, ...path], value };
}

export function consists(...engravers: string[]): ContextOperation[] {
  return engravers.map((engraver) => ({ kind: 'consists', engraver }));
}

export function removes(...engravers: string[]): ContextOperation[] {
  return engravers.map((engraver) => ({ kind: 'remove', engraver }));
}

export function accepts(...names: string[]): ContextOperation[] {
  return names.map((name) => ({ kind: 'accepts', name }));
}

export function denies(...names: string[]): ContextOperation[] {
  return names.map((name) => ({ kind: 'denies', name }));
}

export function alias(name: string): ContextOperation {
  return { kind: 'alias', name };
}

export function defaultChild(name: string): ContextOperation {
  return { kind: 'default-child', name };
}
