import { type Compilation, Slot, service } from '../base/index.ts';
import type { Scm } from './values.ts';

/** A built-in binding. Its value is made when a compilation first looks the name up. */
export interface Definition {
  readonly name: string;
  valueIn(cx: Compilation): Scm;
}

/** A binding whose value is made once in each compilation that uses it. */
export function define(name: string, valueIn: (cx: Compilation) => Scm): Definition {
  return { name, valueIn };
}

/** All built-in bindings by name: Scheme's own, and those of every stage and notation. */
export const LIBRARY: Slot<ReadonlyMap<string, Definition>> = service('library');

/** Whether LilyPond or Guile binds a name that the library does not. */
export const UNSUPPORTED_NAMES: Slot<(name: string) => boolean> = new Slot(() => () => false);

export class Variable {
  constructor(public value: Scm | undefined) {}
}

/** A table of variables: a file's top level, a header, an output definition. */
export class Module {
  readonly variables = new Map<string, Variable>();

  /** `uses` are searched, in order, for the names that this module does not bind. */
  constructor(public uses: readonly Module[] = []) {}

  variable(name: string): Variable | undefined {
    const own = this.variables.get(name);
    if (own?.value !== undefined) return own;
    for (const module of this.uses) {
      const found = module.variable(name);
      if (found) return found;
    }
    return undefined;
  }

  lookup(name: string): Scm | undefined {
    return this.variable(name)?.value;
  }

  /** The value that this module itself binds. */
  own(name: string): Scm | undefined {
    return this.variables.get(name)?.value;
  }

  define(name: string, value: Scm): void {
    const own = this.variables.get(name);
    if (own) own.value = value;
    else this.variables.set(name, new Variable(value));
  }

  /** Takes over the other module's own bindings, as new variables. */
  copyFrom(other: Module): this {
    for (const [name, { value }] of other.variables) {
      if (value !== undefined) this.define(name, value);
    }
    return this;
  }
}
