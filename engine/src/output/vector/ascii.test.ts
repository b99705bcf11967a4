import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Ascii } from './ascii.ts';

test('numbers and text read as they would in a string, however many there are', () => {
  const edge = fc.constantFrom(0, 9, 10, -1, -10, 1e9, 2 ** 31 - 1, -(2 ** 31));
  const items = fc.array(fc.oneof(fc.integer(), edge, fc.string()), {
    maxLength: 2000,
    size: 'max',
  });
  fc.assert(
    fc.property(items, (all) => {
      const out = new Ascii();
      for (const item of all) void (typeof item === 'string' ? out.text(item) : out.whole(item));
      expect(`${out}`).toBe(
        all.map((item) => (typeof item === 'string' ? item : `${item} `)).join(''),
      );
    }),
    { numRuns: 30 },
  );
});
