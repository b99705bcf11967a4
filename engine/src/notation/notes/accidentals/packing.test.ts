import { expect, it } from 'vitest';
import { LEFT, Rational, Skyline, SkylinePair, Y, interval } from '../../../base/index.ts';
import { Pitch } from '../../../music/index.ts';
import { packSigns } from './packing.ts';

const WIDTH = interval(0, 1);
const NOTES = Skyline.ofBoxes([{ x: WIDTH, y: interval(-20, 20) }], Y, LEFT);

/** Packs signs a space wide and three high, each `[step, alteration]`. Gives their columns from 1. */
function columns(...files) {
  const places = files.map((file) => file.map(() => NaN));
  const signs = files.map((file, i) =>
    file.map(([step, alteration = 1], j) => ({
      pitch: new Pitch(0, step, Rational.of(alteration, 2)),
      width: WIDTH,
      outline: SkylinePair.ofBoxes([{ x: WIDTH, y: interval(step - 3, step + 3).scaled(0.5) }], Y),
      moveTo: (x) => (places[i][j] = -x / 1.5),
    })),
  );
  packSigns(signs, NOTES, 0.5);
  return places.flat();
}

it('takes equal files from the outside inward, the highest first', () => {
  expect(columns([[0]], [[1]], [[2]], [[3]], [[4]])).toEqual([2, 4, 5, 3, 1]);
});

it('keeps octaves in line, and takes the fuller file first', () => {
  expect(columns([[9]], [[0], [7]])).toEqual([2, 1, 1]);
});

it('lets a sign slide past those that are not at its height', () => {
  expect(columns([[0]], [[6]], [[11]])).toEqual([1, 2, 1]);
});

it('sets different signs of one note in a row, natural nearest, and equal ones in one place', () => {
  const signs = [-1, 1, 0, 1].map((alteration) => [0, alteration]);
  expect(columns(signs)).toEqual([3, 2, 1, 2]);
});
