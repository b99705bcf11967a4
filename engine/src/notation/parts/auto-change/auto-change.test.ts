import { expect, test } from 'vitest';
import { marksOf } from '../../../testing.ts';

function stavesOf(music: string, grob: string): string[] {
  const source = `\\new PianoStaff \\autoChange ${music}`;
  const [upper, lower] = marksOf(source, 'StaffSymbol');
  const middle = (upper.bottom + lower.top) / 2;
  return marksOf(source, grob).map(({ top }) => (top < middle ? 'up' : 'down'));
}

test('a rest goes with the next note', () => {
  expect(stavesOf("{ g'4 r e r g' }", 'Rest')).toEqual(['down', 'up']);
});

test('a voice that the music names changes staff too', () => {
  expect(stavesOf("\\new Voice { g'4 e g' }", 'NoteHead')).toEqual(['up', 'down', 'up']);
});
