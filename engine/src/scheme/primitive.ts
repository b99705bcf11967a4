import { type Compilation, FatalError, type Location } from '../base/index.ts';
import type { Definition } from './module.ts';
import type { Type } from './type.ts';
import { Procedure, type Scm } from './values.ts';

/** An error that Scheme's `catch` can catch by its key. */
export class SchemeError extends FatalError {
  constructor(
    readonly key: string,
    message: string,
    location?: Location,
  ) {
    super(message, location);
  }
}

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

/** Checks a call's arguments against the parameters' types and gives them in their typed form. */
export function decodeArguments<Args extends unknown[]>(
  name: string,
  parameters: Types<Args>,
  args: readonly Scm[],
): Args {
  const wrongCount = (): SchemeError =>
    new SchemeError('wrong-number-of-args', `Wrong number of arguments to ${name}`);
  if (args.length > parameters.length) throw wrongCount();
  return parameters.map((type: Type<unknown>, i: number): unknown => {
    if (i >= args.length) {
      if (isOptional(type)) return type.fallback;
      throw wrongCount();
    }
    if (type.test(args[i])) return type.decode(args[i]);
    const problem = `Wrong type argument in position ${i + 1} (expecting ${type.description})`;
    throw new SchemeError('wrong-type-arg', `In procedure ${name}: ${problem}`);
  }) as Args;
}

/** A built-in procedure with typed parameters and a typed result. */
export function primitive<Args extends unknown[], Result>(
  name: string,
  parameters: Types<Args>,
  result: Type<Result>,
  body: (cx: Compilation, ...args: NoInfer<Args>) => NoInfer<Result>,
): Primitive {
  return new Primitive(name, (cx, args) =>
    result.encode(body(cx, ...decodeArguments(name, parameters, args))),
  );
}

/** The Scheme predicate of a type. */
export function predicate(type: Type<unknown>): Primitive {
  return new Primitive(type.name, (_cx, args) => args.length === 1 && type.test(args[0]));
}
