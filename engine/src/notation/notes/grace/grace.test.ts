import { expect, test } from 'vitest';
import { marksOf, messagesOf } from '../../../testing.ts';

const duet = String.raw`<<
  \new Staff { \time 3/4 \grace d''8 c''2. }
  \new Staff { \clef bass \time 3/4 c2. } >>`;
const aligned = `#(ly:set-option 'align-opening-graces #t) ${duet}`;

test('a grace note that starts one staff alone doubles the signs of the other, with advice', () => {
  expect(marksOf(duet, 'Clef')).toHaveLength(3);
  expect(messagesOf(duet).join()).toContain('-dalign-opening-graces');
});

test('the option prints the opening signs once', () => {
  expect(marksOf(aligned, 'Clef')).toHaveLength(2);
  expect(marksOf(aligned, 'TimeSignature')).toHaveLength(2);
  expect(messagesOf(aligned)).toEqual([]);
});

test('signs that are common to all staves need no advice', () => {
  const source = String.raw`{ \time 3/4 << { \grace d''8 c''2. } \\ { c'2. } >> }`;
  expect(messagesOf(source)).toEqual([]);
});

test('grace settings end with the grace notes', () => {
  const [before, grace, after] = marksOf(String.raw`{ g'4 \grace g'8 g'4 }`, 'NoteHead').map(
    ({ left, right }) => right - left,
  );
  expect(grace).toBeLessThan(0.8 * before);
  expect(after).toBeCloseTo(before, 2);
});
