import type { Compilation } from '../../base/index.ts';
import { evaluate } from '../compiler/compile.ts';
import { badSyntax, nameIn, partsOf } from '../compiler/scope.ts';
import { SchemeError } from '../errors.ts';
import { machineOf } from '../machine.ts';
import { LIBRARY, Module, type Variable } from '../module.ts';
import { T, as } from '../type.ts';
import { Keyword, Pair, type Scm, Sym, sym } from '../values.ts';
import { comesWithGuile } from './built-in.ts';
import { type ModuleName, findModule, requireModule, shownName } from './registry.ts';

/** Some of another module's variables, perhaps under other names. */
class Selection extends Module {
  constructor(
    private readonly source: Module,
    private readonly originals: ReadonlyMap<string, string>,
  ) {
    super();
  }

  override variable(name: string): Variable | undefined {
    const original = this.originals.get(name);
    return original === undefined ? undefined : this.source.variable(original);
  }
}

export function moduleNameIn(part: Scm, form: Scm): ModuleName {
  return partsOf(part, form, 1).map((word) => nameIn(word, form).name);
}

/** `#:select`, or `:select` as older files write it. */
export function optionName(part: Scm, form: Scm): string {
  if (part instanceof Keyword) return part.name;
  if (part instanceof Sym && part.name.startsWith(':')) return part.name.slice(1);
  throw badSyntax(form, 'a keyword is expected');
}

/** `name` or `(name . new-name)`, as the pair of both names. */
export function renamingIn(part: Scm, form: Scm): [own: string, shown: string] {
  const [own, shown] = part instanceof Pair ? [part.car, part.cdr] : [part, part];
  return [nameIn(own, form).name, nameIn(shown, form).name];
}

/** What a module shows to those that use it. The library shows everything. */
export function interfaceOf(cx: Compilation, module: Module): Module {
  return module === machineOf(cx).library ? module : module.exports;
}

function renamerOf(
  cx: Compilation,
  options: Map<string, Scm>,
  form: Scm,
): (name: string) => string {
  const prefix = options.get('prefix');
  if (prefix !== undefined) return (name) => nameIn(prefix, form).name + name;
  const stated = options.get('renamer');
  if (stated === undefined) return (name) => name;
  const rename = as(T.procedure, evaluate(cx, stated, machineOf(cx).module));
  if (!rename) throw badSyntax(form, 'a renamer must be a procedure');
  return (name) => nameIn(rename.apply(cx, [sym(name)]), form).name;
}

function select(cx: Compilation, source: Module, options: Map<string, Scm>, form: Scm): Module {
  const listed = (option: string): [string, string][] | undefined => {
    const names = options.get(option);
    return names === undefined ? undefined : partsOf(names, form).map((n) => renamingIn(n, form));
  };
  const chosen = listed('select');
  const missing = chosen?.find(([own]) => !source.variables.has(own) && !source.variable(own));
  if (missing) throw new SchemeError('misc-error', `no binding \`${missing[0]}' in the module`);
  const all = source === machineOf(cx).library ? cx.use(LIBRARY) : source.variables;
  const hidden = new Set(listed('hide')?.map(([own]) => own));
  const rename = renamerOf(cx, options, form);
  const names = (chosen ?? [...all.keys()].map((name) => [name, name]))
    .filter(([own]) => !hidden.has(own))
    .map(([own, shown]): [string, string] => [rename(shown), own]);
  // What keeps its name in the library is seen anyway, and must not hide other imports.
  const isNews = ([shown, own]: [string, string]): boolean =>
    all === source.variables || shown !== own;
  return new Selection(source, new Map(names.filter(isNews)));
}

/** Carries out one clause of `use-modules`: `(a b)` or `((a b) #:select (c) #:prefix d:)`. */
export function useModule(cx: Compilation, user: Module, clause: Scm, form: Scm): void {
  const hasOptions = clause instanceof Pair && clause.car instanceof Pair;
  const [stated, ...rest] = hasOptions ? partsOf(clause, form) : [clause];
  const name = moduleNameIn(stated, form);
  if (comesWithGuile(name) && !findModule(cx, name)) {
    return cx.diagnostics.unsupported(`the Scheme module ${shownName(name)}`, machineOf(cx).site);
  }
  const shown = interfaceOf(cx, requireModule(cx, name));
  const options = new Map<string, Scm>();
  if (rest.length % 2 === 1) throw badSyntax(form);
  for (let i = 0; i < rest.length; i += 2) options.set(optionName(rest[i], form), rest[i + 1]);
  if (options.size > 0) user.import(select(cx, shown, options, form));
  else if (shown !== machineOf(cx).library) user.import(shown);
}
