import type { Compilation } from '../../base/index.ts';
import { isEqv } from '../equality.ts';
import { cons, list, listFrom, pairsOf, toArray } from '../lists.ts';
import { machineOf } from '../machine.ts';
import { type Definition, define } from '../module.ts';
import { Primitive } from '../primitive.ts';
import { NIL, Pair, type Scm, Sym, UNSPECIFIED } from '../values.ts';
import { compile } from './compile.ts';
import {
  AND,
  BEGIN,
  DEFINE,
  DEFINE_MACRO,
  IF,
  LAMBDA,
  LET,
  OR,
  QUOTE,
  bindingsIn,
} from './core-forms.ts';
import {
  type Macro,
  SpecialForm,
  badSyntax,
  isNamed,
  macro,
  operandsOf,
  partsOf,
} from './scope.ts';

const BUILT_IN = new SpecialForm('built-in', (form, scope) =>
  compile(list(QUOTE, scope.machine.library.lookup((form.cdr as Sym).name) as Scm), scope),
);

/** An expression for a built-in procedure, whatever the file has bound to its name. */
export function builtIn(name: string): Scm {
  return cons(BUILT_IN, new Sym(name));
}

/** A built-in keyword, for the head of a form. */
export function builtInKeyword(cx: Compilation, name: string): Scm {
  return machineOf(cx).library.lookup(name) as Scm;
}

/** A call of a built-in procedure. */
export function callOf(name: string, ...operands: Scm[]): Scm {
  return list(builtIn(name), ...operands);
}

export function quoted(datum: Scm): Scm {
  return list(QUOTE, datum);
}

export function lambdaOf(formals: Scm, body: readonly Scm[]): Scm {
  return list(LAMBDA, formals, ...body);
}

/** Binds a value to a fresh name, for the expression that `body` makes. */
function withValue(value: Scm, body: (name: Sym) => Scm): Scm {
  const name = new Sym('value');
  return list(LET, list(list(name, value)), body(name));
}

const LET_STAR: Macro = macro('let*', (form) => {
  const [bindings, ...body] = operandsOf(form, 2);
  const innermost = list(LET, NIL, ...body);
  return partsOf(bindings, form).reduceRight(
    (inner, each) => list(LET, list(each), inner),
    innermost,
  );
});

function letrec(form: Pair): Scm {
  const [bindings, ...body] = operandsOf(form, 2);
  const [names, values] = bindingsIn(bindings, form);
  const definitions = names.map((name, i) => list(DEFINE, name, values[i]));
  return list(LET, NIL, ...definitions, list(LET, NIL, ...body));
}

function cond(form: Pair): Scm {
  return operandsOf(form).reduceRight((otherwise, clause) => {
    const [test, ...body] = partsOf(clause, form, 1);
    if (isNamed(test, 'else')) return list(LET, NIL, ...body, ...(body.length ? [] : [true]));
    if (body.length === 0) return list(OR, test, otherwise);
    if (!isNamed(body[0], '=>')) return list(IF, test, list(BEGIN, ...body), otherwise);
    if (body.length !== 2) throw badSyntax(form);
    return withValue(test, (value) => list(IF, value, list(body[1], value), otherwise));
  }, UNSPECIFIED);
}

const IS_AMONG = new Primitive('case', (_cx, [key, data]) =>
  toArray(data).some((datum) => isEqv(key, datum)),
);

function caseForm(form: Pair): Scm {
  const [key, ...clauses] = operandsOf(form, 1);
  return withValue(key, (value) =>
    clauses.reduceRight((otherwise, clause) => {
      const [data, ...body] = partsOf(clause, form, 1);
      const result = isNamed(body[0], '=>') ? list(body[1] ?? false, value) : list(BEGIN, ...body);
      if (isNamed(data, 'else')) return result;
      return list(IF, list(IS_AMONG, value, quoted(data)), result, otherwise);
    }, UNSPECIFIED),
  );
}

function doForm(form: Pair): Scm {
  const [specifications, ending, ...body] = operandsOf(form, 2);
  const variables = partsOf(specifications, form).map((each) => partsOf(each, form, 2, 3));
  const [test, ...results] = partsOf(ending, form, 1);
  const loop = new Sym('do');
  const again = list(loop, ...variables.map(([name, , step]) => step ?? name));
  const turn = list(IF, test, list(BEGIN, ...results), list(BEGIN, ...body, again));
  return list(LET, loop, listFrom(variables.map(([name, first]) => list(name, first))), turn);
}

function whileForm(form: Pair): Scm {
  const [test, ...body] = operandsOf(form, 1);
  const loop = new Sym('while');
  const escape = (name: string, forms: Scm[]): Scm => {
    const used = findName(listFrom(body), name);
    return used ? callOf('call/cc', lambdaOf(list(used), forms)) : list(BEGIN, ...forms);
  };
  const turn = list(IF, test, list(BEGIN, escape('continue', body), list(loop)), false);
  return escape('break', [list(LET, loop, NIL, turn)]);
}

export function findName(form: Scm, name: string): Scm | undefined {
  if (form instanceof Pair) return findName(form.car, name) ?? findName(form.cdr, name);
  return isNamed(form, name) ? form : undefined;
}

function andLet(form: Pair): Scm {
  const [clauses, ...body] = operandsOf(form, 1);
  const last = body.length > 0 ? list(LET, NIL, ...body) : undefined;
  const expansion = partsOf(clauses, form).reduceRight<Scm | undefined>((inner, clause) => {
    const [first, value] = clause instanceof Sym ? [clause] : partsOf(clause, form, 1, 2);
    const test = inner === undefined ? first : list(AND, first, inner);
    return value === undefined ? test : list(LET, list(clause), test);
  }, last);
  return expansion ?? true;
}

function receive(formals: Scm, producer: Scm, body: readonly Scm[]): Scm {
  return callOf('call-with-values', lambdaOf(NIL, [producer]), lambdaOf(formals, body));
}

function letStarValues(form: Pair): Scm {
  const [bindings, ...body] = operandsOf(form, 2);
  return partsOf(bindings, form).reduceRight(
    (inner, binding) => {
      const [formals, producer] = partsOf(binding, form, 2, 2);
      return receive(formals, producer, [inner]);
    },
    list(LET, NIL, ...body),
  );
}

/** All producers run before any name is bound. */
function letValues(form: Pair): Scm {
  const [bindings, ...body] = operandsOf(form, 2);
  const parts = partsOf(bindings, form).map((each) => [
    ...partsOf(each, form, 2, 2),
    new Sym('all'),
  ]);
  const held = parts.map(([, producer, all]) =>
    list(all, callOf('call-with-values', lambdaOf(NIL, [producer]), builtIn('list'))),
  );
  const spread = parts.map(([formals, , all]) =>
    list(formals, callOf('apply', builtIn('values'), all)),
  );
  return list(
    LET,
    listFrom(held),
    letStarValues(list(form.car, listFrom(spread), ...body) as Pair),
  );
}

function defineValues(form: Pair): Scm {
  const [formals, producer] = operandsOf(form, 2, 2);
  const rest = formals instanceof Pair ? pairsOf(formals).at(-1)?.cdr : formals;
  const names = rest instanceof Sym ? [...toArray(formals), rest] : partsOf(formals, form);
  const all = new Sym('values');
  const each = names.map((name, i) => list(DEFINE, name, callOf('vector-ref', all, i)));
  const values = receive(formals, producer, [callOf('vector', ...names)]);
  return list(BEGIN, list(DEFINE, all, values), ...each);
}

/** SRFI 26. `cute` evaluates the fixed operands once, and `cut` at each call. */
function cut(form: Pair, isEager: boolean): Scm {
  const parts = operandsOf(form, 1);
  const rest = isNamed(parts.at(-1), '<...>') ? parts.pop() : undefined;
  const slots: Scm[] = [];
  const held: Scm[] = [];
  const call = parts.map((part) => {
    const name = new Sym('operand');
    if (isNamed(part, '<>')) slots.push(name);
    else if (isEager) held.push(list(name, part));
    else return part;
    return name;
  });
  const body = rest ? callOf('apply', ...call, rest) : listFrom(call);
  return list(LET, listFrom(held), lambdaOf(listFrom(slots, rest), [body]));
}

function withParameters(form: Pair): Scm {
  const [bindings, ...body] = operandsOf(form, 2);
  const pairs = partsOf(bindings, form).map((each) => partsOf(each, form, 2, 2));
  const column = (i: number): Scm => callOf('list', ...pairs.map((pair) => pair[i]));
  return callOf('with-fluids*', column(0), column(1), lambdaOf(NIL, body));
}

const FEATURES = /^(else|guile(-2(\.2)?)?|r5rs|srfi-(0|1|2|6|8|9|11|13|14|16|26|39))$/;

function hasFeature(requirement: Scm): boolean {
  if (!(requirement instanceof Pair))
    return requirement instanceof Sym && FEATURES.test(requirement.name);
  const operands = operandsOf(requirement);
  if (isNamed(requirement.car, 'and')) return operands.every(hasFeature);
  return operands.some(hasFeature) === isNamed(requirement.car, 'or');
}

function condExpand(form: Pair): Scm {
  const clauses = operandsOf(form).map((clause) => partsOf(clause, form, 1));
  const chosen = clauses.find(([requirement]) => hasFeature(requirement));
  if (!chosen) throw badSyntax(form, 'no clause applies');
  return list(BEGIN, ...chosen.slice(1));
}

function plainDefinition(form: Pair): Scm {
  return cons(DEFINE, form.cdr);
}

function defmacro(form: Pair): Scm {
  const [name, formals, ...body] = operandsOf(form, 3);
  return list(DEFINE_MACRO, cons(name, formals), ...body);
}

export const DERIVED_FORMS: readonly Definition[] = [
  LET_STAR,
  macro('letrec', letrec),
  macro('letrec*', letrec),
  macro('cond', cond),
  macro('case', caseForm),
  macro('do', doForm),
  macro('while', whileForm),
  macro('when', (form) => {
    const [test, ...body] = operandsOf(form, 2);
    return list(IF, test, list(LET, NIL, ...body));
  }),
  macro('unless', (form) => {
    const [test, ...body] = operandsOf(form, 2);
    return list(IF, test, UNSPECIFIED, list(LET, NIL, ...body));
  }),
  macro('and-let*', andLet),
  macro('receive', (form) => {
    const [formals, producer, ...body] = operandsOf(form, 3);
    return receive(formals, producer, body);
  }),
  macro('let-values', letValues),
  macro('let*-values', letStarValues),
  macro('define-values', defineValues),
  macro('cut', (form) => cut(form, false)),
  macro('cute', (form) => cut(form, true)),
  macro('delay', (form) => callOf('make-promise', lambdaOf(NIL, operandsOf(form, 1, 1)))),
  macro('case-lambda', (form) =>
    callOf('make-case-lambda', ...operandsOf(form).map((clause) => cons(LAMBDA, clause))),
  ),
  macro('parameterize', withParameters),
  macro('with-fluids', withParameters),
  macro('false-if-exception', (form) =>
    callOf('catch', true, lambdaOf(NIL, operandsOf(form, 1)), lambdaOf(new Sym('error'), [false])),
  ),
  macro('let/ec', (form) => {
    const [name, ...body] = operandsOf(form, 2);
    return callOf('call/cc', lambdaOf(list(name), body));
  }),
  macro('eval-when', (form) => list(BEGIN, ...operandsOf(form, 1).slice(1))),
  macro('define-once', (form, cx) => {
    const [name] = operandsOf(form, 2, 2);
    const isDefined = name instanceof Sym && machineOf(cx).module.own(name.name) !== undefined;
    return isDefined ? UNSPECIFIED : plainDefinition(form);
  }),
  macro('cond-expand', condExpand),
  macro('defmacro', defmacro),
  ...['define*', 'define-inlinable'].map((name) => macro(name, plainDefinition)),
  ...['lambda*', 'λ'].map((name) => define(name, () => LAMBDA)),
];
