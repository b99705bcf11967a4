import { type Compilation, type Location, didYouMean } from '../../base/index.ts';
import { SchemeError, quoteValue } from '../errors.ts';
import { type Machine, SCHEME_LIMITS, machineOf } from '../machine.ts';
import { LIBRARY, UNSUPPORTED_NAMES, Module, type Variable } from '../module.ts';
import { Relay } from '../primitive.ts';
import { EmbeddedLily } from '../reader.ts';
import {
  NIL,
  Pair,
  Procedure,
  type Scm,
  SourcePair,
  Sym,
  UNSPECIFIED,
  firstValue,
} from '../values.ts';
import { Closure, TAIL_CALL, enter, runBody } from './closure.ts';
import { compileEmbeddedLily } from './embedded-lily.ts';
import {
  type Code,
  type Frame,
  Macro,
  Scope,
  SpecialForm,
  Syntax,
  badSyntax,
  operandsOf,
  placeOf,
  withoutAliases,
} from './scope.ts';

export function constant(value: Scm): Code {
  return () => value;
}

function unbound(name: string, module: Module, scope: Scope, place?: Location): SchemeError {
  const reason = scope.machine.cx.use(UNSUPPORTED_NAMES)(name);
  if (reason) {
    const message = `not supported: the Scheme binding ${name}. ${reason}`;
    return new SchemeError('unbound-variable', message, place);
  }
  const known = [...module.variables.keys(), ...scope.machine.cx.use(LIBRARY).keys()];
  const message = `Unbound variable: ${name}${didYouMean(name, known)}`;
  return new SchemeError('unbound-variable', message, place);
}

/** Finds a module's variable when it is first needed, since it may be defined after its use. */
export function moduleVariable(name: Sym, module: Module, scope: Scope): () => Variable {
  const place = scope.machine.site;
  let variable: Variable | undefined;
  return () => {
    variable ??= module.variable(name.name);
    if (!variable) throw unbound(name.name, module, scope, place);
    return variable;
  };
}

export function outerFrame(frame: Frame, levels: number): Frame {
  let outer = frame;
  for (let i = 0; i < levels; i++) outer = outer[0] as Frame;
  return outer;
}

function compileReference(name: Sym, scope: Scope): Code {
  const binding = scope.resolve(name);
  if (binding instanceof Macro && binding.expandName) {
    return compile(binding.expandName(name, scope.machine.cx), scope);
  }
  if (binding instanceof Syntax) throw badSyntax(name, 'a keyword is used as a value');
  if (binding instanceof Module) {
    const variable = moduleVariable(name, binding, scope);
    return () => variable().value as Scm;
  }
  const { slot } = binding;
  const levels = scope.level - binding.level;
  const tooEarly = (): never => {
    throw new SchemeError('unbound-variable', `Variable used before its definition: ${name.name}`);
  };
  if (levels === 0) return (frame) => frame[slot] ?? tooEarly();
  if (levels === 1) return (frame) => (frame[0] as Frame)[slot] ?? tooEarly();
  return (frame) => outerFrame(frame, levels)[slot] ?? tooEarly();
}

/** Follows `apply` and its kin, in tail position, to the procedure that they call. */
function relayed(machine: Machine, relay: Relay, args: readonly Scm[]): Scm {
  const [procedure, given] = relay.next(machine.cx, args);
  if (procedure instanceof Relay) return relayed(machine, procedure, given);
  if (!(procedure instanceof Closure)) return procedure.apply(machine.cx, given);
  machine.nextFrame = procedure.bind(given);
  machine.nextBody = procedure.lambda.body;
  return TAIL_CALL;
}

function compileCall(form: Pair, scope: Scope, isTail: boolean): Code {
  const { machine } = scope;
  const { cx, site } = machine;
  const operator = compile(form.car, scope);
  const operands = operandsOf(form).map((operand) => compile(operand, scope));
  const count = operands.length;
  return (frame) => {
    const procedure = operator(frame);
    const isClosure = procedure instanceof Closure;
    const isDirect = isClosure && procedure.lambda.fixedCount === count;
    const args: Scm[] = isDirect ? [procedure.frame] : [];
    for (let i = 0; i < count; i++) args.push(operands[i](frame));
    machine.site = site;
    if (isClosure) {
      const inner = isDirect ? args : procedure.bind(args);
      if (!isTail) return firstValue(runBody(machine, procedure.lambda.body, inner));
      machine.nextBody = procedure.lambda.body;
      machine.nextFrame = inner;
      return TAIL_CALL;
    }
    if (procedure instanceof Procedure) {
      if (!isTail) return firstValue(procedure.apply(cx, args));
      return procedure instanceof Relay
        ? relayed(machine, procedure, args)
        : procedure.apply(cx, args);
    }
    throw new SchemeError('wrong-type-arg', `Wrong type to apply: ${quoteValue(procedure)}`);
  };
}

/** Expands a form until no macro is at its head. */
export function expand(form: Scm, scope: Scope): Scm {
  let expanded = form;
  for (let count = 0; count < SCHEME_LIMITS.nesting; count++) {
    const syntax = scope.syntaxOf(expanded);
    if (!(syntax instanceof Macro)) return expanded;
    const place = placeOf(expanded);
    scope.machine.step(1);
    expanded = syntax.expand(expanded as Pair, scope.machine.cx, scope);
    if (place && expanded instanceof Pair && !placeOf(expanded)) {
      expanded = new SourcePair(expanded.car, expanded.cdr, place);
    }
  }
  throw scope.machine.refusal(`${SCHEME_LIMITS.nesting} macro expansions of one form`);
}

function compileExpanded(form: Scm, scope: Scope, isTail: boolean): Code {
  if (form instanceof Sym) return compileReference(form, scope);
  if (form instanceof EmbeddedLily) return compileEmbeddedLily(form, scope);
  if (form === NIL) throw badSyntax(form, "an empty list must be quoted, as '(),");
  if (!(form instanceof Pair)) return constant(withoutAliases(form));
  const syntax = scope.syntaxOf(form);
  if (syntax instanceof SpecialForm) return syntax.compile(form, scope, isTail);
  return compileCall(form, scope, isTail);
}

/**
 * Turns an expression into a JavaScript closure. Code in tail position may give `TAIL_CALL`,
 * and only that may give several values.
 */
export function compile(form: Scm, scope: Scope, isTail: boolean = false): Code {
  const { machine } = scope;
  const outer = machine.site;
  machine.site = placeOf(form) ?? outer;
  const code = compileExpanded(expand(form, scope), scope, isTail);
  machine.site = outer;
  return code;
}

export function compileSequence(forms: readonly Scm[], scope: Scope, isTail: boolean): Code {
  const steps = forms.map((form, i) => compile(form, scope, isTail && i === forms.length - 1));
  const last = steps.pop() ?? constant(UNSPECIFIED);
  if (steps.length === 0) return last;
  return (frame) => {
    for (let i = 0; i < steps.length; i++) steps[i](frame);
    return last(frame);
  };
}

/** The forms of a top-level `begin` run one by one, so that each can use the macros before it. */
function runTopLevel(datum: Scm, machine: Machine): Scm {
  const scope = new Scope(machine, machine.module);
  const form = expand(datum, scope);
  if (scope.syntaxOf(form)?.name !== 'begin')
    return runBody(machine, compile(form, scope, true), []);
  return operandsOf(form as Pair).reduce((_, each) => runTopLevel(each, machine), UNSPECIFIED);
}

/** Evaluates a datum in the current module, which it may change. */
export function evaluateInCurrent(cx: Compilation, datum: Scm, location?: Location): Scm {
  const machine = machineOf(cx);
  const body = (): Scm => {
    machine.site = placeOf(datum) ?? location ?? machine.site;
    return runTopLevel(datum, machine);
  };
  return enter(machine, body, []);
}

/** Evaluates a datum with `module` as its top level. An error without a place gets `location`. */
export function evaluate(cx: Compilation, datum: Scm, module: Module, location?: Location): Scm {
  const machine = machineOf(cx);
  const outer = machine.module;
  machine.module = module;
  try {
    return evaluateInCurrent(cx, datum, location);
  } finally {
    machine.module = outer;
  }
}
