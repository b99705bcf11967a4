import { expect, test } from 'vitest';
import { glyphsOf, marksOf, messagesOf } from '../../../testing.ts';
import { BREVIS, LONGA, MAXIMA, SEMIBREVIS, mensuralShapes } from './mensural-shapes.ts';
import { type Prefix, neumeShapes } from './neume-shapes.ts';

function mensural(...notes: [value: number, height: number][]): string {
  const shapes = mensuralShapes(
    notes.map(([value, height]) => ({ value, height, wantsOblique: false })),
  );
  if (!Array.isArray(shapes)) return `fault at ${shapes.at}`;
  return shapes.map(({ body, stem }) => ['down ', '', 'up '][stem + 1] + body).join(', ');
}

/** Each note is tied to the one before, and lies that many steps from it. */
function neume(...notes: [step: number, ...prefixes: Prefix[]][]): string[] {
  return neumeShapes(
    notes.map(([step, ...prefixes]) => ({ step, prefixes: new Set(prefixes), isTied: true })),
  ).map(
    ({ glyph, hasTail, isStacked }) =>
      glyph.replace('vaticana.', '') + (hasTail ? '|' : '') + (isStacked ? '^' : ''),
  );
}

test('in a rising ligature a square is a breve and a tail makes a long', () => {
  expect(mensural([BREVIS, 0], [LONGA, 2])).toBe('square, tailed');
  expect(mensural([LONGA, 0], [MAXIMA, 2])).toBe('tailed, wide');
});

test('in a falling ligature plain squares are longs, and breves need a stem or an oblique', () => {
  expect(mensural([LONGA, 2], [LONGA, 0])).toBe('square, square');
  expect(mensural([BREVIS, 2], [BREVIS, 0])).toBe('down oblique-start, oblique-end');
});

test('semibreves come only as the opening pair', () => {
  expect(mensural([SEMIBREVIS, 0], [SEMIBREVIS, 1], [BREVIS, 2])).toBe('up square, square, square');
  expect(mensural([SEMIBREVIS, 0], [BREVIS, 1])).toBe('fault at 1');
  expect(mensural([BREVIS, 0], [BREVIS, 1], [SEMIBREVIS, 2])).toBe('fault at 2');
});

test('a falling last breve cannot follow a long with a tail', () => {
  expect(mensural([BREVIS, 0], [LONGA, 3], [BREVIS, 1])).toBe('fault at 2');
});

test('a pes is stacked, unless the neume goes on from its upper note', () => {
  expect(neume([0], [2])).toEqual(['lpes', 'upes^']);
  expect(neume([0], [1])).toEqual(['vlpes', 'vupes^']);
  expect(neume([0], [2], [-1])).toEqual(['punctum', 'punctum', 'punctum']);
});

test('a fall and a rise make a porrectus', () => {
  expect(neume([0], [-2], [2])).toEqual(['flexa|', '', 'upes^']);
});

test('a liquescent note changes the shape of the one before', () => {
  expect(neume([0], [-2, 'deminutum'])).toEqual(['cephalicus', 'reverse.plica^']);
  expect(neume([0], [2, 'deminutum'])).toEqual(['epiphonus', 'plica^']);
});

test('the heads of a mensural ligature share their edges', () => {
  const [first, second] = marksOf(String.raw`\new MensuralVoice { \[ f'\breve a' \] }`, 'NoteHead');
  expect(second.left).toBeLessThan(first.right);
  expect(second.left).toBeGreaterThan(first.right - 0.2);
});

test('the note after a long neume keeps clear of it in packed chant', () => {
  const source = String.raw`\include "gregorian.ly" \new VaticanaVoice { \[ f g a b c' \] c' }`;
  const heads = marksOf(source, 'NoteHead').toSorted((a, b) => a.left - b.left);
  expect(heads).toHaveLength(6);
  expect(heads[5].left).toBeGreaterThan(heads[4].right);
});

test('a ligature that is never closed warns, and is still drawn', () => {
  const source = String.raw`\new MensuralVoice { \[ f'\longa a' }`;
  expect(messagesOf(source).join()).toContain('unterminated ligature');
  expect(glyphsOf(source, 'NoteHead').join()).toContain('M2ligmensural');
});

test('nothing is stacked on a small note, and a virga stands beside the note before', () => {
  expect(neume([0], [-2, 'deminutum'], [2]).at(-1)).toBe('punctum');
  expect(neume([0], [2, 'virga'])).toEqual(['punctum', 'punctum']);
  expect(neume([0, 'quilisma'], [2])).toEqual(['quilisma', 'upes^']);
});

test('the tail of an inner long reaches past the line down to the next note', () => {
  const depth = (value: string): number => {
    const source = String.raw`\new MensuralVoice { \[ f'\breve c''${value} f'\longa \] }`;
    return marksOf(source, 'NoteHead')[1].bottom;
  };
  expect(depth('\\longa') - depth('\\breve')).toBeCloseTo(2.5, 0);
});
