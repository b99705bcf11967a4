import type { Compilation } from '../../base/index.ts';
import { SchemeError, quoteValue } from '../errors.ts';
import { Variable } from '../module.ts';
import { T, as } from '../type.ts';
import { Keyword, type Procedure, type SchemeObject, type Scm } from '../values.ts';

export function goopsError(message: string): SchemeError {
  return new SchemeError('goops-error', message);
}

/** The value after a keyword in a list of keywords and values. */
export function valueAfter(name: string, args: readonly Scm[]): Scm | undefined {
  for (let i = 0; i + 1 < args.length; i += 2) {
    const key = args[i];
    if (key instanceof Keyword && key.name === name) return args[i + 1];
  }
  return undefined;
}

export class SlotDefinition implements SchemeObject {
  readonly allocation: string;

  constructor(
    readonly name: string,
    readonly options: readonly Scm[],
  ) {
    const stated = this.option('allocation');
    this.allocation = stated instanceof Keyword ? stated.name : 'instance';
  }

  option(name: string): Scm | undefined {
    return valueAfter(name, this.options);
  }

  procedure(name: string): Procedure | undefined {
    return as(T.procedure, this.option(name));
  }

  firstValue(cx: Compilation): Scm | undefined {
    return this.option('init-value') ?? this.procedure('init-thunk')?.apply(cx, []);
  }

  describe(): string {
    return `#<<slot> ${this.name}>`;
  }
}

/**
 * A class comes before its superclasses, and those in the order in which they are stated. This is
 * the C3 linearisation (Barrett and others, 1996).
 */
function linearised(supers: readonly GoopsClass[]): GoopsClass[] {
  const order: GoopsClass[] = [];
  let lines = [...supers.map((each) => each.precedence), supers];
  while ((lines = lines.filter((line) => line.length > 0)).length > 0) {
    const waiting = new Set(lines.flatMap((line) => line.slice(1)));
    const next = lines.map(([first]) => first).find((first) => !waiting.has(first));
    if (!next) throw goopsError('the superclasses cannot be put in one order');
    order.push(next);
    lines = lines.map((line) => (line[0] === next ? line.slice(1) : line));
  }
  return order;
}

export class GoopsClass implements SchemeObject {
  /** Itself and all its superclasses, the most specific first. */
  readonly precedence: readonly GoopsClass[];
  readonly slots = new Map<string, SlotDefinition>();
  readonly subclasses: GoopsClass[] = [];
  /** The slots that all its instances share. */
  readonly shared = new Map<string, Variable>();

  constructor(
    cx: Compilation,
    readonly name: string,
    readonly supers: readonly GoopsClass[],
    readonly ownSlots: readonly SlotDefinition[] = [],
  ) {
    this.precedence = [this, ...linearised(supers)];
    for (const each of supers) each.subclasses.push(this);
    for (const owner of this.precedence.toReversed()) {
      for (const slot of owner.ownSlots) this.adopt(cx, slot, owner);
    }
  }

  describe(): string {
    return `#<<class> ${this.name}>`;
  }

  private adopt(cx: Compilation, slot: SlotDefinition, owner: GoopsClass): void {
    const { name, allocation } = slot;
    this.slots.set(name, slot);
    const inherited = allocation === 'class' && owner !== this && owner.shared.get(name);
    if (allocation !== 'class' && allocation !== 'each-subclass') this.shared.delete(name);
    else this.shared.set(name, inherited || new Variable(slot.firstValue(cx)));
  }
}

/** How instances print and compare, which a file's methods can change. */
export interface Manners {
  textOf(instance: Instance, isQuoted: boolean): string;
  areEqual(instance: Instance, other: Instance): boolean;
}

export class Instance implements SchemeObject {
  readonly values = new Map<string, Scm>();

  constructor(
    readonly type: GoopsClass,
    private readonly manners: Manners,
  ) {}

  /** Nothing, if the slot has no value yet. */
  peek(cx: Compilation, name: string): Scm | undefined {
    const slot = this.slot(name);
    if (slot.allocation === 'virtual') return slot.procedure('slot-ref')?.apply(cx, [this]);
    return this.type.shared.get(name)?.value ?? this.values.get(name);
  }

  get(cx: Compilation, name: string): Scm {
    const value = this.peek(cx, name);
    if (value === undefined) throw goopsError(`Unbound slot ${name} in object ${this.plainText}`);
    return value;
  }

  set(cx: Compilation, name: string, value: Scm): void {
    const slot = this.slot(name);
    const shared = this.type.shared.get(name);
    if (slot.allocation === 'virtual') slot.procedure('slot-set!')?.apply(cx, [this, value]);
    else if (shared) shared.value = value;
    else this.values.set(name, value);
  }

  /** Fills the slots from the arguments of `make`, and else from their defaults. */
  initialize(cx: Compilation, args: readonly Scm[]): void {
    if (args.length % 2 === 1)
      throw goopsError(`a keyword lacks its value: ${quoteValue(args.at(-1) as Scm)}`);
    for (const [name, slot] of this.type.slots) {
      const key = slot.option('init-keyword');
      const given = key instanceof Keyword ? valueAfter(key.name, args) : undefined;
      const value = given ?? (slot.allocation === 'instance' ? slot.firstValue(cx) : undefined);
      if (value !== undefined) this.set(cx, name, value);
    }
  }

  get plainText(): string {
    return `#<${this.type.name}>`;
  }

  describe(isQuoted: boolean = true): string {
    return this.manners.textOf(this, isQuoted);
  }

  isEqual(other: Scm): boolean {
    return other instanceof Instance && this.manners.areEqual(this, other);
  }

  private slot(name: string): SlotDefinition {
    const slot = this.type.slots.get(name);
    if (!slot) throw goopsError(`No slot with name \`${name}' in object ${this.plainText}`);
    return slot;
  }
}
