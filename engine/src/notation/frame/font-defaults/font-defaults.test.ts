import { expect, test } from 'vitest';
import { engraveText } from '../../../testing.ts';

function widths(options) {
  const { signature, log } = engraveText(String.raw`{ c'1 e'4 }`, { options });
  const marks = signature.pages[0].systems[0];
  const widthOf = (grob) => {
    const [left, , right] = marks.find((mark) => mark.grob === grob).box;
    return Number((right - left).toFixed(2));
  };
  return { stem: widthOf('Stem'), bar: widthOf('BarLine'), log };
}

test("a SMuFL font's thicknesses hold only if they are asked for", () => {
  const font = { 'music-font': 'bravura' };
  expect(widths(font)).toMatchObject({ stem: 0.13, bar: 0.19 });
  expect(widths({ ...font, 'engraving-defaults': true })).toMatchObject({ stem: 0.12, bar: 0.16 });
});

test('a font that has none says so', () => {
  expect(widths({ 'engraving-defaults': true }).log).toContain('needs a SMuFL music-font');
});
