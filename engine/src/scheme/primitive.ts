import type { Compilation } from '../base/index.ts';
import { tellWatchers } from './changes.ts';
import { wrongCount, wrongType } from './errors.ts';
import { listFrom, toArray } from './lists.ts';
import { machineOf } from './machine.ts';
import type { Definition } from './module.ts';
import type { Type } from './type.ts';
import { Pair, Procedure, type Scm, mutable } from './values.ts';

/** A string is charged one cell of memory for this many characters. */
export const CHARACTERS_PER_CELL: number = 16;

/** A parameter that a call may leave out. */
export interface Optional<T> extends Type<T> {
  readonly isOptional: true;
  readonly fallback: T;
}

export function optional<T>(type: Type<T>): Optional<T | undefined>;
export function optional<T>(type: Type<T>, fallback: T): Optional<T>;
export function optional<T>(type: Type<T>, fallback?: T): Optional<T | undefined> {
  return { ...(type as Type<T | undefined>), isOptional: true, fallback };
}

export function isOptional<T>(type: Type<T>): type is Optional<T> {
  return 'isOptional' in type;
}

/** A result that is `#f` in Scheme where it is missing in TypeScript. */
export function orFalse<T>(type: Type<T>): Type<T | undefined> {
  return {
    ...type,
    test: (value) => value === false || type.test(value),
    decode: (value) => (value === false ? undefined : type.decode(value)),
    encode: (value) => (value === undefined ? false : type.encode(value)),
  };
}

/** The Scheme types of a list of TypeScript parameters. */
export type Types<Args extends unknown[]> = { readonly [I in keyof Args]: Type<Args[I]> };

/** A built-in procedure. It is its own definition. */
export class Primitive extends Procedure implements Definition {
  constructor(
    readonly name: string,
    readonly apply: (cx: Compilation, args: readonly Scm[]) => Scm,
  ) {
    super();
  }

  valueIn(): Scm {
    return this;
  }
}

/** A procedure and the arguments for it. */
export type Call = readonly [procedure: Procedure, args: readonly Scm[]];

/** A built-in procedure that ends by calling another. In tail position, that is a tail call. */
export class Relay extends Primitive {
  constructor(
    name: string,
    readonly next: (cx: Compilation, args: readonly Scm[]) => Call,
  ) {
    super(name, (cx, args) => {
      const [procedure, given] = next(cx, args);
      return procedure.apply(cx, given);
    });
  }
}

/** A predicate that knows its type, so that a message can say what was expected. */
export class Predicate extends Primitive {
  constructor(
    readonly type: Type<unknown>,
    test: (value: Scm) => boolean = (value) => type.test(value),
  ) {
    super(type.name, (_cx, args) => {
      if (args.length !== 1) throw wrongCount(type.name);
      return test(args[0]);
    });
  }
}

/** Checks a call's arguments against the parameters' types and gives them in their typed form. */
export function decodeArguments<Args extends unknown[]>(
  name: string,
  parameters: Types<Args>,
  args: readonly Scm[],
): Args {
  if (args.length > parameters.length) throw wrongCount(name);
  return parameters.map((type: Type<unknown>, i: number): unknown => {
    if (i >= args.length) {
      if (isOptional(type)) return type.fallback;
      throw wrongCount(name);
    }
    if (type.test(args[i])) return type.decode(args[i]);
    throw wrongType(name, i + 1, type.description, args[i]);
  }) as Args;
}

/** Counts the work of a built-in call by the lists that it walked and the sequence that it made. */
function charge(
  cx: Compilation,
  given: readonly Scm[],
  decoded: readonly unknown[],
  made: unknown,
): void {
  const machine = machineOf(cx);
  decoded.forEach((value, i) => {
    if (value !== given[i] && Array.isArray(value)) machine.step(value.length >> 2);
  });
  if (Array.isArray(made)) machine.allocate(made.length);
  else if (typeof made === 'string') machine.allocate(made.length / CHARACTERS_PER_CELL);
}

function mutableTexts(value: Scm): Scm {
  return value instanceof Pair ? listFrom(toArray(value).map(mutableTexts)) : mutable(value);
}

/** A call's result as Scheme gets it, once all who follow what the call has changed are told. */
function finish<Result>(
  cx: Compilation,
  changesBefore: number,
  type: Type<Result>,
  value: Result,
): Scm {
  if (cx.schemeChanges !== changesBefore) tellWatchers(cx);
  return type.isText ? mutableTexts(type.encode(value)) : type.encode(value);
}

/** A built-in procedure with typed parameters and a typed result. */
export function primitive<Args extends unknown[], Result>(
  name: string,
  parameters: Types<Args>,
  result: Type<Result>,
  body: NoInfer<(cx: Compilation, ...args: Args) => Result>,
): Primitive {
  return new Primitive(name, (cx, args) => {
    const decoded = decodeArguments(name, parameters, args);
    const changes = cx.schemeChanges;
    const value = body(cx, ...decoded);
    charge(cx, args, decoded, value);
    return finish(cx, changes, result, value);
  });
}

/** Like `primitive`, with any number of further arguments of one type, which come first in `body`. */
export function variadic<Args extends unknown[], Rest, Result>(
  name: string,
  parameters: Types<Args>,
  restType: Type<Rest>,
  result: Type<Result>,
  body: NoInfer<(cx: Compilation, rest: Rest[], ...args: Args) => Result>,
): Primitive {
  const fixed = parameters.length;
  return new Primitive(name, (cx, args) => {
    const decoded = decodeArguments(name, parameters, args.slice(0, fixed));
    const rest = args.slice(fixed).map((value, i) => {
      if (restType.test(value)) return restType.decode(value);
      throw wrongType(name, fixed + i + 1, restType.description, value);
    });
    const changes = cx.schemeChanges;
    const value = body(cx, rest, ...decoded);
    charge(cx, args, [...decoded, ...rest], value);
    return finish(cx, changes, result, value);
  });
}

/** Another name for a built-in binding. */
export function alias(name: string, original: string): Definition {
  return { name, valueIn: (cx) => machineOf(cx).library.lookup(original) as Scm };
}

/** The Scheme predicate of a type. */
export function predicate(type: Type<unknown>): Primitive {
  return new Predicate(type);
}
