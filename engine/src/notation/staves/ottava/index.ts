import { UP, Y } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import { type Notation, assign } from '../../../interpret/index.ts';
import { M, type Markup, music, musicFunction } from '../../../music/index.ts';
import { type Scm, T, cons, define, list } from '../../../scheme/index.ts';
import { OTTAVA_BRACKET } from './bracket.ts';
import { OTTAVA_SPANNER_ENGRAVER } from './engraver.ts';
import { C, WORDS } from './words.ts';

/** A table for `ottavationMarkups`, from the interval's number and its Italian ending. */
function ottavations(spell: (figure: string, ending: string, isUp: boolean) => Markup): Scm {
  const entries = [4, 3, 2, 1, -1, -2, -3, -4].map((octaves) => {
    const size = Math.abs(octaves);
    return cons(octaves, spell(String(7 * size + 1), size === 1 ? 'v' : 'm', octaves > 0));
  });
  return list(...entries);
}

function numbers(): Scm {
  return ottavations((figure) => figure);
}

function ordinal(figure: string, ending: string, isUp: boolean): Markup {
  const parts = [figure, markup.tiny.of(`${ending}a`)];
  const aligned = isUp ? parts.map((part) => markup.generalAlign.of(Y, UP, part)) : parts;
  return markup.concat.of(list(...aligned));
}

export const OTTAVA: Notation = {
  name: 'ottava',
  words: WORDS,
  grobs: [OTTAVA_BRACKET],
  engravers: [OTTAVA_SPANNER_ENGRAVER],
  definitions: [
    musicFunction('ottava', 'Writes notes some octaves lower.', [T.integer], (_cx, octaves) =>
      music('OttavaEvent', M.ottavaNumber.is(octaves)),
    ),
    define('ottavation-numbers', numbers),
    define('ottavation-ordinals', () => ottavations(ordinal)),
    define('ottavation-simple-ordinals', () =>
      ottavations((figure, ending, isUp) => figure + ending + (isUp ? 'a' : 'b')),
    ),
  ],
  contexts: () => [{ name: 'Staff', operations: [assign(C.ottavationMarkups, numbers())] }],
};
