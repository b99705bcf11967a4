import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { decodeGreyPng } from '../src/snapshot/grey-png.ts';

const [width, height] = [13, 7];
const pixels = Buffer.from(Array.from({ length: width * height }, (_, i) => (i * i * 37) % 256));
const png = () => Object.assign(new PNG(), { width, height, data: pixels });
const GREY = { colorType: 0, inputColorType: 0, inputHasAlpha: false } as const;

test.each([0, 1, 2, 3, 4])('reads rows with filter %i as pngjs wrote them', (filterType) => {
  const bytes = PNG.sync.write(png(), { ...GREY, filterType });
  expect(decodeGreyPng(bytes)).toEqual({ width, height, grey: new Uint8Array(pixels) });
});

test('leaves colour to pngjs, and refuses a file that is cut short', () => {
  expect(decodeGreyPng(PNG.sync.write(png(), { ...GREY, colorType: 2 }))).toBeUndefined();
  expect(() => decodeGreyPng(PNG.sync.write(png(), GREY).subarray(0, 70))).toThrow();
});
