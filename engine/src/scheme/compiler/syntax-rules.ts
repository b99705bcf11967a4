import { cons, list, toArray } from '../lists.ts';
import { type Definition, define } from '../module.ts';
import { T } from '../type.ts';
import { NIL, Pair, type Scm, Sym, UNSPECIFIED, sym } from '../values.ts';
import { constant, expand } from './compile.ts';
import { bindingsIn } from './core-forms.ts';
import { compileBody } from './lambda.ts';
import { type Matches, Patterns } from './patterns.ts';
import {
  Macro,
  Renaming,
  type Scope,
  SpecialForm,
  Syntax,
  badSyntax,
  isNamed,
  macro,
  nameIn,
  operandsOf,
  partsOf,
} from './scope.ts';
import { proceduralMacro } from './syntax-case.ts';

function transformerOf(name: Sym, stated: Scm, scope: Scope): Syntax {
  const specification = expand(stated, scope);
  const other = specification instanceof Sym ? scope.resolve(specification) : undefined;
  if (other instanceof Syntax) return other;
  if (!(specification instanceof Pair) || !isNamed(specification.car, 'syntax-rules')) {
    return proceduralMacro(name.name, specification, scope);
  }
  const parts = operandsOf(specification, 1);
  const ellipsis = parts[0] instanceof Sym ? (parts.shift() as Sym).name : '...';
  const rules = new Patterns(scope.machine, ellipsis, toArray(parts.shift()));
  const clauses = parts
    .filter((clause) => !T.string.test(clause))
    .map((clause) => partsOf(clause, specification, 2, 2));
  return new Macro(name.name, (form) => {
    for (const [pattern, template] of clauses) {
      const matches: Matches = new Map();
      if (pattern instanceof Pair && rules.match(pattern.cdr, form.cdr, matches)) {
        const renaming = new Renaming();
        return rules.fill(template, matches, (each) => renaming.of(each, scope));
      }
    }
    throw badSyntax(form, `no pattern of ${name.name} matches`);
  });
}

const DEFINE_SYNTAX = new SpecialForm('define-syntax', (form, scope) => {
  const [target, specification] = operandsOf(form, 2, 2);
  const name = nameIn(target, form);
  scope.declareSyntax(name, transformerOf(name, specification, scope));
  return constant(UNSPECIFIED);
});

function localSyntax(keyword: string, isRecursive: boolean): SpecialForm {
  return new SpecialForm(keyword, (form, outer, isTail) => {
    const [bindings, ...forms] = operandsOf(form, 2);
    const [names, specifications] = bindingsIn(bindings, form);
    const scope = outer.inner();
    names.forEach((name, i) => {
      scope.declareSyntax(
        name,
        transformerOf(name, specifications[i], isRecursive ? scope : outer),
      );
    });
    const body = compileBody(forms, scope, isTail);
    return (frame) => body([frame]);
  });
}

/** Gives keywords other meanings within a body, also for the macros that are expanded there. */
const SYNTAX_PARAMETERIZE = new SpecialForm('syntax-parameterize', (form, outer, isTail) => {
  const [bindings, ...forms] = operandsOf(form, 2);
  const [names, specifications] = bindingsIn(bindings, form);
  const keywords = names.map((name, i) => {
    const keyword = outer.resolve(name);
    const meaning = transformerOf(name, specifications[i], outer);
    if (!(keyword instanceof Macro && meaning instanceof Macro)) throw badSyntax(form);
    return { keyword, meaning, before: { ...keyword } };
  });
  for (const { keyword, meaning } of keywords) Object.assign(keyword, meaning);
  try {
    const body = compileBody(forms, outer.inner(), isTail);
    return (frame) => body([frame]);
  } finally {
    for (const { keyword, before } of keywords) Object.assign(keyword, before);
  }
});

export const SYNTAX_RULES_FORMS: readonly Definition[] = [
  DEFINE_SYNTAX,
  define('define-syntax-parameter', () => DEFINE_SYNTAX),
  SYNTAX_PARAMETERIZE,
  localSyntax('let-syntax', false),
  localSyntax('letrec-syntax', true),
  macro('define-syntax-rule', (form) => {
    const [pattern, ...rest] = operandsOf(form, 2, 3);
    if (!(pattern instanceof Pair)) throw badSyntax(form);
    const rule = list(cons(sym('_'), pattern.cdr), rest[rest.length - 1]);
    return list(DEFINE_SYNTAX, pattern.car, list(sym('syntax-rules'), NIL, rule));
  }),
];
