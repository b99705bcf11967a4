import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Transform } from '../../drawing/index.ts';
import { Scan } from './scanline.ts';

const CLIP = { left: -100, top: -100, width: 200, height: 200 };
const corner = fc.integer({ min: -160, max: 160 }).map((eighths) => eighths / 8 + 0.01371);
const triangles = fc.array(fc.array(corner, { minLength: 6, maxLength: 6 }), {
  minLength: 1,
  maxLength: 6,
});
const phase = fc.constantFrom(0, 0.25, 0.5, 0.75);

test('a scan that is moved within a pixel gives the mask of the shape in that place', () => {
  fc.assert(
    fc.property(triangles, phase, phase, (shape, x, y) => {
      const scan = new Scan(shape, [], Transform.IDENTITY, CLIP);
      fc.pre(scan.isMovable);
      const moved = scan.mask(x, y);
      expect(moved).toEqual(new Scan(shape, [], Transform.IDENTITY.moved(x, y), CLIP).mask());
    }),
    { seed: 1 },
  );
});

test.each([
  ['a corner on a sample line', [0.3, 0, 5.3, 2 + 1 / 16, 0.3, 4]],
  ['an edge between two steps', [1 / 128, 0, 5.3, 2, 1 / 128, 4]],
])('a scan with %s is not to be moved', (_, shape) => {
  expect(new Scan([shape], [], Transform.IDENTITY, CLIP).isMovable).toBe(false);
});

test('convex pieces unite as they do by the winding rule when all run one way', () => {
  const anticlockwise = ([a, b, c, d, e, f]) =>
    (c - a) * (f - b) > (d - b) * (e - a) ? [a, b, c, d, e, f] : [a, b, e, f, c, d];
  fc.assert(
    fc.property(triangles, (shape) => {
      const filled = new Scan(shape.map(anticlockwise), [], Transform.IDENTITY, CLIP).mask();
      expect(new Scan([], shape.map(anticlockwise), Transform.IDENTITY, CLIP).mask()).toEqual(
        filled,
      );
    }),
    { seed: 1 },
  );
});
