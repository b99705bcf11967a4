import { expect, test } from 'vitest';
import { Compilation } from '../../base/index.ts';
import { FileHost } from '../../node/file-host.ts';
import { marksOf } from '../../testing.ts';
import { FontTree } from '../font-tree.ts';
import { DESIGN_SIZES } from '../lilypond-format.ts';
import { musicTypeface } from '../music-typeface.ts';
import { outlineBox } from '../outline.ts';
import { GLYPHS } from './emmentaler-table.ts';
import { measureEmmentaler } from './measuring.ts';

const host = new FileHost({});
const typefaceOf = (name) =>
  musicTypeface(new Compilation(host, { 'music-font': name }), new FontTree());
const ours = typefaceOf('burin');
const NAMES = GLYPHS.trim()
  .split('\n')
  .map((row) => row.split(' ')[0]);
const edges = ({ x, y }) => [x.lo, y.lo, x.hi, y.hi];
const worst = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

function needEmmentaler(skip) {
  skip(!host.readLilyPondFont('emmentaler-20.otf'), 'it needs the fonts of GNU LilyPond');
  return typefaceOf('emmentaler');
}

test('the table is what an installed Emmentaler measures', async ({ skip }) => {
  needEmmentaler(skip);
  await expect(measureEmmentaler(host)).toMatchFileSnapshot('./emmentaler-table.ts');
});

test.for(DESIGN_SIZES)(
  'at size %s, every glyph takes the room of Emmentaler’s',
  ([, size], { skip }) => {
    const [mine, theirs] = [ours, needEmmentaler(skip)].map((each) => each.design(size));
    const off = NAMES.filter(
      (name) => worst(edges(mine.glyph(name).box), edges(theirs.glyph(name).box)) > 2e-4,
    );
    expect(off).toEqual([]);
    for (const character of '0147fmp') {
      const advances = [mine, theirs].map(({ face }) =>
        face.advance(face.glyphOf(character.charCodeAt(0))),
      );
      expect(advances[0]).toBeCloseTo(advances[1], 2);
    }
  },
);

test('every glyph but the space has ink', () => {
  const design = ours.design(20);
  expect(NAMES.filter((name) => !design.glyph(name).outline.verbs)).toEqual(['space']);
});

test('a stem meets the side of every modern head', () => {
  const design = ours.design(20);
  const heads = NAMES.filter((name) =>
    /^noteheads\.s[12](|diamond|triangle|slash|cross|do|mi|sol|la)$/.test(name),
  );
  const reaches = ({ outline: { coordinates } }, { x, y }, side) =>
    coordinates.some(
      (at, i) => i % 2 === 0 && Math.abs(at - x) < 0.14 && side * (coordinates[i + 1] - y) > -0.25,
    );
  const loose = heads
    .map((name) => design.glyph(name))
    .filter((head) => !reaches(head, head.stemUp, 1) || !reaches(head, head.stemDown, -1));
  expect(heads).toHaveLength(18);
  expect(loose.map(({ name }) => name)).toEqual([]);
});

test('the digits of a time signature do not touch', () => {
  for (const name of ['one', 'two', 'four', 'eight']) {
    const { y } = outlineBox(ours.design(20).glyph(name).outline);
    expect([y.lo > 0.02, y.hi < 1.98]).toEqual([true, true]);
  }
});

test('a black head is as wide as in LilyPond, with no option', () => {
  const [{ left, right }] = marksOf("{ c''4 }", 'NoteHead');
  expect(right - left).toBeCloseTo(1.304, 2);
});
