export * from './definitions.ts';
export { add, compareNumbers, divide, isExact, multiply, subtract } from './arithmetic.ts';
export { Closure } from './compiler/closure.ts';
export { evaluate } from './compiler/compile.ts';
export { DEFINE, BEGIN, LET } from './compiler/core-forms.ts';
export { builtIn, callOf, lambdaOf, quoted } from './compiler/derived-forms.ts';
export { EMBEDDED_PARSER, type LilyFragment } from './compiler/embedded-lily.ts';
export { badSyntax, macro, nameIn, operandsOf, partsOf } from './compiler/scope.ts';
export * from './equality.ts';
export * from './errors.ts';
export * from './hash-table.ts';
export { Accessor } from './library/control.ts';
export {
  evaluateAll,
  moduleType,
  objectProperty,
  setObjectProperty,
} from './library/environment.ts';
export { formatText } from './library/format.ts';
export { findEntry } from './library/membership.ts';
export { romanNumeral } from './library/number-words.ts';
export { NUMBER } from './library/numbers.ts';
export { OUTPUT_PORT, writeTo } from './library/ports.ts';
export { hashTableType } from './library/tables.ts';
export * from './lists.ts';
export * from './machine.ts';
export * from './module.ts';
export * from './number-syntax.ts';
export * from './primitive.ts';
export * from './printer.ts';
export { nextDatumAt, readScheme } from './reader.ts';
export * from './type.ts';
export * from './values.ts';
export { asTest } from './library/iteration.ts';
export { undoChanges } from './changes.ts';
