import type { Compilation } from '../../base/index.ts';
import { BEGIN, DEFINE } from '../compiler/core-forms.ts';
import { builtInKeyword } from '../compiler/derived-forms.ts';
import { definedName } from '../compiler/lambda.ts';
import {
  Alias,
  type Macro,
  Scope,
  SpecialForm,
  badSyntax,
  macro,
  nameIn,
  operandsOf,
  partsOf,
  withoutAliases,
} from '../compiler/scope.ts';
import { SchemeError } from '../errors.ts';
import { cons, list, listFrom } from '../lists.ts';
import { machineOf } from '../machine.ts';
import { type Definition, type Module, define } from '../module.ts';
import { type Pair, type Scm, UNSPECIFIED, sym } from '../values.ts';
import { interfaceOf, moduleNameIn, optionName, renamingIn, useModule } from './imports.ts';
import { ensureModule, requireModule, shownName } from './registry.ts';

type Action = (cx: Compilation, module: Module, operands: Scm[], form: Scm) => void;

/** A form that does something to the module in which it stands. */
function declaration(name: string, act: Action): SpecialForm {
  return new SpecialForm(name, (form, { machine, module }) => {
    const { site } = machine;
    const operands = operandsOf(withoutAliases(form) as Pair);
    return () => {
      machine.site = site;
      act(machine.cx, module, operands, form);
      return UNSPECIFIED;
    };
  });
}

export const exportNames: Action = (_cx, module, names, form) => {
  for (const name of names) module.export(...renamingIn(name, form));
};

export const reExportNames: Action = (_cx, module, names, form) => {
  for (const [own, shown] of names.map((name) => renamingIn(name, form))) {
    const variable = module.variable(own);
    if (!variable) throw new SchemeError('misc-error', `Undefined variable: ${own}`);
    module.exports.variables.set(shown, variable);
  }
};

/** Options that take no value. */
const SWITCHES = new Set(['pure', 'no-backtrace']);
/** Options that only steer Guile's warnings and its compiler. */
const HINTS = new Set(['duplicates', 'version', 'filename', 'declarative?']);

const defineModule: Action = (cx, _outer, [name = false, ...options], form) => {
  const module = ensureModule(cx, moduleNameIn(name, form));
  const reExported: Scm[] = [];
  while (options.length > 0) {
    const option = optionName(options.shift() as Scm, form);
    if (SWITCHES.has(option)) continue;
    const value = options.shift() ?? false;
    if (option === 'use-module' || option === 'use-syntax') useModule(cx, module, value, form);
    else if (option === 'autoload') {
      useModule(cx, module, value, form);
      options.shift();
    } else if (/^(export|replace)/.test(option))
      exportNames(cx, module, partsOf(value, form), form);
    else if (option.startsWith('re-export')) reExported.push(...partsOf(value, form));
    else if (!HINTS.has(option)) throw badSyntax(form, `unknown option #:${option}`);
  }
  reExportNames(cx, module, reExported, form);
  machineOf(cx).module = module;
};

export const EXPORT: SpecialForm = declaration('export', exportNames);

const USE_MODULES = declaration('use-modules', (cx, module, clauses, form) => {
  for (const clause of clauses) useModule(cx, module, clause, form);
});

/** `(@ (a b) c)` is the name `c` as the module exports it; with `@@`, as it sees it. */
function qualified(keyword: string, isPublic: boolean): Macro {
  return macro(keyword, (form, cx) => {
    const [stated, part] = operandsOf(form, 2, 2);
    const path = moduleNameIn(stated, form);
    const { name } = nameIn(part, form);
    const module = requireModule(cx, path);
    const seen = isPublic ? interfaceOf(cx, module) : module;
    if (seen !== module && !seen.variables.has(name)) {
      const problem = `Unbound variable: ${name}; ${shownName(path)} does not export it`;
      throw new SchemeError('unbound-variable', problem);
    }
    return new Alias(sym(name), new Scope(machineOf(cx), seen));
  });
}

/** A definition whose name is exported too. */
function publicly(name: string, keyword?: string): Macro {
  return macro(name, (form, cx) => {
    const definition = cons(keyword ? builtInKeyword(cx, keyword) : DEFINE, form.cdr);
    return listFrom([BEGIN, list(EXPORT, definedName(form)), definition]);
  });
}

export const MODULE_FORMS: readonly Definition[] = [
  declaration('define-module', defineModule),
  USE_MODULES,
  EXPORT,
  declaration('re-export', reExportNames),
  define('use-syntax', () => USE_MODULES),
  ...['export!', 'export-syntax'].map((name) => define(name, () => EXPORT)),
  qualified('@', true),
  qualified('@@', false),
  ...['define-public', 'define*-public', 'define-session-public'].map((name) => publicly(name)),
  publicly('defmacro-public', 'defmacro'),
  publicly('define-syntax-public', 'define-syntax'),
  publicly('define-syntax-rule-public', 'define-syntax-rule'),
];
