import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DOWN, UP, X } from './axis.ts';
import { interval } from './interval.ts';
import { Skyline } from './skyline.ts';

const whole = fc.integer({ min: -12, max: 12 });
const boxes = fc.array(
  fc
    .tuple(whole, fc.integer({ min: 1, max: 6 }), whole)
    .map(([x, width, y]) => ({ x: interval(x, x + width), y: interval(y - 1, y) })),
  { minLength: 1, maxLength: 12 },
);
const padding = fc.constantFrom(0.3, 1, 2.5);

test('padding gives each box a level shoulder, and then a slope of 45° that is as wide', () => {
  fc.assert(
    fc.property(boxes, padding, (all, width) => {
      const padded = Skyline.ofBoxes(all, X, UP).padded(width);
      for (let at = -20.013; at < 26; at += 0.37) {
        const heights = all.map(({ x, y }) => {
          const gap = x.distanceTo(at);
          return gap > 2 * width ? -Infinity : y.hi - Math.max(0, gap - width);
        });
        expect(padded.heightAt(at)).toBeCloseTo(Math.max(...heights), 6);
      }
    }),
  );
});

test('a distance with padding is the distance of the padded skyline', () => {
  fc.assert(
    fc.property(boxes, boxes, padding, (lower, upper, width) => {
      const below = Skyline.ofBoxes(lower, X, UP);
      const above = Skyline.ofBoxes(upper, X, DOWN).moved(0.013, 0);
      expect(below.distance(above, width)).toBeCloseTo(below.padded(width).distance(above), 6);
    }),
  );
});
