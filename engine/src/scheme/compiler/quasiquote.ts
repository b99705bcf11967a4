import { wrongType } from '../errors.ts';
import { isList, listFrom, toArray } from '../lists.ts';
import { EmbeddedLily } from '../reader.ts';
import { NIL, Pair, type Scm } from '../values.ts';
import { compile, constant } from './compile.ts';
import {
  type Code,
  type Scope,
  SpecialForm,
  isNamed,
  operandsOf,
  withoutAliases,
} from './scope.ts';

/** The operand of `(name operand)`. */
function operandOf(form: Scm, name: string): Scm | undefined {
  if (!(form instanceof Pair) || !isNamed(form.car, name)) return undefined;
  return form.cdr instanceof Pair && form.cdr.cdr === NIL ? form.cdr.car : undefined;
}

function compileListTemplate(template: Pair, level: number, scope: Scope): Code {
  const parts: { code: Code; isSpliced: boolean }[] = [];
  let rest: Scm = template;
  do {
    const { car, cdr }: Pair = rest as Pair;
    const spliced = level === 1 ? operandOf(car, 'unquote-splicing') : undefined;
    const isSpliced = spliced !== undefined;
    const code = isSpliced ? compile(spliced, scope) : compileTemplate(car, level, scope);
    parts.push({ code, isSpliced });
    rest = cdr;
  } while (rest instanceof Pair && operandOf(rest, 'unquote') === undefined);
  // What is spliced at the very end is shared, and need not be a list.
  const last = rest === NIL && parts[parts.length - 1].isSpliced ? parts.pop() : undefined;
  const tail = last?.code ?? compileTemplate(rest, level, scope);
  return (frame) => {
    const items: Scm[] = [];
    for (const { code, isSpliced } of parts) {
      const value = code(frame);
      if (!isSpliced) items.push(value);
      else if (isList(value)) for (const item of toArray(value)) items.push(item);
      else throw wrongType('unquote-splicing', 1, 'list', value);
    }
    scope.machine.allocate(items.length);
    return listFrom(items, tail(frame));
  };
}

function compileTemplate(template: Scm, level: number, scope: Scope): Code {
  if (Array.isArray(template)) {
    const items = compileTemplate(listFrom(template), level, scope);
    return (frame) => toArray(items(frame));
  }
  if (template instanceof EmbeddedLily) {
    const data = compileTemplate(template.data, level, scope);
    return (frame) => template.with(data(frame) as Scm[]);
  }
  if (!(template instanceof Pair)) return constant(withoutAliases(template));
  const unquoted = operandOf(template, 'unquote');
  if (unquoted !== undefined && level === 1) return compile(unquoted, scope);
  const isUnquote = (unquoted ?? operandOf(template, 'unquote-splicing')) !== undefined;
  const isNested = operandOf(template, 'quasiquote') !== undefined;
  return compileListTemplate(template, level + Number(isNested) - Number(isUnquote), scope);
}

export const QUASIQUOTE: SpecialForm = new SpecialForm('quasiquote', (form, scope) =>
  compileTemplate(operandsOf(form, 1, 1)[0], 1, scope),
);
