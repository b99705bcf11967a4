import { type Compilation, Slot } from '../../base/index.ts';
import { goopsDefinitions } from '../goops/definitions.ts';
import { machineOf } from '../machine.ts';
import { type Definition, Module } from '../module.ts';
import { bitDefinitions } from './bits.ts';
import { commonListDefinitions } from './common-list.ts';
import { hashTableDefinitions } from './hash-tables.ts';
import { queueDefinitions } from './queues.ts';
import { vectorDefinitions } from './vectors.ts';

/** The modules whose bindings are in the library, which every file sees without asking. */
const IN_LIBRARY =
  /^\((guile|guile-user|lily( .*)?|scm .*|srfi srfi-(1|2|6|8|9|11|13|14|16|26|39)|ice-9 (regex|format|match|optargs|receive|rdelim|pretty-print|curried-definitions|control|hash-table|string-fun|textual-ports|and-let-star|list|copy-tree|ftw|syncase))\)$/;

/** The first words of the modules that come with Guile. */
const GUILE_FAMILIES = new Set(
  'ice-9 srfi rnrs oop system sxml texinfo web language statprof'.split(' '),
);

function keptApart(path: string[], definitions: (cx: Compilation) => Definition[]): Slot<Module> {
  return new Slot((cx) => {
    const module = new Module([machineOf(cx).library]);
    module.path = path;
    for (const definition of definitions(cx)) {
      module.define(definition.name, definition.valueIn(cx));
      module.export(definition.name);
    }
    return module;
  });
}

/** Their names, such as `make` and `union`, are too common to be bound unasked. */
const KEPT_APART: ReadonlyMap<string, Slot<Module>> = new Map([
  ['(oop goops)', keptApart(['oop', 'goops'], (cx) => goopsDefinitions(cx))],
  ['(ice-9 common-list)', keptApart(['ice-9', 'common-list'], () => commonListDefinitions())],
  ['(ice-9 q)', keptApart(['ice-9', 'q'], queueDefinitions)],
  ['(srfi srfi-43)', keptApart(['srfi', 'srfi-43'], vectorDefinitions)],
  ['(srfi srfi-60)', keptApart(['srfi', 'srfi-60'], bitDefinitions)],
  ['(srfi srfi-69)', keptApart(['srfi', 'srfi-69'], hashTableDefinitions)],
]);

export function builtInModule(cx: Compilation, name: string): Module | undefined {
  const apart = KEPT_APART.get(name);
  if (apart) return cx.use(apart);
  return IN_LIBRARY.test(name) ? machineOf(cx).library : undefined;
}

export function comesWithGuile(name: readonly string[]): boolean {
  return GUILE_FAMILIES.has(name[0]);
}
