import type { Compilation } from '../../base/index.ts';
import { Keyword, type Scm, sym } from '../values.ts';
import { HashTable } from '../hash-table.ts';
import { moduleType as MODULE, variableType as VARIABLE } from '../library/environment.ts';
import { machineOf } from '../machine.ts';
import { type Definition, Module, Variable, define } from '../module.ts';
import { Primitive, alias, optional, orFalse, primitive, variadic } from '../primitive.ts';
import { T, listType } from '../type.ts';
import { exportNames, reExportNames } from './forms.ts';
import { interfaceOf } from './imports.ts';
import { ensureModule, findModule, knownModule, requireModule } from './registry.ts';

const MODULES = listType(MODULE, 'list?', 'list of modules');

/** `(resolve-module name [autoload] #:ensure ensure)` */
function resolveModule(cx: Compilation, rest: Scm[], name: readonly string[]): Module | undefined {
  const at = rest.findIndex((each) => each instanceof Keyword && each.name === 'ensure');
  const found = rest[0] === false ? knownModule(cx, name) : findModule(cx, name);
  return found ?? (at >= 0 && rest[at + 1] === false ? undefined : ensureModule(cx, name));
}

/** The library's own variables are seen everywhere, so it goes behind all that is imported. */
function use(cx: Compilation, module: Module, used: Module): void {
  if (used === module) return;
  if (used === machineOf(cx).library) module.uses = [...module.uses, used];
  else module.import(used);
}

function ownVariable(module: Module, name: string): Variable {
  const variable = module.variables.get(name) ?? new Variable(undefined);
  module.variables.set(name, variable);
  return variable;
}

export const MODULE_PROCEDURES: readonly Definition[] = [
  variadic('resolve-module', [T.symbols], T.any, orFalse(MODULE), resolveModule),
  primitive('resolve-interface', [T.symbols], MODULE, (cx, name) =>
    interfaceOf(cx, requireModule(cx, name)),
  ),
  primitive('module-public-interface', [MODULE], MODULE, interfaceOf),
  primitive('module-name', [MODULE], T.symbols, (_cx, module) => module.path ?? []),
  primitive('module-uses', [MODULE], MODULES, (_cx, { imports, uses }) => [...imports, ...uses]),
  primitive('module-use!', [MODULE, MODULE], T.void, use),
  primitive('module-use-interfaces!', [MODULE, MODULES], T.void, (cx, module, all) => {
    for (const used of all) use(cx, module, used);
  }),
  primitive('module-export!', [MODULE, T.array], T.void, (cx, module, names) =>
    exportNames(cx, module, [...names], names),
  ),
  alias('module-replace!', 'module-export!'),
  primitive('module-re-export!', [MODULE, T.array], T.void, (cx, module, names) =>
    reExportNames(cx, module, [...names], names),
  ),
  primitive('module-export-all!', [MODULE], T.void, (_cx, module) => {
    for (const name of module.variables.keys()) module.export(name);
  }),
  primitive('module-add!', [MODULE, T.symbol, VARIABLE], T.void, (_cx, module, name, variable) => {
    module.variables.set(name, variable);
  }),
  primitive('module-local-variable', [MODULE, T.symbol], orFalse(VARIABLE), (_cx, module, name) =>
    module.variables.get(name),
  ),
  primitive(
    'module-locally-bound?',
    [MODULE, T.symbol],
    T.boolean,
    (_cx, module, name) => module.own(name) !== undefined,
  ),
  primitive('module-ensure-local-variable!', [MODULE, T.symbol], VARIABLE, (_cx, module, name) =>
    ownVariable(module, name),
  ),
  // A copy: to change it changes no binding.
  primitive('module-obarray', [MODULE], T.any, (_cx, module) => {
    const table = new HashTable();
    for (const [name, variable] of module.variables) table.set(sym(name), variable, false);
    return table;
  }),
  primitive('set-current-module', [MODULE], MODULE, (cx, module) => {
    const outer = machineOf(cx).module;
    machineOf(cx).module = module;
    return outer;
  }),
  primitive('save-module-excursion', [T.procedure], T.any, (cx, body) => {
    const outer = machineOf(cx).module;
    try {
      return body.apply(cx, []);
    } finally {
      machineOf(cx).module = outer;
    }
  }),
  primitive('make-fresh-user-module', [], MODULE, (cx) => new Module([machineOf(cx).library])),
  primitive('make-undefined-variable', [optional(T.any)], VARIABLE, () => new Variable(undefined)),
  ...['the-root-module', 'the-scm-module'].map((name) =>
    define(name, (cx) => machineOf(cx).library),
  ),
  primitive(
    'symbol-prefix-proc',
    [T.symbol],
    T.procedure,
    (_cx, prefix) =>
      new Primitive('renamer', (_inner, [name]) => sym(prefix + T.symbol.decode(name))),
  ),
];
