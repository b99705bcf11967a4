import { type Compilation, type Location } from '../../base/index.ts';
import { Key } from '../../music/index.ts';
import {
  Closure,
  type Definition,
  NIL,
  Procedure,
  type Scm,
  T,
  UNSPECIFIED,
  as,
  decodeArguments,
  optional,
} from '../../scheme/index.ts';
import { grobType } from '../properties/object-types.ts';
import type { Grob } from './grob.ts';
import { showGrobsToFile } from './file-access.ts';

export type Compute<Value> = (grob: Grob) => Value | undefined;
/** An estimate for a line from column `start` to column `end`, made before lines are broken. */
export type Estimate<Value> = (grob: Grob, start: number, end: number) => Value | undefined;

/** For a callback that is made for no property in particular. */
export const ANY_KEY: Key<unknown> = new Key('any', T.any, -1);

const DONE: Key<boolean> = new Key('done', T.boolean, -1);

/** Computes a grob's property on first use. Scheme sees it as a procedure of that name. */
export class Callback<Value> extends Procedure implements Definition {
  /** Whether each piece of a broken spanner must run it anew, though the whole already has. */
  variesByPiece: boolean = false;
  /** The callback that it only checks, and that Scheme sees in its place. */
  shownAs: Scm | undefined = undefined;

  constructor(
    readonly name: string,
    /** The property that it is made for, which gives its values their type. */
    readonly key: Key<Value>,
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
    return value === undefined ? NIL : this.key.type.encode(value);
  }

  /** Whether its values have the form that another property holds, so that they need no check. */
  suits(key: Key<unknown>): boolean {
    return this.key.type.test === key.type.test;
  }
}

/** A built-in callback under its Scheme name, with an estimate if it can give one. */
export function callback<Value>(
  name: string,
  key: Key<Value>,
  compute: Compute<NoInfer<Value>>,
  estimate?: Estimate<NoInfer<Value>>,
): Callback<Value> {
  return new Callback(name, key, compute, estimate);
}

/** A callback that does not depend on the line breaks, and so is its own estimate. */
export function pureCallback<Value>(
  name: string,
  key: Key<Value>,
  compute: Compute<NoInfer<Value>>,
): Callback<Value> {
  return new Callback(name, key, compute, compute);
}

/** A callback that is run for its effect: `positioning-done`, `springs-and-rods`, ... */
export function action(name: string, run: (grob: Grob) => void): Callback<boolean> {
  return new Callback(name, DONE, (grob) => {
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
  if (part instanceof Callback && range.length === 0 && part.suits(key)) {
    return part.compute(grob) as Value;
  }
  const value = part instanceof Procedure ? part.apply(grob.cx, [grob, ...range]) : part;
  if (value === UNSPECIFIED) return undefined;
  if (value instanceof Procedure && !key.type.test(value)) return resolve(key, value, grob, range);
  return key.admit(grob.cx, value, grob.origin) ?? undefined;
}

/** A callback that was made for another type of property. A misfit warns where it was assigned. */
function checked<Value>(
  key: Key<Value>,
  given: Callback<unknown>,
  location: Location | undefined,
): Callback<Value> {
  const { name, compute, estimate } = given;
  const check = (grob: Grob, value: unknown): Value | undefined => {
    if (value === undefined) return undefined;
    return key.admit(grob.cx, given.key.type.encode(value), location ?? grob.origin) ?? undefined;
  };
  const result = new Callback(
    name,
    key,
    (grob) => check(grob, compute(grob)),
    estimate && ((grob, start, end) => check(grob, estimate(grob, start, end))),
  );
  return Object.assign(result, { variesByPiece: given.variesByPiece, shownAs: given });
}

/** Checks a value from Scheme for a grob property. A misfit warns and gives `undefined`. */
export function admitGrobData<Value>(
  cx: Compilation,
  key: Key<Value>,
  value: Scm,
  location?: Location,
): PropertyData<Value> | undefined {
  if (value instanceof Callback) {
    return value.suits(key) ? (value as Callback<Value>) : checked(key, value, location);
  }
  if (value instanceof Closure || value instanceof UnpurePure) showGrobsToFile(cx);
  if (value instanceof Procedure) {
    return new Callback(value.name, key, (grob) => resolve(key, value, grob, []), undefined, value);
  }
  if (value instanceof UnpurePure) {
    const { unpure, pure } = value;
    const compute: Compute<Value> = (grob) => resolve(key, unpure, grob, []);
    const estimate: Estimate<Value> =
      pure === undefined ? compute : (grob, start, end) => resolve(key, pure, grob, [start, end]);
    return new Callback('unpure-pure-container', key, compute, estimate, value);
  }
  return key.admit(cx, value, location);
}

/** The Scheme form of what a grob holds for a property. */
export function encodeGrobData<Value>(key: Key<Value>, data: PropertyData<Value> | undefined): Scm {
  if (data === undefined || data === null) return NIL;
  return data instanceof Callback ? (data.source ?? data.shownAs ?? data) : key.type.encode(data);
}
