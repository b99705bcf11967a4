import { isEqual } from '../equality.ts';
import { cons, list, listFrom, toArray } from '../lists.ts';
import type { Definition } from '../module.ts';
import { NIL, Pair, type Scm, Sym, UNSPECIFIED, sym } from '../values.ts';
import { constant } from './compile.ts';
import { bindingsIn } from './core-forms.ts';
import { compileBody } from './lambda.ts';
import {
  Alias,
  Macro,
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

/** What a pattern variable matched under an ellipsis: one entry for each repetition. */
class Repeated {
  constructor(readonly items: readonly Scm[]) {}
}

type Matches = Map<Sym, Scm>;

function symbolsIn(form: Scm): Sym[] {
  if (form instanceof Sym) return [form];
  if (Array.isArray(form)) return form.flatMap(symbolsIn);
  return form instanceof Pair ? [...symbolsIn(form.car), ...symbolsIn(form.cdr)] : [];
}

class Rules {
  constructor(
    private readonly ellipsis: string,
    private readonly literals: readonly Scm[],
    private readonly scope: Scope,
  ) {}

  match(pattern: Scm, form: Scm, matches: Matches): boolean {
    if (pattern instanceof Sym) {
      if (this.literals.includes(pattern)) return isNamed(form, pattern.name);
      if (pattern.name !== '_') matches.set(pattern, form);
      return true;
    }
    if (Array.isArray(pattern)) {
      return Array.isArray(form) && this.match(listFrom(pattern), listFrom(form), matches);
    }
    if (!(pattern instanceof Pair)) return isEqual(pattern, form);
    if (this.startsWithEllipsis(pattern.cdr)) {
      return this.matchRepeated(pattern.car, pattern.cdr.cdr, form, matches);
    }
    return (
      form instanceof Pair &&
      this.match(pattern.car, form.car, matches) &&
      this.match(pattern.cdr, form.cdr, matches)
    );
  }

  fill(template: Scm, matches: Matches, aliases: Map<Sym, Alias>): Scm {
    this.scope.machine.allocate(1);
    if (template instanceof Sym) {
      if (!aliases.has(template)) aliases.set(template, new Alias(template, this.scope));
      return matches.get(template) ?? (aliases.get(template) as Alias);
    }
    if (Array.isArray(template)) return toArray(this.fill(listFrom(template), matches, aliases));
    if (!(template instanceof Pair)) return template;
    if (isNamed(template.car, this.ellipsis) && template.cdr instanceof Pair)
      return template.cdr.car;
    let turns = [matches];
    let rest = template.cdr;
    for (; this.startsWithEllipsis(rest); rest = rest.cdr) {
      turns = turns.flatMap((turn) => this.repetitions(template.car, turn));
    }
    const items = turns.map((turn) => this.fill(template.car, turn, aliases));
    return listFrom(items, this.fill(rest, matches, aliases));
  }

  private startsWithEllipsis(form: Scm): form is Pair {
    return form instanceof Pair && isNamed(form.car, this.ellipsis);
  }

  private matchRepeated(pattern: Scm, after: Scm, form: Scm, matches: Matches): boolean {
    const turns: Matches[] = [];
    let rest = form;
    for (let left = toArray(form).length - toArray(after).length; left > 0; left--) {
      turns.push(new Map());
      if (!this.match(pattern, (rest as Pair).car, turns[turns.length - 1])) return false;
      rest = (rest as Pair).cdr;
    }
    for (const name of symbolsIn(pattern)) {
      if (name.name === this.ellipsis || this.literals.includes(name)) continue;
      matches.set(name, new Repeated(turns.map((turn) => turn.get(name) ?? false)));
    }
    return this.match(after, rest, matches);
  }

  private repetitions(template: Scm, matches: Matches): Matches[] {
    const names = symbolsIn(template).filter((name) => matches.get(name) instanceof Repeated);
    if (names.length === 0) throw badSyntax(template, 'extra ellipsis');
    const itemsOf = (name: Sym): readonly Scm[] => (matches.get(name) as Repeated).items;
    const count = Math.min(...names.map((name) => itemsOf(name).length));
    return Array.from({ length: count }, (_, i) => {
      const turn = new Map(matches);
      for (const name of names) turn.set(name, itemsOf(name)[i]);
      return turn;
    });
  }
}

function transformerOf(name: Sym, specification: Scm, scope: Scope): Syntax {
  const other = specification instanceof Sym ? scope.resolve(specification) : undefined;
  if (other instanceof Syntax) return other;
  if (!(specification instanceof Pair) || !isNamed(specification.car, 'syntax-rules')) {
    throw badSyntax(specification, 'only syntax-rules is supported as a transformer');
  }
  const parts = operandsOf(specification, 1);
  const ellipsis = parts[0] instanceof Sym ? (parts.shift() as Sym).name : '...';
  const rules = new Rules(ellipsis, toArray(parts.shift()), scope);
  const clauses = parts
    .filter((clause) => typeof clause !== 'string')
    .map((clause) => partsOf(clause, specification, 2, 2));
  return new Macro(name.name, (form) => {
    for (const [pattern, template] of clauses) {
      const matches: Matches = new Map();
      if (pattern instanceof Pair && rules.match(pattern.cdr, form.cdr, matches)) {
        return rules.fill(template, matches, new Map());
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

export const SYNTAX_RULES_FORMS: readonly Definition[] = [
  DEFINE_SYNTAX,
  localSyntax('let-syntax', false),
  localSyntax('letrec-syntax', true),
  macro('define-syntax-rule', (form) => {
    const [pattern, ...rest] = operandsOf(form, 2, 3);
    if (!(pattern instanceof Pair)) throw badSyntax(form);
    const rule = list(cons(sym('_'), pattern.cdr), rest[rest.length - 1]);
    return list(DEFINE_SYNTAX, pattern.car, list(sym('syntax-rules'), NIL, rule));
  }),
];
