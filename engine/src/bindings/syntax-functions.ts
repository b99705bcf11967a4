import type { Compilation } from '../base/index.ts';
import { MusicFunction } from '../music/index.ts';
import {
  type Definition,
  LET,
  Pair,
  Primitive,
  Procedure,
  type Scm,
  T,
  type Type,
  UNSPECIFIED,
  badSyntax,
  builtIn,
  callOf,
  cons,
  isOptional,
  lambdaOf,
  list,
  listFrom,
  macro,
  mutable,
  operandsOf,
  optional,
  partsOf,
  predicate,
  primitive,
  toArray,
  wrongType,
} from '../scheme/index.ts';
import { MUSIC_FUNCTION } from './predicates.ts';
import { typeOfPredicate } from './types.ts';

/** An entry of a signature is a predicate, or a pair of a predicate and a default. */
function parameterOf(cx: Compilation, entry: Scm): Type<Scm> {
  const test = entry instanceof Pair ? entry.car : entry;
  if (!(test instanceof Procedure)) throw wrongType('ly:make-music-function', 1, 'predicate', test);
  const type = typeOfPredicate(cx, test);
  return entry instanceof Pair ? optional(type, entry.cdr) : type;
}

function makeFunction(cx: Compilation, signature: Pair, body: Procedure): MusicFunction {
  const [result, ...parameters] = toArray(signature).map((entry) => parameterOf(cx, entry));
  const isVoid = result.name === T.void.name;
  return new MusicFunction('music function', '', parameters, result, (_cx, args) => {
    const value = body.apply(cx, (args as Scm[]).map(mutable));
    return isVoid ? UNSPECIFIED : value;
  });
}

function signatureEntry(entry: Scm): Scm {
  if (!(entry instanceof Pair)) return entry;
  return callOf('cons', entry.car, entry.cdr instanceof Pair ? entry.cdr.car : false);
}

/** Files from before version 2.20 name two more parameters first: the parser and the location. */
function bodyProcedure(formals: Scm, count: number, body: readonly Scm[], form: Pair): Scm {
  const names = toArray(formals);
  if (!T.list.test(formals) || names.length === count) return lambdaOf(formals, body);
  if (names.length !== count + 2) throw badSyntax(form, 'each parameter needs one type predicate');
  const implicit = list(list(names[0], callOf('*parser*')), list(names[1], callOf('*location*')));
  return lambdaOf(listFrom(names.slice(2)), [list(LET, implicit, ...body)]);
}

function expandFunction(
  result: Scm,
  [formals, predicates, ...body]: readonly Scm[],
  form: Pair,
): Scm {
  const entries = partsOf(predicates, form).map(signatureEntry);
  const procedure = bodyProcedure(formals, entries.length, body, form);
  return callOf('ly:make-music-function', callOf('list', result, ...entries), procedure);
}

function definer(kind: string, result: string): Definition {
  return macro(`define-${kind}-function`, (form) =>
    expandFunction(builtIn(result), operandsOf(form, 3), form),
  );
}

function signatureOf({ result, parameters }: MusicFunction): Scm[] {
  return [result, ...parameters].map((type) => {
    if (!isOptional(type)) return predicate(type);
    return cons(predicate(type), type.fallback === undefined ? false : type.encode(type.fallback));
  });
}

/** A procedure that takes every parameter, with `#f` for an optional one that is left out. */
function extract(callee: MusicFunction): Procedure {
  return new Primitive(callee.name, (cx, args) => {
    const decoded = callee.parameters.map((type, i): unknown => {
      if (i < args.length && type.test(args[i])) return type.decode(args[i]);
      if (isOptional(type)) return type.fallback;
      throw wrongType(callee.name, i + 1, type.description, args[i] ?? UNSPECIFIED);
    });
    return callee.invoke(cx, decoded);
  });
}

export const SYNTAX_FUNCTION_BINDINGS: readonly Definition[] = [
  definer('music', 'ly:music?'),
  definer('event', 'ly:event?'),
  definer('scheme', 'scheme?'),
  definer('void', 'void?'),
  macro('define-syntax-function', (form) => {
    const [result, ...rest] = operandsOf(form, 4);
    return expandFunction(signatureEntry(result), rest, form);
  }),
  primitive('ly:make-music-function', [T.pair, T.procedure], MUSIC_FUNCTION, makeFunction),
  primitive('ly:music-function-signature', [MUSIC_FUNCTION], T.array, (_cx, callee) =>
    signatureOf(callee),
  ),
  primitive('ly:music-function-extract', [MUSIC_FUNCTION], T.procedure, (_cx, callee) =>
    extract(callee),
  ),
];
