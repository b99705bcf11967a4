import { type Definition, cons, define, listFrom, machineOf } from '../scheme/index.ts';
import { callNamed } from '../music/index.ts';

/** The Notation Reference's lists of predefined type predicates, without their question marks. */
const TABLES: Readonly<Record<string, string>> = {
  'r5rs-primary-predicates': `boolean char list null number complex integer rational real pair port
    input-port output-port eof-object procedure string symbol vector`,
  'r5rs-secondary-predicates': `char-alphabetic char-lower-case char-numeric char-upper-case
    char-whitespace even exact inexact negative odd positive zero`,
  'guile-predicates': 'hash-table',
  'lilypond-scheme-predicates': `alist boolean-or-symbol color cheap-list fraction grob-list index
    index-or-markup key key-list key-list-or-music key-list-or-symbol markup markup-command-list
    markup-list moment-pair number-list number-or-grob number-or-pair number-or-string number-pair
    number-pair-list exact-rational rational-or-procedure rhythmic-location scale scheme
    ly:skyline-pair string-or-pair string-or-music string-or-symbol symbol-list symbol-list-or-music
    symbol-list-or-symbol symbol-key-alist void`,
  'lilypond-exported-predicates': `ly:book ly:context ly:context-def ly:context-mod ly:dimension
    ly:dir ly:dispatcher ly:duration ly:event ly:font-metric ly:grob ly:grob-array
    ly:grob-properties ly:input-location ly:item ly:iterator ly:lily-lexer ly:lily-parser
    ly:listener ly:moment ly:music ly:music-function ly:music-list ly:music-output ly:otf-font
    ly:output-def ly:page-marker ly:pango-font ly:paper-book ly:paper-system ly:pitch ly:prob
    ly:score ly:skyline ly:source-file ly:spanner ly:spring ly:stencil ly:stream-event ly:transform
    ly:translator ly:translator-group ly:unpure-pure-container`,
};

/** Each predicate with the name by which messages call its type. */
export const TYPE_TABLES: readonly Definition[] = Object.entries(TABLES).map(([table, names]) =>
  define(table, (cx) =>
    listFrom(
      names.split(/\s+/).map((name) => {
        const test = machineOf(cx).library.lookup(`${name}?`) ?? false;
        return cons(test, callNamed(cx, 'type-name', [test]));
      }),
    ),
  ),
);
