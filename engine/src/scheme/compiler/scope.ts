import type { Compilation, Location } from '../../base/index.ts';
import { SchemeError, quoteValue } from '../errors.ts';
import { isList, listFrom, toArray } from '../lists.ts';
import type { Machine } from '../machine.ts';
import type { Definition, Module } from '../module.ts';
import { Pair, type SchemeObject, type Scm, SourcePair, Sym } from '../values.ts';

/** The values of one scope's variables. Slot 0 holds the frame of the scope around it. */
export type Frame = Scm[];

/** A compiled expression. */
export type Code = (frame: Frame) => Scm;

/** A name that a hygienic macro put into its expansion: it means what it meant at the macro. */
export class Alias extends Sym {
  /** The module in which the expansion itself defines the name, if it does. */
  definedIn: Module | undefined;

  constructor(
    readonly original: Sym,
    readonly scope: Scope,
    readonly renaming: Renaming = new Renaming(),
  ) {
    super(original.name);
  }
}

/** The aliases of one use of a macro: the same name always gets the same one. */
export class Renaming {
  private readonly aliases = new Map<Sym, Alias>();

  of(name: Sym, scope: Scope): Alias {
    let alias = this.aliases.get(name);
    if (!alias) this.aliases.set(name, (alias = new Alias(name, scope, this)));
    return alias;
  }
}

/** Gives the form that a use of a macro stands for. `scope` is that of the use. */
type Expander = (form: Pair, cx: Compilation, scope: Scope) => Scm;

/** A keyword of the language. Built-in macros put the object itself at the head of a form. */
export abstract class Syntax implements Definition, SchemeObject {
  constructor(readonly name: string) {}

  valueIn(): Scm {
    return this;
  }

  describe(): string {
    return `#<syntax-transformer ${this.name}>`;
  }
}

export class SpecialForm extends Syntax {
  constructor(
    name: string,
    readonly compile: (form: Pair, scope: Scope, isTail: boolean) => Code,
  ) {
    super(name);
  }
}

export class Macro extends Syntax {
  constructor(
    name: string,
    readonly expand: Expander,
    /** For a macro whose name may also stand alone. */
    readonly expandName?: (name: Sym, cx: Compilation) => Scm,
    /** Whether `expand` also takes a `set!` of its name. */
    readonly isSettable: boolean = false,
  ) {
    super(name);
  }
}

/** A built-in macro. */
export function macro(name: string, expand: Expander): Macro {
  return new Macro(name, expand);
}

/** A variable of a frame, or one of a module. */
export type Binding = { readonly level: number; readonly slot: number } | Module;

/** What the compiler knows of the names in force. The outermost scope has no frame. */
export class Scope {
  readonly level: number;
  size: number = 1;
  private readonly names = new Map<Sym, number | Syntax>();

  constructor(
    readonly machine: Machine,
    readonly module: Module,
    readonly parent?: Scope,
  ) {
    this.level = parent ? parent.level + 1 : 0;
  }

  inner(names: readonly Sym[] = []): Scope {
    const scope = new Scope(this.machine, this.module, this);
    for (const name of names) scope.names.set(name, scope.size++);
    return scope;
  }

  /** The slot of a variable of this scope, which is added if it is new. */
  declare(name: Sym): number {
    const known = this.names.get(name);
    if (typeof known === 'number') return known;
    this.names.set(name, this.size);
    return this.size++;
  }

  declareSyntax(name: Sym, syntax: Syntax): void {
    if (this.parent) this.names.set(name, syntax);
    else this.declareInModule(name).define(name.name, syntax);
  }

  declareInModule(name: Sym): Module {
    if (name instanceof Alias) name.definedIn = this.module;
    return this.module;
  }

  resolve(name: Sym): Binding | Syntax {
    const found = this.names.get(name);
    if (typeof found === 'number') return { level: this.level, slot: found };
    if (found) return found;
    if (this.parent) return this.parent.resolve(name);
    if (name instanceof Alias && !name.definedIn) return name.scope.resolve(name.original);
    const module = (name instanceof Alias && name.definedIn) || this.module;
    const value = module.lookup(name.name);
    return value instanceof Syntax ? value : module;
  }

  /** The keyword at the head of a form, if there is one. */
  syntaxOf(form: Scm): Syntax | undefined {
    if (!(form instanceof Pair)) return undefined;
    const head = form.car instanceof Sym ? this.resolve(form.car) : form.car;
    return head instanceof Syntax ? head : undefined;
  }
}

export function isNamed(form: Scm | undefined, name: string): boolean {
  return form instanceof Sym && form.name === name;
}

export function placeOf(form: Scm): Location | undefined {
  return form instanceof SourcePair ? form.location : undefined;
}

export function badSyntax(form: Scm, problem: string = 'bad syntax'): SchemeError {
  return new SchemeError('syntax-error', `${problem} in form ${quoteValue(form)}`, placeOf(form));
}

/** The elements of a part of a form, which must be a list of a fitting length. */
export function partsOf(part: Scm, form: Scm, least: number = 0, most: number = Infinity): Scm[] {
  const parts = isList(part) ? toArray(part) : undefined;
  if (!parts || parts.length < least || parts.length > most) throw badSyntax(form);
  return parts;
}

export function operandsOf(form: Pair, least: number = 0, most: number = Infinity): Scm[] {
  return partsOf(form.cdr, form, least, most);
}

export function nameIn(part: Scm, form: Scm): Sym {
  if (part instanceof Sym) return part;
  throw badSyntax(form, `${quoteValue(part)} is not a name`);
}

/** Quoted data, with plain symbols in place of a macro's aliases. */
export function withoutAliases(datum: Scm): Scm {
  if (datum instanceof Alias) return withoutAliases(datum.original);
  if (Array.isArray(datum)) {
    const items = datum.map(withoutAliases);
    return items.some((item, i) => item !== datum[i]) ? items : datum;
  }
  if (!(datum instanceof Pair)) return datum;
  const items: Scm[] = [];
  let changed = false;
  let rest: Scm = datum;
  for (; rest instanceof Pair; rest = rest.cdr) {
    items.push(withoutAliases(rest.car));
    changed ||= items[items.length - 1] !== rest.car;
  }
  const tail = withoutAliases(rest);
  return changed || tail !== rest ? listFrom(items, tail) : datum;
}
