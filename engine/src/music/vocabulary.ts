/**
 * The words that notations declare for themselves. Each notation adds one member to this interface,
 * so that the type checker knows its names, though no central table lists them.
 */
export interface Vocabulary {}

type Part<Words, Kind extends string> = Words extends { readonly [Name in Kind]: infer Table }
  ? Table
  : never;

/** Each notation's words of one kind, as a union of their tables. */
export type Declared<Kind extends string> = Part<Vocabulary[keyof Vocabulary], Kind>;

export type NamesIn<Tables> = Tables extends unknown ? keyof Tables & string : never;
