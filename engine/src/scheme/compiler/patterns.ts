import { isEqual } from '../equality.ts';
import { listFrom, toArray } from '../lists.ts';
import type { Machine } from '../machine.ts';
import { EmbeddedLily } from '../reader.ts';
import { Pair, type Scm, Sym } from '../values.ts';
import { badSyntax, isNamed } from './scope.ts';

/** What a pattern variable matched under an ellipsis: one entry for each repetition. */
export class Repeated {
  constructor(readonly items: readonly Scm[]) {}
}

export type Matches = Map<Sym, Scm>;

export function symbolsIn(form: Scm): Sym[] {
  if (form instanceof Sym) return [form];
  if (Array.isArray(form)) return form.flatMap(symbolsIn);
  if (form instanceof EmbeddedLily) return form.data.flatMap(symbolsIn);
  return form instanceof Pair ? [...symbolsIn(form.car), ...symbolsIn(form.cdr)] : [];
}

/** The language of patterns and templates that `syntax-rules` and `syntax-case` share. */
export class Patterns {
  constructor(
    private readonly machine: Machine,
    private readonly ellipsis: string | undefined,
    private readonly literals: readonly Scm[] = [],
  ) {}

  variablesOf(pattern: Scm): Sym[] {
    return symbolsIn(pattern).filter(
      (each) => each.name !== this.ellipsis && each.name !== '_' && !this.literals.includes(each),
    );
  }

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

  /** `rename` is given each name of the template that is not a pattern variable. */
  fill(template: Scm, matches: Matches, rename: (name: Sym) => Sym): Scm {
    this.machine.allocate(1);
    if (template instanceof Sym) {
      const matched = matches.get(template);
      if (matched instanceof Repeated) throw badSyntax(template, 'missing ellipsis');
      return matched ?? rename(template);
    }
    if (Array.isArray(template)) return toArray(this.fill(listFrom(template), matches, rename));
    if (template instanceof EmbeddedLily) {
      return template.with(template.data.map((datum) => this.fill(datum, matches, rename)));
    }
    if (!(template instanceof Pair)) return template;
    if (this.startsWithEllipsis(template.cdr) && this.isEllipsis(template.car)) return template.car;
    if (this.isEllipsis(template.car) && template.cdr instanceof Pair) {
      return new Patterns(this.machine, undefined).fill(template.cdr.car, matches, rename);
    }
    let turns = [matches];
    let rest = template.cdr;
    for (; this.startsWithEllipsis(rest); rest = rest.cdr) {
      turns = turns.flatMap((turn) => this.repetitions(template.car, turn));
    }
    const items = turns.map((turn) => this.fill(template.car, turn, rename));
    return listFrom(items, this.fill(rest, matches, rename));
  }

  private isEllipsis(form: Scm): boolean {
    return this.ellipsis !== undefined && isNamed(form, this.ellipsis);
  }

  private startsWithEllipsis(form: Scm): form is Pair {
    return form instanceof Pair && this.isEllipsis(form.car);
  }

  private matchRepeated(pattern: Scm, after: Scm, form: Scm, matches: Matches): boolean {
    const turns: Matches[] = [];
    let rest = form;
    for (let left = toArray(form).length - toArray(after).length; left > 0; left--) {
      turns.push(new Map());
      if (!this.match(pattern, (rest as Pair).car, turns[turns.length - 1])) return false;
      rest = (rest as Pair).cdr;
    }
    for (const name of this.variablesOf(pattern)) {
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
