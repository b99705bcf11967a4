import type { Compilation } from '../base/index.ts';
import { Procedure, type Scm, SchemeError, machineOf } from '../scheme/index.ts';

/** The value that a name has where the input now stands. */
export function lookupNamed(cx: Compilation, name: string): Scm | undefined {
  cx.witness?.note(name, (later) => lookupNamed(later, name));
  return machineOf(cx).fileScope.lookup(name);
}

/** Calls a procedure that a later stage defines, or that a file may replace. */
export function callNamed(cx: Compilation, name: string, args: readonly Scm[]): Scm {
  const procedure = lookupNamed(cx, name);
  if (procedure instanceof Procedure) return procedure.apply(cx, args);
  throw new SchemeError('unbound-variable', `\`${name}' is not a procedure`, cx.location);
}
