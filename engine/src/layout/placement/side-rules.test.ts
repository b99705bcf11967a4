import { expect, it } from 'vitest';
import { marksOf } from '../../testing.ts';

const SQUARE = "\\markup \\filled-box #'(0 . 0.4) #'(0 . 0.4) #0";

/** The marks of some notes whose fingerings are small squares; heights are above the middle line. */
function scene(notes, settings = {}) {
  const overrides = Object.entries({ 'staff-padding': "#'()", padding: 0.5, ...settings }).map(
    ([name, value]) => `\\override Fingering.${name} = ${value}`,
  );
  const square = `\\override Fingering.text = ${SQUARE}`;
  const marks = marksOf(`{ ${square} ${overrides.join(' ')} ${notes} }`);
  const find = (name) => marks.find(({ grob }) => grob === name);
  const middle = (find('StaffSymbol').top + find('StaffSymbol').bottom) / 2;
  const top = (name) => middle - find(name).top;
  return { sign: middle - find('Fingering').bottom, top };
}

it('keeps its padding from a support', () => {
  const { sign, top } = scene("c'''4^1", { padding: 0.8 });
  expect(sign - top('NoteHead')).toBeCloseTo(0.8, 1);
});

it('goes at least its minimum space', () => {
  expect(scene("c''4^1", { 'minimum-space': 6 }).sign).toBeCloseTo(6);
});

it('keeps from the staff by the greater of its two paddings', () => {
  for (const [fromStaff, gap] of [
    [1.5, 1.5],
    [0.1, 0.5],
  ]) {
    const { sign, top } = scene("\\stemDown e'4^1", { 'staff-padding': fromStaff });
    expect(sign - top('StaffSymbol')).toBeCloseTo(gap);
  }
});

it('stands beside a stem, or beyond its tip if it asks to', () => {
  const beside = scene("\\stemUp c'''4^1", { 'add-stem-support': '##f' });
  expect(beside.sign).toBeLessThan(beside.top('Stem') - 1);
  const beyond = scene("\\stemUp c'''4^1", { 'add-stem-support': '##t' });
  expect(beyond.sign - beyond.top('Stem')).toBeCloseTo(0.5);
});

it.each([
  ["b'4-.", 1.5],
  ["c''4-.", 1.5],
  ['\\stemDown a4^.', -2.5],
  ['\\stemDown f4^.', -3.5],
])('sets the dot of %s in a space, among ledger lines too', (note, height) => {
  const marks = marksOf(`{ ${note} }`);
  const [staff, dot] = ['StaffSymbol', 'Script']
    .map((name) => marks.find(({ grob }) => grob === name))
    .map(({ top, bottom }) => (top + bottom) / 2);
  expect(staff - dot).toBeCloseTo(height, 1);
});
