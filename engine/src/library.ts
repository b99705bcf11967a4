import { type Compilation, DIALECTS, once } from './base/index.ts';
import {
  BINDING_DEFINITIONS,
  provideSchemeEngravers,
  provideUnsupportedNames,
} from './bindings/index.ts';
import { DRAWING_DEFINITIONS } from './drawing/index.ts';
import { FONT_DEFINITIONS } from './fonts/index.ts';
import { CATALOGUE, CORE_ITERATORS, Callback, type Catalogue } from './interpret/index.ts';
import { PAPER_DEFINITIONS, PLACEMENT_DEFINITIONS } from './layout/index.ts';
import { MUSIC_DEFINITIONS } from './music/index.ts';
import { listNames } from './name-listing.ts';
import { NOTATIONS, defaultOutputs } from './notation/index.ts';
import { type Definition, LIBRARY, SCHEME_DEFINITIONS, define } from './scheme/index.ts';
import { BUILT_IN_INCLUDES, SYNTAX_DEFINITIONS } from './syntax/index.ts';

function byName<T extends { readonly name: string }>(items: readonly T[]): Map<string, T> {
  const named = new Map<string, T>();
  for (const item of items) named.set(item.name, item);
  return named;
}

export const catalogue: () => Catalogue = once(() => ({
  grobs: byName(NOTATIONS.flatMap((notation) => notation.grobs ?? [])),
  engravers: byName(NOTATIONS.flatMap((notation) => notation.engravers ?? [])),
  iterators: new Map(
    [CORE_ITERATORS, ...NOTATIONS.map((notation) => notation.iterators ?? {})].flatMap(
      Object.entries,
    ),
  ),
  preparations: NOTATIONS.flatMap((notation) => notation.prepare ?? []),
}));

/** The callbacks in the grobs' defaults. They are gathered when a name with a colon is not found. */
const defaultCallbacks = once((): ReadonlyMap<string, Definition> => {
  const types = [...catalogue().grobs.values()];
  const callbacks = DIALECTS.toReversed().flatMap((dialect) =>
    types.flatMap((type) => type.defaultsIn(dialect).filter(Boolean)),
  );
  return byName(callbacks.filter((value) => value instanceof Callback));
});

/** Files name engravers as Scheme variables too: `\consists #Measure_counter_engraver`. */
function engraverVariable(name: string): Definition | undefined {
  const isEngraver = name.endsWith('_engraver') && catalogue().engravers.has(name);
  return isEngraver ? define(name, () => name) : undefined;
}

class Library extends Map<string, Definition> {
  override get(name: string): Definition | undefined {
    const own = super.get(name);
    if (own) return own;
    return name.includes(':') ? defaultCallbacks().get(name) : engraverVariable(name);
  }
}

/** The built-in bindings, stage by stage. No name stands in two places. */
export function definitionLists(): (readonly Definition[])[] {
  return [
    SCHEME_DEFINITIONS,
    MUSIC_DEFINITIONS,
    FONT_DEFINITIONS,
    DRAWING_DEFINITIONS,
    SYNTAX_DEFINITIONS,
    BINDING_DEFINITIONS,
    PLACEMENT_DEFINITIONS,
    PAPER_DEFINITIONS,
    defaultOutputs(NOTATIONS),
    ...NOTATIONS.map((notation) => notation.definitions ?? []),
  ];
}

export const library: () => ReadonlyMap<string, Definition> = once(() => {
  const all = new Library();
  for (const list of definitionLists())
    for (const definition of list) all.set(definition.name, definition);
  return all;
});

const includes = once(
  () => new Map(NOTATIONS.flatMap((notation) => Object.entries(notation.includes ?? {}))),
);

/** Hands a compilation all that is built in: bindings, grobs, engravers and include files. */
export function provideLibrary(cx: Compilation): void {
  cx.provide(LIBRARY, library());
  cx.provide(CATALOGUE, catalogue());
  cx.provide(BUILT_IN_INCLUDES, includes());
  for (const notation of NOTATIONS) notation.provide?.(cx);
  provideSchemeEngravers(cx);
  provideUnsupportedNames(cx);
  listNames(cx, library());
}
