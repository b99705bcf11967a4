import type { Compilation, Location } from '../base/index.ts';
import { NIL, type Scm, T, type Type } from '../scheme/index.ts';
import { type KeyType, unread } from './key.ts';
import { markupType } from './markup.ts';

/** What `\paper`, `\layout` and `\midi` blocks can say. Files may add variables of their own. */
export const PAPER_VARIABLES = {
  'after-writing': T.procedure,
  'annotate-spacing': T.boolean,
  'auto-first-page-number': T.boolean,
  'binding-offset': T.number,
  'blank-after-score-page-penalty': T.number,
  'blank-last-page-penalty': T.number,
  'blank-page-penalty': T.number,
  'blot-diameter': T.number,
  'book-first-page-number': T.number,
  'book-title': T.any,
  'book-title-properties': unread(T.list),
  'bookpart-level-page-numbering': T.boolean,
  bookTitleMarkup: T.any,
  'bottom-margin': T.number,
  'check-consistency': T.boolean,
  'clip-regions': T.list,
  'debug-beam-scoring': T.boolean,
  'debug-slur-scoring': T.boolean,
  'debug-tie-scoring': T.boolean,
  'dimension-variables': T.symbols,
  evenFooterMarkup: T.any,
  evenHeaderMarkup: T.any,
  'first-page-number': T.number,
  'font-defaults': T.list,
  fonts: T.any,
  'footnote-footer-padding': T.number,
  'footnote-number-raise': T.number,
  'footnote-numbering-function': T.procedure,
  'footnote-padding': T.number,
  'footnote-separator-markup': T.any,
  'horizontal-shift': T.number,
  'in-note-direction': T.direction,
  'in-note-padding': T.number,
  'in-note-system-padding': T.number,
  'incipit-width': T.number,
  indent: T.number,
  'inner-margin': T.number,
  'inner-margin-default-scaled': T.number,
  'is-last-bookpart': T.boolean,
  landscape: T.boolean,
  'last-bottom-spacing': T.list,
  'ledger-line-thickness': unread(T.number),
  'left-margin': T.number,
  'left-margin-default-scaled': T.number,
  'line-thickness': T.number,
  'line-width': T.number,
  'make-footer': T.any,
  'make-header': T.any,
  'markup-markup-spacing': T.list,
  'markup-system-spacing': T.list,
  'max-systems-per-page': T.index,
  'min-systems-per-page': T.index,
  oddFooterMarkup: T.any,
  oddHeaderMarkup: T.any,
  'orphan-penalty': T.number,
  'outer-margin': T.number,
  'outer-margin-default-scaled': T.number,
  mm: T.number,
  'output-filename': T.string,
  'output-scale': T.number,
  'output-suffix': T.string,
  'page-breaking': T.any,
  'page-breaking-system-system-spacing': T.list,
  'page-count': T.index,
  'page-number-type': T.symbol,
  'page-post-process': T.any,
  'page-spacing-weight': T.number,
  'paper-height': T.number,
  'paper-width': T.number,
  papersizename: T.any,
  'print-all-headers': T.boolean,
  'print-first-page-number': T.boolean,
  'print-page-number': T.boolean,
  pt: T.number,
  'property-defaults': T.list,
  'ragged-bottom': T.boolean,
  'ragged-last': T.boolean,
  'ragged-last-bottom': T.boolean,
  'ragged-right': T.boolean,
  'reset-footnotes-on-new-page': T.boolean,
  'right-margin': T.number,
  'right-margin-default-scaled': T.number,
  'score-markup-spacing': T.list,
  'score-system-spacing': T.list,
  'score-title': T.any,
  'score-title-properties': unread(T.list),
  scoreTitleMarkup: T.any,
  'short-indent': T.number,
  'staff-height': T.number,
  'staff-space': T.number,
  'system-count': T.index,
  'system-separator-markup': T.any,
  'system-system-spacing': T.list,
  'systems-per-page': T.index,
  tagline: T.any,
  'text-font-defaults': T.list,
  'text-font-size': T.number,
  tocFormatMarkup: T.procedure,
  tocIndentMarkup: markupType,
  tocTitleMarkup: markupType,
  'top-margin': T.number,
  'top-markup-spacing': T.list,
  'top-system-spacing': T.list,
  'two-sided': T.boolean,
} as const;

type Table = typeof PAPER_VARIABLES;

/** The name of a variable; given a type, of one that holds such a value. */
export type PaperVariable<Value = unknown> = {
  [Name in keyof Table]: Table[Name] extends Type<infer Held>
    ? Held extends Value
      ? Name
      : never
    : never;
}[keyof Table];

/** Says so if the engraver is going to pass over a value that a file gives to a variable. */
export function checkPaperVariable(
  cx: Compilation,
  name: string,
  value: Scm,
  location: Location | undefined,
): void {
  if (!Object.hasOwn(PAPER_VARIABLES, name)) return;
  const type: KeyType<unknown> = PAPER_VARIABLES[name as PaperVariable];
  if (type.isUnread) cx.diagnostics.unsupported(`${name} in \\paper`, location);
  else if (value !== false && value !== NIL && !type.test(value)) {
    cx.diagnostics.advise(
      `${name} is ignored: it must be of type \`${type.description}'`,
      location,
    );
  }
}
