import { Rational } from '../../base/index.ts';
import { type Scm, T, inexact, isNumber, toNumber } from '../../scheme/index.ts';
import type { Parser } from './parser.ts';

function isExact(value: Scm): boolean {
  return value instanceof Rational || Number.isInteger(value);
}

const OPERATIONS = {
  '+': [(a: number, b: number) => a + b, (a: Rational, b: Rational) => a.plus(b)],
  '-': [(a: number, b: number) => a - b, (a: Rational, b: Rational) => a.minus(b)],
  '*': [(a: number, b: number) => a * b, (a: Rational, b: Rational) => a.times(b)],
  '/': [(a: number, b: number) => a / b, (a: Rational, b: Rational) => a.over(b)],
} as const;

function calculate(a: Scm, sign: keyof typeof OPERATIONS, b: Scm): Scm {
  const [onReals, onFractions] = OPERATIONS[sign];
  if (!isExact(a) || !isExact(b)) return inexact(onReals(toNumber(a), toNumber(b)));
  return T.rational.encode(onFractions(T.rational.decode(a), T.rational.decode(b)));
}

export function negated(value: Scm): Scm {
  return calculate(0, '-', value);
}

export function isAtNumber(p: Parser): boolean {
  const { kind, value } = p.next;
  return kind === 'integer' || kind === 'real' || (kind === 'value' && isNumber(value));
}

/** A number, with the unit that may follow a written one: `2.5\cm`. */
export function readMeasure(p: Parser): Scm {
  if (!isAtNumber(p)) p.unexpected('a number');
  const { kind, value } = p.take();
  const hasUnit = kind !== 'value' && p.isAt('value') && isNumber(p.next.value);
  return hasUnit ? calculate(value, '*', p.take().value) : value;
}

function readFactor(p: Parser): Scm {
  return p.accept('-') ? negated(p.nested(() => readFactor(p))) : readMeasure(p);
}

function readTerm(p: Parser): Scm {
  let value = readFactor(p);
  for (;;) {
    if (p.acceptSequel('*')) value = calculate(value, '*', readFactor(p));
    else if (p.acceptSequel('/')) value = calculate(value, '/', readFactor(p));
    else return value;
  }
}

/** A sum of products, as the right side of an assignment may be. */
export function readArithmetic(p: Parser): Scm {
  let value = readTerm(p);
  for (;;) {
    if (p.acceptSequel('+')) value = calculate(value, '+', readTerm(p));
    else if (p.acceptSequel('-')) value = calculate(value, '-', readTerm(p));
    else return value;
  }
}
