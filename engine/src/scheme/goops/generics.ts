import type { Compilation } from '../../base/index.ts';
import { quoteValue } from '../errors.ts';
import { list } from '../lists.ts';
import { Primitive } from '../primitive.ts';
import { Procedure, type SchemeObject, type Scm, sym } from '../values.ts';
import { type GoopsClass, goopsError } from './classes.ts';

export class Method implements SchemeObject {
  /** `run` gets the way to the next method, and the arguments. */
  constructor(
    readonly specializers: readonly GoopsClass[],
    readonly hasRest: boolean,
    readonly run: (cx: Compilation, next: Procedure, args: readonly Scm[]) => Scm,
  ) {}

  appliesTo(classes: readonly GoopsClass[]): boolean {
    const { length } = this.specializers;
    if (this.hasRest ? classes.length < length : classes.length !== length) return false;
    return this.specializers.every((wanted, i) => classes[i].precedence.includes(wanted));
  }

  replaces({ specializers, hasRest }: Method): boolean {
    const isAsLong = hasRest === this.hasRest && specializers.length === this.specializers.length;
    return isAsLong && specializers.every((each, i) => each === this.specializers[i]);
  }

  describe(): string {
    return `#<<method> (${this.specializers.map(({ name }) => name).join(' ')})>`;
  }
}

/** The first argument on which two methods differ decides; a rest parameter is the least specific. */
function bySpecificity(classes: readonly GoopsClass[]): (a: Method, b: Method) => number {
  const rank = ({ specializers }: Method, i: number): number =>
    i < specializers.length
      ? classes[i].precedence.indexOf(specializers[i])
      : classes[i].precedence.length;
  return (a, b) => {
    const first = classes.findIndex((_, i) => rank(a, i) !== rank(b, i));
    return first < 0 ? Number(a.hasRest) - Number(b.hasRest) : rank(a, first) - rank(b, first);
  };
}

export class Generic extends Procedure implements SchemeObject {
  methods: readonly Method[] = [];
  /** An accessor has one. */
  setter: Generic | undefined;

  /** `fallback` is what the name meant before: it takes the calls that no method does. */
  constructor(
    readonly name: string,
    private readonly classOf: (value: Scm) => GoopsClass,
    private readonly fallback?: Procedure,
  ) {
    super();
  }

  add(method: Method): void {
    this.methods = [method, ...this.methods.filter((other) => !method.replaces(other))];
  }

  /** The methods for these arguments, the most specific first. */
  applicable(args: readonly Scm[]): Method[] {
    const classes = args.map(this.classOf);
    return this.methods.filter((each) => each.appliesTo(classes)).sort(bySpecificity(classes));
  }

  apply(cx: Compilation, args: readonly Scm[]): Scm {
    return this.callFrom(cx, this.applicable(args), 0, args);
  }

  ensureSetter(): Generic {
    return (this.setter ??= new Generic(`setter:${this.name}`, this.classOf));
  }

  describe(): string {
    return `#<<${this.setter ? 'accessor' : 'generic'}> ${this.name} (${this.methods.length})>`;
  }

  private callFrom(cx: Compilation, methods: Method[], at: number, args: readonly Scm[]): Scm {
    if (at < methods.length) {
      const next = new Primitive('next-method', (_cx, others) =>
        this.callFrom(cx, methods, at + 1, others.length > 0 ? others : args),
      );
      return methods[at].run(cx, next, args);
    }
    if (this.fallback) return this.fallback.apply(cx, args);
    const call = quoteValue(list(sym(this.name), ...args));
    throw goopsError(
      `No ${at > 0 ? 'next' : 'applicable'} method for ${this.describe()} in call ${call}`,
    );
  }
}
