import { type Location, Slot } from '../base/index.ts';
import {
  type MutableString,
  NIL,
  Pair,
  Procedure,
  type Scm,
  T,
  type Type,
  isList,
  plain,
  plainType,
  toArray,
} from '../scheme/index.ts';

/** A string, or a list of a markup command and its arguments. */
export type Markup = string | MutableString | Pair;

/** Where header fields were given their values, by the field's name and then its value. */
export const FIELD_ORIGINS: Slot<Map<string, Map<Scm, Location>>> = new Slot(
  () => new Map(),
  'scratch',
);

/** What the parser knows of a markup command. The drawing stage gives it a meaning. */
export abstract class MarkupProcedure extends Procedure {
  abstract readonly parameters: readonly Type<unknown>[];
  /** True of a command that gives a list of markups. */
  abstract readonly givesList: boolean;
  /** True of a command that LilyPond has only on request, so that a file's markup may take its name. */
  isOptional: boolean = false;
  /** What `#:as-string` states: it takes the same arguments, and gives the text. */
  spelling: Procedure | undefined = undefined;
}

function isCall(value: Scm, givesList: boolean): boolean {
  return (
    value instanceof Pair &&
    value.car instanceof MarkupProcedure &&
    value.car.givesList === givesList
  );
}

export function isMarkup(value: Scm | undefined): value is Markup {
  return value !== undefined && (T.string.test(value) || isCall(value, false));
}

/** A call of a markup-list command, or a list of markups and markup lists. */
export function isMarkupList(value: Scm): boolean {
  if (value === NIL || isCall(value, true)) return true;
  return isList(value) && toArray(value).every((each) => isMarkup(each) || isMarkupList(each));
}

export const markupType: Type<Markup> = {
  ...plainType<Markup>('markup?', 'markup', isMarkup),
  decode: (value) => plain(value as Markup),
};
export const markupListType: Type<Scm> = plainType('markup-list?', 'markup list', isMarkupList);
