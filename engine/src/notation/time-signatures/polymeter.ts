import type { Compilation } from '../../base/index.ts';
import { alias, consists, removes } from '../../interpret/index.ts';
import { ContextDefinition, syntaxFunction } from '../../music/index.ts';
import { type Definition, T, machineOf } from '../../scheme/index.ts';

const TIME_KEEPER = 'Timing_translator';

/** Changes the context definitions of the `\layout` or `\midi` block that is being read. */
function keepTimeInStaves(cx: Compilation): void {
  const { module } = machineOf(cx);
  for (const { value } of module.variables.values()) {
    if (!(value instanceof ContextDefinition)) continue;
    if (value.isAlias('Score')) module.define(value.name, value.modified(removes(TIME_KEEPER)));
    if (value.isAlias('Staff')) {
      module.define(value.name, value.modified([...consists(TIME_KEEPER), alias('Timing')]));
    }
  }
}

export const ENABLE_POLYMETER: Definition = syntaxFunction(
  'enablePolymeter',
  'Gives each staff a metre of its own.',
  [],
  T.void,
  keepTimeInStaves,
);
