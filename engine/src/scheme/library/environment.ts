import { type Compilation, Slot, SourceFile } from '../../base/index.ts';
import { Closure } from '../compiler/closure.ts';
import { evaluate } from '../compiler/compile.ts';
import { SchemeError } from '../errors.ts';
import { HashTable } from '../hash-table.ts';
import { cons, lookup, withEntry } from '../lists.ts';
import { machineOf } from '../machine.ts';
import { type Definition, Module, Variable } from '../module.ts';
import { runFile } from '../modules/loading.ts';
import { alias, optional, orFalse, predicate, primitive } from '../primitive.ts';
import { T, type Type, instanceType } from '../type.ts';
import { NIL, type Scm, UNSPECIFIED } from '../values.ts';

export const moduleType: Type<Module> = instanceType('module?', 'module', Module);
const MODULE = moduleType;
export const variableType: Type<Variable> = instanceType('variable?', 'variable', Variable);
const VARIABLE = variableType;
const OBJECT_PROPERTIES = new Slot(() => new HashTable());

export function objectProperty(cx: Compilation, owner: Scm, name: string): Scm | undefined {
  const set = lookup(cx.use(OBJECT_PROPERTIES).handle(owner, false)?.cdr, name);
  return (
    set ??
    (name === 'documentation' && owner instanceof Closure ? owner.lambda.documentation : undefined)
  );
}

export function setObjectProperty(cx: Compilation, owner: Scm, name: string, value: Scm): Scm {
  const table = cx.use(OBJECT_PROPERTIES);
  table.set(owner, withEntry(table.handle(owner, false)?.cdr ?? NIL, [name], value), false);
  return value;
}

function boundVariables(module: Module): [string, Variable][] {
  return [...module.variables].filter(([, variable]) => variable.value !== undefined);
}

export const ENVIRONMENT_PROCEDURES: readonly Definition[] = [
  predicate(MODULE),
  primitive('current-module', [], MODULE, (cx) => machineOf(cx).module),
  alias('interaction-environment', 'current-module'),
  primitive('make-module', [optional(T.any)], MODULE, () => new Module()),
  primitive(
    'module-ref',
    [MODULE, T.symbol, optional(T.any)],
    T.any,
    (_cx, module, name, fallback) => {
      const value = module.lookup(name) ?? fallback;
      if (value === undefined) throw new SchemeError('misc-error', `No variable named ${name}`);
      return value;
    },
  ),
  primitive('module-define!', [MODULE, T.symbol, T.any], T.void, (_cx, module, name, value) =>
    module.define(name, value),
  ),
  primitive('module-set!', [MODULE, T.symbol, T.any], T.void, (_cx, module, name, value) => {
    const variable = module.variable(name);
    if (variable) variable.value = value;
    else module.define(name, value);
  }),
  primitive('module-remove!', [MODULE, T.symbol], T.void, (_cx, module, name) => {
    module.variables.delete(name);
  }),
  primitive(
    'module-defined?',
    [MODULE, T.symbol],
    T.boolean,
    (_cx, module, name) => module.lookup(name) !== undefined,
  ),
  alias('module-bound?', 'module-defined?'),
  primitive('module-variable', [MODULE, T.symbol], orFalse(VARIABLE), (_cx, module, name) =>
    module.variable(name),
  ),
  primitive('module-map', [T.procedure, MODULE], T.array, (cx, make, module) =>
    boundVariables(module).map(([name, variable]) =>
      make.apply(cx, [T.symbol.encode(name), variable]),
    ),
  ),
  alias('module-for-each', 'module-map'),
  primitive('ly:module->alist', [MODULE], T.array, (_cx, module) =>
    boundVariables(module).map(([name, { value }]) => cons(T.symbol.encode(name), value as Scm)),
  ),
  predicate(VARIABLE),
  primitive('make-variable', [T.any], VARIABLE, (_cx, value) => new Variable(value)),
  primitive('variable-ref', [VARIABLE], T.any, (_cx, variable) => variable.value ?? UNSPECIFIED),
  primitive(
    'variable-bound?',
    [VARIABLE],
    T.boolean,
    (_cx, variable) => variable.value !== undefined,
  ),
  primitive('variable-set!', [VARIABLE, T.any], T.void, (_cx, variable, value) => {
    variable.value = value;
  }),
  primitive(
    'defined?',
    [T.symbol, optional(MODULE)],
    T.boolean,
    (cx, name, module) => (module ?? machineOf(cx).module).lookup(name) !== undefined,
  ),
  primitive('eval', [T.any, optional(MODULE)], T.any, (cx, datum, module) =>
    evaluate(cx, datum, module ?? machineOf(cx).module),
  ),
  alias('primitive-eval', 'eval'),
  primitive('eval-string', [T.string, optional(MODULE)], T.any, (cx, text, module) =>
    runFile(cx, new SourceFile('<string>', text), module ?? machineOf(cx).module),
  ),
  // `object-property` also knows LilyPond's own properties, so it is among the bindings.
  ...['procedure', 'symbol'].flatMap((kind) => [
    primitive(`${kind}-property`, [T.any, T.symbol], orFalse(T.any), objectProperty),
    primitive(`set-${kind}-property!`, [T.any, T.symbol, T.any], T.any, setObjectProperty),
  ]),
  primitive(
    'procedure-documentation',
    [T.procedure],
    T.any,
    (cx, procedure) => objectProperty(cx, procedure, 'documentation') ?? false,
  ),
  primitive('getenv', [T.string], orFalse(T.string), (cx, name) =>
    cx.host.environmentVariable?.(name),
  ),
];
