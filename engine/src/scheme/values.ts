import type { Compilation, Digest, Location, Rational } from '../base/index.ts';

/**
 * A Scheme value. Booleans are JavaScript's own, and a vector is an array. A string is
 * JavaScript's or a `MutableString`, so only `T.string` can tell one. A whole
 * `number` or a `bigint` is an exact integer and a `Rational` or a `LargeRatio` an exact fraction;
 * any other `number`, a `Flonum` or a `Complex` is inexact. All else is an object: pairs, symbols, music, grobs.
 */
export type Scm = boolean | number | bigint | string | Rational | object;

/** An inexact number with a whole value, such as 2.0. */
export class Flonum {
  constructor(readonly value: number) {}
}

export function inexact(value: number): Scm {
  return Number.isInteger(value) ? new Flonum(value) : value;
}

/** The bits of a quotient that are worked out before it is rounded to a real. */
const QUOTIENT_BITS = 64;

/** An exact fraction in lowest terms, one of which is too large for a `Rational`. */
export class LargeRatio {
  constructor(
    readonly num: bigint,
    readonly den: bigint,
  ) {}

  toNumber(): number {
    const shift = QUOTIENT_BITS + this.den.toString(2).length - this.num.toString(2).length;
    const half = shift >> 1;
    const quotient =
      shift < 0 ? this.num / (this.den << BigInt(-shift)) : (this.num << BigInt(shift)) / this.den;
    return Number(quotient) / 2 ** half / 2 ** (shift - half);
  }
}

export class Complex {
  constructor(
    readonly re: number,
    readonly im: number,
  ) {}
}

/** A string that Scheme has made or taken hold of. Built-in code makes plain ones, which are read-only. */
export class MutableString {
  constructor(private text: string) {}

  toString(): string {
    return this.text;
  }

  replaceBy(text: string): void {
    this.text = text;
  }

  digestInto(digest: Digest): void {
    digest.add(this.toString());
  }
}

/** Gives a plain string an identity of its own; any other value stays as it is. */
export function mutable(value: Scm): Scm {
  return typeof value === 'string' ? new MutableString(value) : value;
}

/** The text of a string of either kind; any other value stays as it is. */
export function plain<Value>(value: Value | MutableString): Exclude<Value, MutableString> | string {
  return value instanceof MutableString
    ? value.toString()
    : (value as Exclude<Value, MutableString>);
}

export class Sym {
  /** Use `sym` for all but uninterned symbols. */
  constructor(readonly name: string) {}
}

export class Keyword {
  constructor(readonly name: string) {}
}

// Interning only gives names an identity; no compilation can tell what another has interned.
const SYMBOLS = new Map<string, Sym>();
const KEYWORDS = new Map<string, Keyword>();

export function sym(name: string): Sym {
  let symbol = SYMBOLS.get(name);
  if (!symbol) SYMBOLS.set(name, (symbol = new Sym(name)));
  return symbol;
}

export function keyword(name: string): Keyword {
  let found = KEYWORDS.get(name);
  if (!found) KEYWORDS.set(name, (found = new Keyword(name)));
  return found;
}

export class Char {
  constructor(readonly code: number) {}
}

export class Pair {
  constructor(
    public car: Scm,
    public cdr: Scm,
  ) {}

  digestInto(digest: Digest): void {
    digest.shared<Pair>(this, digestList);
  }
}

/** Longer than this, a list is taken to be a ring. */
const LONGEST_LIST = 1_000_000;

function digestList(digest: Digest, list: Pair): void {
  let rest: Scm = list;
  for (let i = 0; rest instanceof Pair && i < LONGEST_LIST; i++, rest = rest.cdr)
    digest.add(rest.car);
  if (rest instanceof Pair) digest.identity({});
  else digest.add(Pair).add(rest);
}

/** The first pair of a list that was read from a file. */
export class SourcePair extends Pair {
  constructor(
    car: Scm,
    cdr: Scm,
    readonly location: Location,
  ) {
    super(car, cdr);
  }
}

/** What `(values ...)` gives for any count but one. */
export class MultipleValues {
  constructor(readonly values: readonly Scm[]) {}
}

/** A value that is only itself, and prints as its name. */
export class Singleton {
  constructor(readonly name: string) {}
}

export const NIL: Singleton = new Singleton('()');
export const UNSPECIFIED: Singleton = new Singleton('#<unspecified>');
export const END_OF_FILE: Singleton = new Singleton('#<eof>');

export abstract class Procedure {
  abstract readonly name: string;
  declare private parts?: readonly unknown[];
  abstract apply(cx: Compilation, args: readonly Scm[]): Scm;

  /**
   * Names all that decides what it does, where it is made anew by each compilation. Without that it
   * is like no other, and work that has it is not kept between edits.
   */
  madeFrom(...parts: readonly unknown[]): this {
    this.parts = parts;
    return this;
  }

  digestInto(digest: Digest): void {
    if (this.parts) digest.text(this.name).add(this.parts);
    else digest.identity(this);
  }
}

/** What an object of a later stage may offer, to be printed and compared by Scheme. */
export interface SchemeObject {
  describe?(isQuoted: boolean): string;
  isEqual?(other: Scm): boolean;
}

/** The values that an expression gave, be they one or several. */
export function spreadValues(result: Scm): readonly Scm[] {
  return result instanceof MultipleValues ? result.values : [result];
}

/** Where one value is wanted, the first of several counts. */
export function firstValue(result: Scm): Scm {
  return result instanceof MultipleValues ? (result.values[0] ?? UNSPECIFIED) : result;
}
