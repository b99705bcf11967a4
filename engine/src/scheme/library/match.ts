import { compile } from '../compiler/compile.ts';
import { LET } from '../compiler/core-forms.ts';
import { lambdaOf, quoted } from '../compiler/derived-forms.ts';
import { compileBody } from '../compiler/lambda.ts';
import {
  type Frame,
  type Scope,
  SpecialForm,
  isNamed,
  macro,
  operandsOf,
  partsOf,
  withoutAliases,
} from '../compiler/scope.ts';
import { isEqual } from '../equality.ts';
import { SchemeError, quoteValue } from '../errors.ts';
import { cons, list, listFrom, toArray } from '../lists.ts';
import type { Definition } from '../module.ts';
import { NIL, Pair, Procedure, type Scm, Sym, sym } from '../values.ts';
import { RecordValue } from './records.ts';

/** Tests a value against a pattern, and puts the parts that it names into the frame. */
type Matcher = (value: Scm, frame: Frame) => boolean;

const LEAST_REPETITIONS: Readonly<Record<string, number>> = { '...': 0, ___: 0, '..1': 1 };

function fromQuasiPattern(pattern: Scm): Scm {
  if (!(pattern instanceof Pair)) return pattern instanceof Sym ? quoted(pattern) : pattern;
  if (isNamed(pattern.car, 'unquote')) return operandsOf(pattern, 1, 1)[0];
  const head = isNamed(pattern.car, '...') ? pattern.car : fromQuasiPattern(pattern.car);
  return cons(head, fromQuasiPattern(pattern.cdr));
}

function compileRepetition(pattern: Scm, least: number, after: Scm, scope: Scope): Matcher {
  const firstSlot = scope.size;
  const matchItem = compilePattern(pattern, scope);
  const slots = Array.from({ length: scope.size - firstSlot }, (_, i) => firstSlot + i);
  const matchRest = compilePattern(after, scope);
  return (value, frame) => {
    const count = toArray(value).length - toArray(after).length;
    const columns = slots.map((): Scm[] => []);
    let rest = value;
    for (let i = 0; i < count; i++, rest = (rest as Pair).cdr) {
      if (!matchItem((rest as Pair).car, frame)) return false;
      slots.forEach((slot, j) => columns[j].push(frame[slot]));
    }
    slots.forEach((slot, j) => {
      frame[slot] = listFrom(columns[j]);
    });
    return count >= least && matchRest(rest, frame);
  };
}

/** `(? test ...)`, `(= view pattern)` and `($ type field ...)`: each starts with an expression. */
function compileGuarded(kind: string, form: Pair, scope: Scope): Matcher {
  const [expression, ...patterns] = operandsOf(form, 1);
  const guard = compile(expression, scope);
  const matchers = patterns.map((each) => compilePattern(each, scope));
  return (value, frame) => {
    const given = guard(frame);
    if (kind === '$') {
      const isOfType = value instanceof RecordValue && value.type === given;
      return isOfType && matchers.every((match, i) => match(value.values[i], frame));
    }
    const result = given instanceof Procedure && given.apply(scope.machine.cx, [value]);
    if (kind === '?' && result === false) return false;
    return matchers.every((match) => match(kind === '=' ? result : value, frame));
  };
}

function compileOperator(form: Pair, scope: Scope): Matcher | undefined {
  const kind = form.car instanceof Sym ? form.car.name : '';
  if (kind === 'quasiquote') return compilePattern(fromQuasiPattern(operandsOf(form, 1)[0]), scope);
  if (kind === 'quote') {
    const datum = withoutAliases(operandsOf(form, 1)[0]);
    return (value) => isEqual(value, datum);
  }
  if (['?', '=', '$'].includes(kind)) return compileGuarded(kind, form, scope);
  if (!['and', 'or', 'not'].includes(kind)) return undefined;
  const matchers = operandsOf(form).map((each) => compilePattern(each, scope));
  if (kind === 'and') return (value, frame) => matchers.every((match) => match(value, frame));
  return (value, frame) => matchers.some((match) => match(value, frame)) === (kind === 'or');
}

function compilePattern(pattern: Scm, scope: Scope): Matcher {
  if (isNamed(pattern, '_')) return () => true;
  if (pattern instanceof Sym) {
    const slot = scope.declare(pattern);
    return (value, frame) => {
      frame[slot] = value;
      return true;
    };
  }
  if (Array.isArray(pattern)) {
    const matchItems = compilePattern(listFrom(pattern), scope);
    return (value, frame) => Array.isArray(value) && matchItems(listFrom(value), frame);
  }
  if (!(pattern instanceof Pair)) return (value) => isEqual(value, pattern);
  const operator = compileOperator(pattern, scope);
  if (operator) return operator;
  const { car, cdr } = pattern;
  if (
    cdr instanceof Pair &&
    cdr.car instanceof Sym &&
    Object.hasOwn(LEAST_REPETITIONS, cdr.car.name)
  ) {
    return compileRepetition(car, LEAST_REPETITIONS[cdr.car.name], cdr.cdr, scope);
  }
  const [matchHead, matchTail] = [compilePattern(car, scope), compilePattern(cdr, scope)];
  return (value, frame) =>
    value instanceof Pair && matchHead(value.car, frame) && matchTail(value.cdr, frame);
}

const MATCH = new SpecialForm('match', (form, outer, isTail) => {
  const [expression, ...rest] = operandsOf(form, 1);
  const subject = compile(expression, outer);
  const clauses = rest.map((clause) => {
    const [pattern, ...body] = partsOf(clause, form, 1);
    const scope = outer.inner();
    return { matches: compilePattern(pattern, scope), body: compileBody(body, scope, isTail) };
  });
  return (frame) => {
    const value = subject(frame);
    for (const { matches, body } of clauses) {
      const inner: Frame = [frame];
      if (matches(value, inner)) return body(inner);
    }
    throw new SchemeError('match-error', `no matching pattern for ${quoteValue(value)}`);
  };
});

function matchLet(form: Pair): Scm {
  const [bindings, ...body] = operandsOf(form, 2);
  const pairs = partsOf(bindings, form).map((each) => partsOf(each, form, 2, 2));
  const values = pairs.map(([, value]) => list(sym('unquote'), value));
  const patterns = listFrom(pairs.map(([pattern]) => pattern));
  return list(MATCH, list(sym('quasiquote'), listFrom(values)), list(patterns, ...body));
}

export const MATCH_FORMS: readonly Definition[] = [
  MATCH,
  macro('match-lambda', (form) => {
    const value = new Sym('value');
    return lambdaOf(list(value), [list(MATCH, value, ...operandsOf(form))]);
  }),
  macro('match-lambda*', (form) => {
    const values = new Sym('values');
    return lambdaOf(values, [list(MATCH, values, ...operandsOf(form))]);
  }),
  macro('match-let', matchLet),
  macro('match-let*', (form) => {
    const [bindings, ...body] = operandsOf(form, 2);
    return partsOf(bindings, form).reduceRight(
      (inner, binding) => {
        const [pattern, value] = partsOf(binding, form, 2, 2);
        return list(MATCH, value, list(pattern, inner));
      },
      list(LET, NIL, ...body),
    );
  }),
];
