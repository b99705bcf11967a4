import { expect, test } from 'vitest';
import { marksOf } from '../../../testing.ts';

test('a brace across staves is the shortest that reaches both outer lines', () => {
  expect(marksOf("\\new PianoStaff << { c''1 } { c''1 } >>", 'SystemStartBrace')).toMatchObject([
    { glyphs: ['brace178'] },
  ]);
});
