import { expect, test } from 'vitest';
import { glyphsOf, marksOf } from '../../../testing.ts';

function ranged(music: string): string {
  return `\\new Staff \\with { \\consists Ambitus_engraver } { ${music} }`;
}

test('the heads stand at the lowest and the highest note', () => {
  const source = ranged("g'4 e' f'' a'");
  const [, lowest, highest] = marksOf(source, 'NoteHead');
  const tops = marksOf(source, 'AmbitusNoteHead').map(({ top }) => top);
  expect(tops).toEqual([expect.closeTo(highest.top), expect.closeTo(lowest.top)]);
});

test('an accidental is printed where the key differs, clear of the heads', () => {
  const source = ranged("\\key d \\major c'2 fis''");
  expect(glyphsOf(source, 'AmbitusAccidental')).toEqual(['accidentals.natural']);
  expect(marksOf(source, 'AmbitusAccidental')[0].right).toBeLessThan(
    marksOf(source, 'AmbitusNoteHead')[0].left,
  );
});
