import { type Compilation, type Digest, Slot, service } from '../base/index.ts';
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
export const LIBRARY: Slot<ReadonlyMap<string, Definition>> = service('library', 'scratch');

/** Why the library does not bind a name that LilyPond or Guile does. */
export const UNSUPPORTED_NAMES: Slot<(name: string) => string | undefined> = new Slot(
  () => () => undefined,
);

export class Variable {
  constructor(public value: Scm | undefined) {}
}

const NO_MODULES: readonly Module[] = [];

/** A table of variables: a file's top level, a header, an output definition, a library. */
export class Module {
  readonly variables = new Map<string, Variable>();
  /** What `use-modules` has brought in, the latest first. It hides what `uses` bind. */
  imports: readonly Module[] = NO_MODULES;
  /** The words of its name, if `define-module` made it. */
  path: readonly string[] | undefined;
  private shown: Module | undefined;

  /** `uses` are searched, in order, for the names that this module does not bind. */
  constructor(public uses: readonly Module[] = []) {}

  variable(name: string): Variable | undefined {
    const own = this.variables.get(name);
    if (own?.value !== undefined) return own;
    for (const module of this.imports) {
      const found = module.variable(name);
      if (found) return found;
    }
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

  /** The variables that it exports. They are its own, not copies. */
  get exports(): Module {
    return (this.shown ??= Object.assign(new Module(), { path: this.path }));
  }

  /** A name may be exported before it is defined. */
  export(name: string, shownAs: string = name): void {
    const own = this.variables.get(name) ?? new Variable(undefined);
    this.variables.set(name, own);
    this.exports.variables.set(shownAs, own);
  }

  import(other: Module): void {
    if (!this.imports.includes(other)) this.imports = [other, ...this.imports];
  }

  describe(): string {
    return this.path ? `#<directory (${this.path.join(' ')})>` : '#<module>';
  }

  /** Takes over the other module's own bindings, as new variables. */
  copyFrom(other: Module): this {
    for (const [name, { value }] of other.variables) {
      if (value !== undefined) this.define(name, value);
    }
    return this;
  }

  digestInto(digest: Digest): void {
    for (const [name, { value }] of this.variables) digest.text(name).add(value);
    digest.addAll(this.imports).addAll(this.uses);
  }
}
