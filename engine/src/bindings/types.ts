import { type Axis, type Compilation, Location, X, Y } from '../base/index.ts';
import {
  NIL,
  Predicate,
  type Procedure,
  type Scm,
  Sym,
  T,
  type Type,
  instanceType,
  optional,
  plainType,
  unionType,
} from '../scheme/index.ts';

export const AXIS: Type<Axis> = plainType('axis?', 'axis', (value) => value === X || value === Y);
export const LOCATION: Type<Location> = instanceType(
  'ly:input-location?',
  'input location',
  Location,
);

/** One symbol, or a list of them. */
export const NAMES: Type<readonly string[]> = {
  ...unionType('symbol-list-or-symbol?', 'symbol list or symbol', T.symbols, T.symbol),
  decode: (value) => (value instanceof Sym ? [value.name] : T.symbols.decode(value)),
  encode: T.symbols.encode,
};

/** What an accessor gives when there is no value: the caller's choice, or the empty list. */
export const FALLBACK: Type<Scm> = optional(T.any, NIL);

/** Any value, of which only `#f` counts as false. */
export const FLAG: Type<boolean> = {
  ...T.boolean,
  test: () => true,
  decode: (value) => value !== false,
};

/** A result that is the empty list in Scheme where it is missing in TypeScript. */
export function orNil<Value>(type: Type<Value>): Type<Value | undefined> {
  return {
    ...type,
    test: (value) => value === NIL || value === false || type.test(value),
    decode: (value) => (type.test(value) ? type.decode(value) : undefined),
    encode: (value) => (value === undefined ? NIL : type.encode(value)),
  };
}

/** The type that a predicate stands for. Its values stay in their Scheme form. */
export function typeOfPredicate(cx: Compilation, test: Procedure): Type<Scm> {
  if (test instanceof Predicate) {
    return plainType(test.type.name, test.type.description, (value) => test.type.test(value));
  }
  const description =
    test.name === '#f' ? 'a value that passes the predicate' : test.name.replace(/\?$/, '');
  return plainType(test.name, description, (value) => test.apply(cx, [value]) !== false);
}
