import { type Compilation, appendTo, dialectOf, once } from '../../../base/index.ts';
import type { ContextPart, Notation } from '../../../interpret/index.ts';
import { unitVariables } from '../../../layout/index.ts';
import {
  ContextDefinition,
  type ContextOperation,
  OutputDefinition,
  type OutputKind,
} from '../../../music/index.ts';
import { type Definition, define, sym } from '../../../scheme/index.ts';
import { OUTLINES, outlineOperations } from './structure.ts';
import { engraversByContext } from './turns.ts';

export { changeContext, layoutWith, outputCopy } from './defaults.ts';

/** The built-in contexts of one kind of output: their outlines with each notation's settings. */
function defaultOutput(
  kind: OutputKind,
  engravers: ReadonlyMap<string, string[]>,
  allParts: readonly ContextPart[],
): OutputDefinition {
  const output = new OutputDefinition(kind);
  const parts = new Map<string, ContextPart[]>();
  for (const part of allParts) {
    if ((part.output ?? 'layout') === kind) appendTo(parts, part.name, part);
  }
  const build = (name: string): ContextDefinition => {
    const known = output.context(name);
    if (known) return known;
    const own = parts.get(name) ?? [];
    const basedOn = OUTLINES[name]?.basedOn ?? own.find((part) => part.basedOn)?.basedOn;
    const outline: readonly ContextOperation[] =
      name in OUTLINES ? outlineOperations(name, kind) : [{ kind: 'context-name', name }];
    const bare = (basedOn ? build(basedOn) : new ContextDefinition()).modified(outline);
    bare.consists = engravers.get(name) ?? bare.consists;
    const definition = bare.modified(own.flatMap((part) => part.operations));
    output.set(name, definition);
    return definition;
  };
  for (const [name, { isForPagesOnly }] of Object.entries(OUTLINES)) {
    if (kind !== 'midi' || !isForPagesOnly) build(name);
  }
  for (const name of parts.keys()) build(name);
  for (const [name, value] of Object.entries(unitVariables())) output.set(name, value);
  output.set('output-def-kind', sym(kind));
  return output;
}

/** `$defaultlayout` and `$defaultmidi`, as these notations furnish them. */
export function defaultOutputs(notations: readonly Notation[]): Definition[] {
  // Made anew for each: Scheme may change a list in place, and MIDI must not see what a page did.
  const parts = (cx: Compilation): ContextPart[] => {
    const all = notations.flatMap((notation) => notation.contexts?.(cx) ?? []);
    const own = all.filter(({ dialect }) => dialect === dialectOf(cx));
    return [...all.filter(({ dialect }) => !dialect), ...own];
  };
  return (['layout', 'midi'] as const).map((kind) => {
    const engravers = once(() =>
      engraversByContext(
        notations.flatMap((notation) => notation.engravers ?? []),
        kind,
      ),
    );
    return define(`$default${kind}`, (cx) => defaultOutput(kind, engravers(), parts(cx)));
  });
}
