import { type Compilation, Slot } from '../../base/index.ts';
import { SchemeError, quoteValue } from '../errors.ts';
import { list, listFrom, toArray } from '../lists.ts';
import { type Definition, Module } from '../module.ts';
import { Primitive, optional, predicate, primitive, variadic } from '../primitive.ts';
import { printValue } from '../printer.ts';
import { EmbeddedLily } from '../reader.ts';
import { T, instanceType } from '../type.ts';
import { NIL, Pair, Procedure, type Scm, Sym, sym } from '../values.ts';
import { compile } from './compile.ts';
import { LET } from './core-forms.ts';
import { callOf, lambdaOf } from './derived-forms.ts';
import { type Matches, Patterns, symbolsIn } from './patterns.ts';
import {
  Alias,
  type Frame,
  Macro,
  Renaming,
  Scope,
  SpecialForm,
  Syntax,
  badSyntax,
  isNamed,
  macro,
  operandsOf,
  partsOf,
  placeOf,
  withoutAliases,
} from './scope.ts';

/*
 * A syntax object is here the form itself, in which a template's names have become aliases. So an
 * identifier is a symbol, and lists of syntax can be taken apart as any others.
 */

/** The scope of one clause of `syntax-case`, whose variables are those of its pattern. */
class PatternScope extends Scope {}

/** The top of a transformer's code, which runs before any frame of the code around it exists. */
class TransformerScope extends Scope {
  constructor(readonly around: Scope) {
    super(around.machine, around.module);
  }
}

/** All templates that are filled for one use of a macro rename alike. */
const EXPANSION = new Slot(() => ({ renaming: new Renaming(), temporaries: 0 }));

/** The procedure of a macro that also stands for a variable in `set!`. */
class VariableTransformer extends Primitive {}

const IDENTIFIER = instanceType('identifier?', 'identifier', Sym);
const ELLIPSIS = '...';

/** Evaluates the procedure of a macro. It is given the whole form, or the name where that stands alone. */
export function proceduralMacro(name: string, expression: Scm, scope: Scope): Syntax {
  const transformer = compile(expression, new TransformerScope(scope))([]);
  if (!(transformer instanceof Procedure)) {
    throw badSyntax(expression, 'a macro needs syntax-rules or a procedure');
  }
  const expand = (form: Scm, cx: Compilation): Scm => {
    const expansion = cx.use(EXPANSION);
    const outer = expansion.renaming;
    expansion.renaming = new Renaming();
    try {
      return transformer.apply(cx, [form]);
    } finally {
      expansion.renaming = outer;
    }
  };
  return new Macro(name, expand, expand, transformer instanceof VariableTransformer);
}

const SYNTAX_CASE = new SpecialForm('syntax-case', (form, scope, isTail) => {
  const [subject, literals, ...stated] = operandsOf(form, 2);
  const patterns = new Patterns(scope.machine, ELLIPSIS, partsOf(literals, form));
  const input = compile(subject, scope);
  const clauses = stated.map((clause) => {
    const [pattern, ...rest] = partsOf(clause, form, 2, 3);
    const names = [...new Set(patterns.variablesOf(pattern))];
    const inner = new PatternScope(scope.machine, scope.module, scope);
    for (const name of names) inner.declare(name);
    const fender = compile(rest.length > 1 ? rest[0] : true, inner);
    return { pattern, names, fender, output: compile(rest[rest.length - 1], inner, isTail) };
  });
  return (frame) => {
    const value = input(frame);
    for (const { pattern, names, fender, output } of clauses) {
      const matches: Matches = new Map();
      if (!patterns.match(pattern, value, matches)) continue;
      const inner: Frame = [frame, ...names.map((name) => matches.get(name) as Scm)];
      if (fender(inner) !== false) return output(inner);
    }
    throw badSyntax(value, 'source expression failed to match any pattern');
  };
});

function isPatternVariable(name: Sym, scope: Scope): boolean {
  const binding = scope.resolve(name);
  if (binding instanceof Module || binding instanceof Syntax) return false;
  let owner = scope;
  while (owner.parent && owner.level > binding.level) owner = owner.parent;
  return owner instanceof PatternScope;
}

/** Where the names of a template get their meaning: where its macro, or its helper, is defined. */
function homeOf(scope: Scope): Scope {
  if (scope.parent) return homeOf(scope.parent);
  return scope instanceof TransformerScope ? scope.around : scope;
}

const SYNTAX = new SpecialForm('syntax', (form, scope) => {
  const [template] = operandsOf(form, 1, 1);
  const patterns = new Patterns(scope.machine, ELLIPSIS);
  const variables = [...new Set(symbolsIn(template))]
    .filter((name) => isPatternVariable(name, scope))
    .map((name) => ({ name, value: compile(name, scope) }));
  const home = homeOf(scope);
  return (frame) => {
    const { renaming } = scope.machine.cx.use(EXPANSION);
    const matches: Matches = new Map(variables.map(({ name, value }) => [name, value(frame)]));
    return patterns.fill(template, matches, (name) => renaming.of(name, home));
  };
});

function withSyntax(bindings: readonly Scm[][], body: readonly Scm[]): Scm {
  const patterns = listFrom(bindings.map(([pattern]) => pattern));
  const values = callOf('list', ...bindings.map(([, value]) => value));
  return list(SYNTAX_CASE, values, NIL, list(patterns, list(LET, NIL, ...body)));
}

/** Each `#,` and `#,@` becomes a pattern variable of its own. */
function quasisyntax(form: Pair): Scm {
  const bindings: Scm[][] = [];
  const operandOf = (part: Scm, name: string): Scm | undefined =>
    part instanceof Pair && isNamed(part.car, name) ? toArray(part.cdr)[0] : undefined;
  const walk = (part: Scm, level: number): Scm => {
    if (Array.isArray(part)) return toArray(walk(listFrom(part), level));
    if (part instanceof EmbeddedLily) return part.with(part.data.map((each) => walk(each, level)));
    if (!(part instanceof Pair)) return part;
    const single = operandOf(part, 'unsyntax');
    const spliced = operandOf(part.car, 'unsyntax-splicing');
    const name = new Sym('part');
    if (level === 1 && single !== undefined) {
      bindings.push([name, single]);
      return name;
    }
    if (level === 1 && spliced !== undefined) {
      bindings.push([list(name, sym(ELLIPSIS)), spliced]);
      return listFrom([name, sym(ELLIPSIS)], walk(part.cdr, level));
    }
    const isOut = (single ?? operandOf(part, 'unsyntax-splicing')) !== undefined;
    const inner = level + Number(isNamed(part.car, 'quasisyntax')) - Number(isOut);
    return new Pair(walk(part.car, level), walk(part.cdr, inner));
  };
  const template = walk(operandsOf(form, 1, 1)[0], 1);
  return withSyntax(bindings, [list(SYNTAX, template)]);
}

/** A datum whose names mean what they would if they stood beside `context`. */
function beside(context: Scm, datum: Scm): Scm {
  const [name] = symbolsIn(context);
  if (!(name instanceof Alias)) return datum;
  const plain = new Patterns(name.scope.machine, undefined);
  const rename = (each: Sym): Sym => name.renaming.of(each, name.scope);
  return plain.fill(beside(name.original, datum), new Map(), rename);
}

function identifierSyntax(form: Pair): Scm {
  const [first, setting] = operandsOf(form, 1, 2);
  const [name, template] = setting === undefined ? [sym('_'), first] : partsOf(first, form, 2, 2);
  const [use, operands] = [new Sym('use'), new Sym('operands')];
  const call = list(new Pair(name, operands), list(SYNTAX, new Pair(template, operands)));
  const alone = list(name, list(SYNTAX, template));
  if (setting === undefined) return lambdaOf(list(use), [list(SYNTAX_CASE, use, NIL, call, alone)]);
  const [pattern, assignment] = partsOf(setting, form, 2, 2);
  const set = list(pattern, list(SYNTAX, assignment));
  const cases = list(SYNTAX_CASE, use, list(sym('set!')), set, call, alone);
  return callOf('make-variable-transformer', lambdaOf(list(use), [cases]));
}

export const SYNTAX_CASE_FORMS: readonly Definition[] = [
  SYNTAX_CASE,
  SYNTAX,
  macro('quasisyntax', quasisyntax),
  macro('with-syntax', (form) => {
    const [bindings, ...body] = operandsOf(form, 2);
    return withSyntax(
      partsOf(bindings, form).map((each) => partsOf(each, form, 2, 2)),
      body,
    );
  }),
  macro('identifier-syntax', identifierSyntax),
  macro('syntax-error', (form) => {
    const [message, ...parts] = operandsOf(form, 1);
    const text = [printValue(message), ...parts.map(quoteValue)].join(' ');
    throw new SchemeError('syntax-error', text, placeOf(form));
  }),
  primitive(
    'make-variable-transformer',
    [T.procedure],
    T.procedure,
    (_cx, expand) => new VariableTransformer(expand.name, (cx, args) => expand.apply(cx, args)),
  ),
  predicate(IDENTIFIER),
  predicate(instanceType('macro?', 'macro', Syntax)),
  primitive('syntax->datum', [T.any], T.any, (_cx, form) => withoutAliases(form)),
  primitive('datum->syntax', [T.any, T.any], T.any, (_cx, context, datum) =>
    beside(context, datum),
  ),
  primitive('bound-identifier=?', [IDENTIFIER, IDENTIFIER], T.boolean, (_cx, a, b) => a === b),
  primitive('free-identifier=?', [T.symbol, T.symbol], T.boolean, (_cx, a, b) => a === b),
  primitive('generate-temporaries', [T.array], T.array, (cx, items) =>
    items.map(() => new Sym(` t-${cx.use(EXPANSION).temporaries++}`)),
  ),
  variadic(
    'syntax-violation',
    [T.any, T.string, optional(T.any, false)],
    T.any,
    T.any,
    (_cx, _parts, who, message, form) => {
      throw badSyntax(form, who === false ? message : `${printValue(who)}: ${message}`);
    },
  ),
];
