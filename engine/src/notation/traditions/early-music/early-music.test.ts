import { expect, test } from 'vitest';
import { glyphsOf, marksOf } from '../../../testing.ts';

test('a custos stands only at the end of a line, with its tail towards the staff', () => {
  const source = String.raw`\new MensuralVoice { g'1 a' \break e'1 f' \break g''1 }`;
  expect(glyphsOf(source, 'Custos')).toEqual(['custodes.mensural.u1', 'custodes.mensural.d0']);
});

test('the repeat sign gets wider with each pass, up to four', () => {
  const repeats = [1, 2, 4].map((passes) => String.raw`\repeat volta ${passes} g'1`).join(' ');
  const signs = marksOf(String.raw`\new PetrucciStaff { ${repeats} g'1 }`, 'SignumRepetitionis');
  const [one, two, four] = signs.map(({ left, right }) => right - left);
  expect(two).toBeGreaterThan(one);
  expect(four - two).toBeCloseTo(2 * (two - one));
});

test('an incipit is as wide as `incipit-width`, and ends where the staff begins', () => {
  const source = String.raw`\layout { indent = 150\pt incipit-width = 100\pt } \new Staff \with { instrumentName = "T" } { \incipit { c'1 } c'1 }`;
  const [incipit, staff] = marksOf(source, 'StaffSymbol').toSorted((a, b) => a.left - b.left);
  expect(incipit.right - incipit.left).toBeCloseTo(20, 0);
  expect(incipit.right).toBeCloseTo(staff.left, 0);
});

test('a fermata on a caesura of chant makes the division taller, and is not printed', () => {
  const source = String.raw`\new VaticanaStaff { g \caesura\shortfermata g \caesura\fermata g }`;
  const heights = marksOf(source, 'Divisio').map(({ top, bottom }) => Math.round(bottom - top));
  expect(heights).toEqual([2, 3]);
  expect(marksOf(source, 'CaesuraScript')).toEqual([]);
});
