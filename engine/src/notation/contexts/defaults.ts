import type { Compilation } from '../../base/index.ts';
import { type ContextOperation, OutputDefinition, lookupNamed } from '../../music/index.ts';

/** A copy of the paper or the layout that the file now starts from, for an include to change. */
export function outputCopy(
  cx: Compilation,
  name: '$defaultlayout' | '$defaultpaper',
): OutputDefinition {
  const current = lookupNamed(cx, name);
  if (current instanceof OutputDefinition) return current.clone();
  return new OutputDefinition(name === '$defaultpaper' ? 'paper' : 'layout');
}

/** `\context { \Name ... }` in a layout. */
export function changeContext(
  layout: OutputDefinition,
  name: string,
  operations: readonly ContextOperation[],
): void {
  const definition = layout.context(name);
  if (definition) layout.set(name, definition.modified(operations));
}
