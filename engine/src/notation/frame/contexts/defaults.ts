import type { Compilation } from '../../../base/index.ts';
import { type ContextOperation, OutputDefinition, lookupNamed } from '../../../music/index.ts';
import { type Definition, define } from '../../../scheme/index.ts';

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

/** The default layout with more settings for some of its contexts. */
export function layoutWith(
  settings: Readonly<Record<string, readonly ContextOperation[]>>,
): Definition {
  return define('$defaultlayout', (cx) => {
    const layout = outputCopy(cx, '$defaultlayout');
    for (const [name, operations] of Object.entries(settings))
      changeContext(layout, name, operations);
    return layout;
  });
}
