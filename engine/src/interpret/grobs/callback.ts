import { type Compilation, Interval, type Location } from '../../base/index.ts';
import type { Key } from '../../music/index.ts';
import {
  type Definition,
  NIL,
  Pair,
  Procedure,
  type Scm,
  T,
  type Type,
  UNSPECIFIED,
  as,
  decodeArguments,
  listFrom,
  optional,
} from '../../scheme/index.ts';
import { grobType } from '../properties/object-types.ts';
import type { Grob } from './grob.ts';

export type Compute<Value> = (grob: Grob) => Value | undefined;
/** An estimate for a line from column `start` to column `end`, made before lines are broken. */
export type Estimate<Value> = (grob: Grob, start: number, end: number) => Value | undefined;

/** Computes a grob's property on first use. Scheme sees it as a procedure of that name. */
export class Callback<Value> extends Procedure implements Definition {
  /** The type of the property that it was first given to, for calls from Scheme. */
  resultType: Type<unknown> | undefined;
  /** Whether each piece of a broken spanner must run it anew, though the whole already has. */
  variesByPiece: boolean = false;

  constructor(
    readonly name: string,
    readonly compute: Compute<Value>,
    /** Without one, the property has no value until lines are broken. */
    readonly estimate?: Estimate<Value>,
    /** The Scheme value that it stands for, if it came from Scheme. */
    readonly source?: Scm,
  ) {
    super();
  }

  valueIn(): Scm {
    return this;
  }

  apply(_cx: Compilation, args: readonly Scm[]): Scm {
    // In a chain of callbacks, the last argument is the value of the one before.
    const any = optional(T.any);
    const [grob, from, to] = decodeArguments(this.name, [grobType, any, any, any], args);
    const [start, end] = [as(T.number, from), as(T.number, to)];
    const isEstimate = this.estimate && start !== undefined && end !== undefined;
    const value = isEstimate ? this.estimate(grob, start, end) : this.compute(grob);
    if (value === undefined) return NIL;
    return this.resultType ? this.resultType.encode(value) : guessSchemeForm(value);
  }
}

function guessSchemeForm(value: unknown): Scm {
  if (value instanceof Interval) return new Pair(value.lo, value.hi);
  return Array.isArray(value) ? listFrom(value.map(guessSchemeForm)) : (value as Scm);
}

/** A built-in callback under its Scheme name, with an estimate if it can give one. */
export function callback<Value>(
  name: string,
  compute: Compute<Value>,
  estimate?: Estimate<Value>,
): Callback<Value> {
  return new Callback(name, compute, estimate);
}

/** A callback that does not depend on the line breaks, and so is its own estimate. */
export function pureCallback<Value>(name: string, compute: Compute<Value>): Callback<Value> {
  return new Callback(name, compute, compute);
}

/** A callback that is run for its effect: `positioning-done`, `springs-and-rods`, ... */
export function action(name: string, run: (grob: Grob) => void): Callback<boolean> {
  return new Callback(name, (grob) => {
    run(grob);
    return true;
  });
}

/** Scheme's `ly:make-unpure-pure-container`. Without a pure part, the other serves for both. */
export class UnpurePure {
  constructor(
    readonly unpure: Scm,
    readonly pure?: Scm,
  ) {}
}

/** What a grob holds for a property; `null` is "unset", which hides a default. */
export type PropertyData<Value> = Value | Callback<Value> | null;

function resolve<Value>(
  key: Key<Value>,
  part: Scm,
  grob: Grob,
  range: readonly number[],
): Value | undefined {
  if (part instanceof Callback && range.length === 0) return part.compute(grob) as Value;
  const value = part instanceof Procedure ? part.apply(grob.cx, [grob, ...range]) : part;
  if (value === UNSPECIFIED) return undefined;
  if (value instanceof Procedure && !key.type.test(value)) return resolve(key, value, grob, range);
  return key.admit(grob.cx, value, grob.origin) ?? undefined;
}

/** Checks a value from Scheme for a grob property. A misfit warns and gives `undefined`. */
export function admitGrobData<Value>(
  cx: Compilation,
  key: Key<Value>,
  value: Scm,
  location?: Location,
): PropertyData<Value> | undefined {
  if (value instanceof Callback) return value as Callback<Value>;
  if (value instanceof Procedure) {
    return new Callback(value.name, (grob) => resolve(key, value, grob, []), undefined, value);
  }
  if (value instanceof UnpurePure) {
    const { unpure, pure } = value;
    const compute: Compute<Value> = (grob) => resolve(key, unpure, grob, []);
    const estimate: Estimate<Value> =
      pure === undefined ? compute : (grob, start, end) => resolve(key, pure, grob, [start, end]);
    return new Callback('unpure-pure-container', compute, estimate, value);
  }
  return key.admit(cx, value, location);
}

/** The Scheme form of what a grob holds for a property. */
export function encodeGrobData<Value>(key: Key<Value>, data: PropertyData<Value> | undefined): Scm {
  if (data === undefined || data === null) return NIL;
  return data instanceof Callback ? (data.source ?? data) : key.type.encode(data);
}
