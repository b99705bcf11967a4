import type { Compilation } from '../../../base/index.ts';
import type { Notation } from '../../../interpret/index.ts';
import { Moment } from '../../../music/index.ts';
import { type Definition, T, cons, primitive } from '../../../scheme/index.ts';

/** Music that is to go into a text document comes as one cropped picture for each system. */
function bookPreamble(cx: Compilation): Definition[] {
  cx.options.set('page-per-system', true);
  cx.options.set('point-and-click', false);
  return [];
}

/** Music that is cut out of its pages, for use in other documents. */
export const EXCERPTS: Notation = {
  name: 'excerpts',
  definitions: [
    primitive(
      'make-rhythmic-location',
      [T.integer, T.integer, T.integer],
      T.any,
      (_cx, bar, numerator, denominator) => cons(bar, Moment.of(numerator, denominator || 1)),
    ),
  ],
  includes: { 'lilypond-book-preamble.ly': bookPreamble },
};
