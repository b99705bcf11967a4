import { expect, it } from 'vitest';
import { glyphsOf, marksOf } from '../../../testing.ts';

const VOICE =
  '\\new Voice \\with { \\remove "Note_heads_engraver" \\consists "Completion_heads_engraver" }';

it('splits a note at the bar line and ties the parts', () => {
  const source = `${VOICE} { r2 r4 g'2. }`;
  expect(glyphsOf(source, 'NoteHead')).toEqual(['noteheads.s2', 'noteheads.s1']);
  expect(marksOf(source, 'Tie')).toHaveLength(1);
});

it('leaves a note that fits as it is', () => {
  expect(glyphsOf(`${VOICE} { g'2. }`, 'NoteHead')).toEqual(['noteheads.s1']);
});
