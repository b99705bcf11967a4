export { SCHEME_DEFINITIONS } from './definitions.ts';
export { add, compareNumbers, divide, isExact, multiply, rounded, subtract } from './arithmetic.ts';
export { Closure } from './compiler/closure.ts';
export { evaluate, evaluateInCurrent } from './compiler/compile.ts';
export { DEFINE, BEGIN, LET } from './compiler/core-forms.ts';
export { builtIn, callOf, lambdaOf, quoted } from './compiler/derived-forms.ts';
export { EMBEDDED_PARSER, type LilyFragment } from './compiler/embedded-lily.ts';
export {
  type Scope,
  Syntax,
  badSyntax,
  macro,
  nameIn,
  operandsOf,
  partsOf,
} from './compiler/scope.ts';
export { isEqual } from './equality.ts';
export { SchemeError, outOfRange, quoteValue, wrongType } from './errors.ts';
export { HashTable } from './hash-table.ts';
export { Accessor } from './library/control.ts';
export { moduleType, objectProperty, setObjectProperty } from './library/environment.ts';
export { formatText } from './library/format.ts';
export { findEntry } from './library/membership.ts';
export { romanNumeral } from './library/number-words.ts';
export { NUMBER } from './library/numbers.ts';
export { OUTPUT_PORT, writeTo } from './library/ports.ts';
export { hashTableType } from './library/tables.ts';
export {
  alist,
  cons,
  copyPairs,
  isList,
  list,
  listFrom,
  lookup,
  symbols,
  toArray,
  withEntry,
} from './lists.ts';
export { Machine, libraryModule, machineOf } from './machine.ts';
export { type Definition, LIBRARY, Module, UNSUPPORTED_NAMES, Variable, define } from './module.ts';
export { runFile } from './modules/loading.ts';
export {
  Predicate,
  Primitive,
  type Types,
  alias,
  decodeArguments,
  isOptional,
  optional,
  orFalse,
  predicate,
  primitive,
  variadic,
} from './primitive.ts';
export { printValue } from './printer.ts';
export { nextDatumAt, readScheme } from './reader.ts';
export {
  type Fraction,
  T,
  type Type,
  as,
  entry,
  instanceType,
  isNumber,
  listType,
  plainType,
  toNumber,
  unionType,
} from './type.ts';
export {
  Char,
  Flonum,
  Keyword,
  MutableString,
  NIL,
  Pair,
  Procedure,
  type SchemeObject,
  type Scm,
  Singleton,
  Sym,
  UNSPECIFIED,
  inexact,
  keyword,
  mutable,
  plain,
  spreadValues,
  sym,
} from './values.ts';
export { asTest } from './library/iteration.ts';
export { type Watcher, undoChanges, watch } from './changes.ts';
