import { expect, test } from 'vitest';
import { engraveText, marksOf, messagesOf, printedBy } from '../../testing.ts';

const VERSION = '\\version "2.24.0"\n';

test('what a built-in callback gives to Scheme does not depend on the music before it', () => {
  const probe = `{ \\override Staff.VerticalAxisGroup.after-line-breaking = #(lambda (staff)
    (display (pair? (ly:grob::horizontal-skylines-from-element-stencils staff)))
    (display (pair? (ly:grob::vertical-skylines-from-element-stencils staff)))) c'4 }`;
  expect(printedBy(probe)).toBe('#t#t');
});

test('a callback for another type of property is reported where it is assigned', () => {
  const { diagnostics } = engraveText(
    `${VERSION}{ \\override Stem.length = #ly:stem::print\nc'4 }`,
  );
  expect(diagnostics).toContainEqual(
    expect.objectContaining({
      message: expect.stringContaining("`length' failed"),
      place: expect.objectContaining({ line: 2 }),
    }),
  );
});

test('one whose values fit is used, and Scheme still sees the same procedure', () => {
  const source = `{ \\override Stem.thickness = #ly:stem::calc-direction
    \\override Stem.before-line-breaking = #(lambda (stem)
      (display (eq? (ly:grob-property-data stem 'thickness) ly:stem::calc-direction))) c'4 }`;
  expect(printedBy(source)).toBe('#t');
  expect(marksOf(source, 'Stem')).toEqual(
    marksOf("{ \\override Stem.thickness = #1 c'4 }", 'Stem').map(({ left, right }) =>
      expect.objectContaining({ left, right }),
    ),
  );
});

test.each([
  "(ly:grob-property rest 'Y-offset 0)",
  '(ly:grob-relative-coordinate rest (ly:grob-parent rest Y) Y)',
  '(car (ly:grob-extent rest (ly:grob-parent rest Y) Y))',
])('an offset that asks for %s is a cycle', (body) => {
  const source = `${VERSION}{ \\override Rest.Y-offset = #(lambda (rest) ${body}) r4 }`;
  expect(messagesOf(source)).toEqual(['cyclic dependency: Rest.Y-offset needs itself']);
});
