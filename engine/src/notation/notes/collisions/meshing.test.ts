import { expect, it } from 'vitest';
import { marksOf, printedBy } from '../../../testing.ts';

const REPORT = `#(define ((report voice) head)
  (let ((x (ly:grob-extent head (ly:item-get-column head) X)))
    (format #t "~a ~a ~a;" voice (car x) (cdr x))))`;

/** How far right of the second voice's chord each voice's stands, in widths of a head. */
function places(voices, settings = '') {
  const parts = voices.map(
    (notes, i) => `{ \\override NoteHead.after-line-breaking = #(report ${i}) ${notes} }`,
  );
  const heads = printedBy(`${REPORT} \\new Staff { ${settings} << ${parts.join(' \\\\ ')} >> }`)
    .split(';')
    .map((head) => head.split(' ').map(Number));
  const firsts = voices.map((_, i) => heads.find(([voice]) => voice === i));
  const [, origin, end] = firsts[1];
  return firsts.map(([, left]) => (left - origin) / (end - origin));
}

const DOTS_ANYWHERE = '\\override Staff.NoteCollision.prefer-dotted-right = ##f';

it.each([
  ['a second, stems in one line', "c''4", "b'4", '', -1],
  ['a unison that cannot merge', "a'4", "a'2", '', -1],
  ['a crossed second', "a'4", "b'4", '', 0.8],
  ['crossed voices', "g'4", "d''4", '', 0.34],
  ['crossed voices with a dot', "g'4.", "d''4", '', 0.2],
  ['a second within chords', "<f' c''>4", "<b' e''>4", '', 1.04],
  ['a unison within chords', "<f' c''>4", "<c'' e''>4", '', 1],
  ['a crossed second of whole notes', "a'1", "b'1", '', 1],
  ['dots on the down-stem chord', "a'4", "b'4.", '', -1.3],
  ['the same, if dots may stand left', "a'4", "b'4.", DOTS_ANYWHERE, 0.8],
  ['an up-stem dot in a space', "c''4.", "b'4", '', 1.04],
  ['an up-stem dot on a line', "b'4.", "a'4", '', -1],
  ['chords that share their inner note', "<a' e''>4", "<d' a'>4", '', 0],
  ['a quarter and a half, even so', "a'4", "a'2", '\\mergeDifferentlyHeadedOn', -1],
  ['heads of two styles', "\\xNote a'4", "a'4", '', -1],
])('sets the up-stem chord for %s', (_name, up, down, settings, expected) => {
  const [place] = places([up, down], settings);
  // Heads of two shapes differ a little in width.
  const isAlike =
    up.replaceAll(/\D/gu, '') === down.replaceAll(/\D/gu, '') && !up.includes('xNote');
  expect(Math.abs(place - expected)).toBeLessThan(isAlike ? 0.01 : 0.15);
});

it('lets the open head stand for an eighth, if that is allowed', () => {
  const source = "\\new Staff { \\mergeDifferentlyHeadedOn << a'8 \\\\ a'2 >> }";
  expect(marksOf(source, 'NoteHead').map(({ glyphs }) => glyphs)).toEqual([['noteheads.s1']]);
});

it.each([
  ['below its leader', "c''4", 0.5],
  ['a second from its leader', "f''4", 1],
  ['across its leader', "c'''4", 1],
  ['with the shift of its leader', "\\shiftOff c''4", 0],
  ['a second from the down-stem voice', "f'4", 1],
])('sets a third voice %s', (_name, third, expected) => {
  expect(places(["g''4", "e'4", third])[2]).toBeCloseTo(expected);
});
