import { expect, test } from 'vitest';
import { engraveText, marksOf, textsOf } from '../../testing.ts';

function widthOf(text: string): number {
  const [{ box }] = marksOf(`{ c1^\\markup \\fontsize #12 "${text}" }`, 'TextScript');
  return (box?.[2] ?? NaN) - (box?.[0] ?? NaN);
}

test('a character that no font has takes room, and is not said to be drawn', () => {
  expect(widthOf('l\u{10fffd}l') - widthOf('ll')).toBeCloseTo(4.15, 0);
  expect(textsOf('{ c1^"\u{10fffd}" c^"a" }', 'TextScript')).toEqual(['a']);
});

test('a hair space is a sixteenth of an ideographic one', () => {
  const [hair, whole] = ['l\u200al', 'l\u3000l'].map((text) => widthOf(text) - widthOf('ll'));
  expect(whole / hair).toBeCloseTo(16, 0);
});

test('a warning about a header field points at the field', () => {
  const { log } = engraveText(
    '\\header {\n title = "a"\n poet = \\markup \\musicglyph "b" }\n{ c }',
  );
  expect(log).toMatch(/warning: Cannot find glyph b\n\s*poet = /u);
});
