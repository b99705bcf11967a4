import { listFrom } from '../lists.ts';
import { type Definition, Module } from '../module.ts';
import { Pair, type Procedure, type Scm, Sym, UNSPECIFIED, sym } from '../values.ts';
import {
  compile,
  compileSequence,
  constant,
  expand,
  moduleVariable,
  outerFrame,
} from './compile.ts';
import { compileBody, compileLambda, definedName } from './lambda.ts';
import {
  type Code,
  type Frame,
  Macro,
  Scope,
  SpecialForm,
  Syntax,
  badSyntax,
  nameIn,
  operandsOf,
  partsOf,
  withoutAliases,
} from './scope.ts';

export const QUOTE: SpecialForm = new SpecialForm('quote', (form) =>
  constant(withoutAliases(operandsOf(form, 1, 1)[0])),
);

export const IF: SpecialForm = new SpecialForm('if', (form, scope, isTail) => {
  const [test, then, otherwise = UNSPECIFIED] = operandsOf(form, 2, 3);
  const condition = compile(test, scope);
  const yes = compile(then, scope, isTail);
  const no = compile(otherwise, scope, isTail);
  return (frame) => (condition(frame) !== false ? yes(frame) : no(frame));
});

export const BEGIN: SpecialForm = new SpecialForm('begin', (form, scope, isTail) =>
  compileSequence(operandsOf(form), scope, isTail),
);

export const LAMBDA: SpecialForm = new SpecialForm('lambda', (form, scope) => {
  const [formals, ...body] = operandsOf(form, 2);
  return compileLambda('#f', formals, body, scope, form);
});

/** The value that a `define` gives. A nested head, `((f a) b)`, defines a curried procedure. */
function compileDefined(form: Pair, scope: Scope): Code {
  let [target, ...body] = operandsOf(form, 1);
  for (; target instanceof Pair && target.car instanceof Pair; target = target.car) {
    body = [listFrom([LAMBDA, target.cdr, ...body])];
  }
  const { name } = definedName(form);
  if (target instanceof Pair) return compileLambda(name, target.cdr, body, scope, form);
  if (body.length > 1) throw badSyntax(form);
  if (scope.syntaxOf(body[0]) !== LAMBDA) return compile(body[0] ?? UNSPECIFIED, scope);
  const [formals, ...forms] = operandsOf(body[0] as Pair, 2);
  return compileLambda(name, formals, forms, scope, form);
}

export const DEFINE: SpecialForm = new SpecialForm('define', (form, scope) => {
  const name = definedName(form);
  const slot = scope.parent ? scope.declare(name) : undefined;
  if (slot === undefined) scope.declareInModule(name);
  const value = compileDefined(form, scope);
  return (frame) => {
    if (slot === undefined) scope.module.define(name.name, value(frame));
    else frame[slot] = value(frame);
    return UNSPECIFIED;
  };
});

export const SET: SpecialForm = new SpecialForm('set!', (form, scope) => {
  const [stated, expression] = operandsOf(form, 2, 2);
  const target = expand(stated, scope);
  if (target instanceof Pair) {
    const setter = listFrom([scope.machine.library.lookup('setter') as Scm, target.car]);
    return compile(listFrom([setter, ...operandsOf(target), expression]), scope);
  }
  const binding = scope.resolve(nameIn(target, form));
  if (binding instanceof Macro && binding.isSettable) {
    return compile(binding.expand(new Pair(sym('set!'), form.cdr), scope.machine.cx, scope), scope);
  }
  if (binding instanceof Syntax) throw badSyntax(form, 'a keyword cannot be set');
  const value = compile(expression, scope);
  if (binding instanceof Module) {
    const variable = moduleVariable(target as Sym, binding, scope);
    return (frame) => {
      variable().value = value(frame);
      return UNSPECIFIED;
    };
  }
  return (frame) => {
    outerFrame(frame, scope.level - binding.level)[binding.slot] = value(frame);
    return UNSPECIFIED;
  };
});

/** The names and expressions of a list of bindings such as `((a 1) (b 2))`. */
export function bindingsIn(bindings: Scm, form: Scm): [names: Sym[], values: Scm[]] {
  const pairs = partsOf(bindings, form).map((binding) => partsOf(binding, form, 2, 2));
  return [pairs.map(([name]) => nameIn(name, form)), pairs.map(([, value]) => value)];
}

function namedLet(form: Pair): Scm {
  const [name, bindings, ...body] = operandsOf(form, 3);
  const [names, values] = bindingsIn(bindings, form);
  const definition = listFrom([DEFINE, new Pair(name, listFrom(names)), ...body]);
  return listFrom([listFrom([LET, listFrom([]), definition, name]), ...values]);
}

export const LET: SpecialForm = new SpecialForm('let', (form, scope, isTail) => {
  const [bindings, ...forms] = operandsOf(form, 2);
  if (bindings instanceof Sym) return compile(namedLet(form), scope, isTail);
  const [names, expressions] = bindingsIn(bindings, form);
  const values = expressions.map((expression) => compile(expression, scope));
  const body = compileBody(forms, scope.inner(names), isTail);
  return (frame) => {
    const inner: Frame = [frame];
    for (let i = 0; i < values.length; i++) inner.push(values[i](frame));
    return body(inner);
  };
});

/** `and` stops at the first false value, and `or` at the first true one. */
function shortCircuit(name: string, stopsAtFalse: boolean): SpecialForm {
  return new SpecialForm(name, (form, scope, isTail) => {
    const operands = operandsOf(form);
    const tests = operands.map((each, i) =>
      compile(each, scope, isTail && i === operands.length - 1),
    );
    const last = tests.pop() ?? constant(stopsAtFalse);
    return (frame) => {
      for (let i = 0; i < tests.length; i++) {
        const value = tests[i](frame);
        if ((value === false) === stopsAtFalse) return value;
      }
      return last(frame);
    };
  });
}

export const AND: SpecialForm = shortCircuit('and', true);
export const OR: SpecialForm = shortCircuit('or', false);

/** The transformer runs while code is compiled, so it sees only the top level. */
export const DEFINE_MACRO: SpecialForm = new SpecialForm('define-macro', (form, scope) => {
  const name = definedName(form);
  const transformer = compileDefined(form, new Scope(scope.machine, scope.module))([]) as Procedure;
  const expandUse = (use: Pair): Scm => transformer.apply(scope.machine.cx, operandsOf(use));
  scope.declareSyntax(name, new Macro(name.name, expandUse));
  return constant(UNSPECIFIED);
});

export const CORE_FORMS: readonly Definition[] = [
  QUOTE,
  IF,
  BEGIN,
  LAMBDA,
  DEFINE,
  SET,
  LET,
  AND,
  OR,
  DEFINE_MACRO,
];
