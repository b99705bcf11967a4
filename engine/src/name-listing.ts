// The option `list-names`, from which the farm learns what its cases leave out.
import type { Compilation } from './base/index.ts';
import { MarkupCommand, MarkupListCommand } from './drawing/index.ts';
import {
  CATALOGUE,
  CONTEXT_KEYS,
  type EngraverType,
  GROB_KEYS,
  PROPERTY_WATCH,
} from './interpret/index.ts';
import { ContextMod, Music, MusicFunction } from './music/index.ts';
import type { Definition } from './scheme/index.ts';

const COMMAND_KINDS = [Music, MusicFunction, ContextMod, MarkupCommand, MarkupListCommand];

function commandsOf(cx: Compilation, definitions: Iterable<Definition>): string[] {
  return [...definitions]
    .map((each) => ({ each, word: each.name.replace(/-markup(-list)?$/, '') }))
    .filter(({ each, word }) => word !== each.name || /^[A-Za-z]+$/.test(word))
    .filter(({ each }) => COMMAND_KINDS.some((kind) => each.valueIn(cx) instanceof kind))
    .map(({ word }) => `\\${word}`);
}

function listKnown(cx: Compilation, definitions: Iterable<Definition>): void {
  const { grobs, engravers } = cx.use(CATALOGUE);
  const known = {
    grobs: grobs.keys(),
    engravers: engravers.keys(),
    commands: commandsOf(cx, definitions),
    properties: [...GROB_KEYS.byName.keys(), ...CONTEXT_KEYS.byName.keys()],
  };
  for (const [kind, names] of Object.entries(known))
    cx.diagnostics.message(`known ${kind}: ${[...new Set(names)].sort().join(' ')}`);
}

/** Logs each engraver when it is first put into a context, and each grob when it first computes. */
function listUsed(cx: Compilation): void {
  const listed = new Set<string>();
  const list = (kind: string, name: string): void => {
    if (!listed.has(name)) cx.diagnostics.message(`used ${kind}: ${name}`);
    listed.add(name);
  };
  const watch = cx.use(PROPERTY_WATCH);
  const { onComputed } = watch;
  watch.onComputed = (grob, key, value) => {
    list('grobs', grob.name);
    onComputed?.(grob, key, value);
  };
  const catalogue = cx.use(CATALOGUE);
  const engravers = new Map<string, EngraverType>();
  for (const [name, type] of catalogue.engravers) {
    const create: EngraverType['create'] = (context) => {
      list('engravers', name);
      return type.create(context);
    };
    engravers.set(name, { ...type, create });
  }
  cx.provide(CATALOGUE, { ...catalogue, engravers });
}

export function listNames(cx: Compilation, library: ReadonlyMap<string, Definition>): void {
  const wanted = cx.option('list-names');
  if (wanted === 'known') listKnown(cx, library.values());
  else if (wanted) listUsed(cx);
}
