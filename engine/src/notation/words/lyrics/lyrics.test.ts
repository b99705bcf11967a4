import { expect, test } from 'vitest';
import { marksOf, printedBy } from '../../../testing.ts';

test('a slur holds a syllable, which starts at its first note', () => {
  const source = "{ g'4( a') b'2 } \\addlyrics { slowly down }";
  const heads = marksOf(source, 'NoteHead');
  const [held, next] = marksOf(source, 'LyricText');
  expect(held.left).toBeCloseTo(heads[0].left, 1);
  expect(next.left + next.right).toBeCloseTo(heads[2].left + heads[2].right, 1);
});

test('the numbers of all verses stand before the widest syllable', () => {
  const source = `{ r4 g' } \\addlyrics { \\set stanza = "1." a } \\addlyrics { \\set stanza = "2." strength }`;
  const [first, second] = marksOf(source, 'StanzaNumber');
  expect(first.right).toBeCloseTo(second.right);
  expect(second.right).toBeCloseTo(marksOf(source, 'LyricText')[0].left - 1, 1);
});

test('music with lyrics is as long as the music', () => {
  expect(printedBy('#(display (ly:music-length #{ { c2 } \\addlyrics { la } #}))')).toBe(
    '#<Mom 1/2>',
  );
});

test.each(['slurMelismaBusy', 'tieMelismaBusy'])('to set %s starts no endless melisma', (name) => {
  const source = `{ c'4 \\set ${name} = ##t d' e' f' } \\addlyrics { a b c }`;
  expect(marksOf(source, 'LyricText')).toHaveLength(3);
});

test.each([
  ["c'4( \\once \\set slurMelismaBusy = ##f d')", 5],
  ["c'4~ \\once \\set tieMelismaBusy = ##f c'", 6],
])('the lyrics go on after %s', (start, count) => {
  const source = `{ ${start} e' f' g' a' } \\addlyrics { a b c d e f }`;
  expect(marksOf(source, 'LyricText')).toHaveLength(count);
});
