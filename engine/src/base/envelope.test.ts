import fc from 'fast-check';
import { expect, test } from 'vitest';
import { envelopeOf, mergeEnvelopes, pieceHeight } from './envelope.ts';

const coordinate = fc.integer({ min: -20, max: 20 });
const segments = fc
  .array(fc.tuple(coordinate, coordinate, fc.integer({ min: 1, max: 15 }), coordinate), {
    maxLength: 70,
  })
  .map((all) => all.flatMap(([start, from, width, to]) => [start, from, start + width, to]));

function highest(pieces, x) {
  let most = -Infinity;
  for (let i = 0; i < pieces.length; i += 4) {
    if (pieces[i] < x && x < pieces[i + 2]) most = Math.max(most, pieceHeight(pieces, i, x));
  }
  return most;
}

test('a merge drops only what is hidden, also where one side is long and lies low', () => {
  const comb = (level) =>
    fc
      .array(fc.tuple(coordinate, coordinate, fc.integer({ min: 0, max: 40 })), {
        minLength: 60,
        maxLength: 90,
      })
      .map((all) =>
        all.flatMap(([from, to, gap], i) => (gap ? [i, from + level, i + 1, to + level] : [])),
      );
  fc.assert(
    fc.property(comb(0), comb(-25), fc.boolean(), (high, low, isSwapped) => {
      const [a, b] = (isSwapped ? [low, high] : [high, low]).map((each) => envelopeOf(each));
      const envelope = mergeEnvelopes(a, b);
      for (let x = -0.9873; x < 91; x += 0.35) {
        expect(highest(envelope, x)).toBeCloseTo(highest([...high, ...low], x), 6);
      }
    }),
  );
});

test('an envelope is in order, and is the highest of its segments everywhere', () => {
  fc.assert(
    fc.property(segments, segments, (a, b) => {
      const envelope = mergeEnvelopes(envelopeOf(a), envelopeOf(b));
      for (let i = 4; i < envelope.length; i += 4) {
        expect(envelope[i]).toBeGreaterThanOrEqual(envelope[i - 2] - 1e-9);
      }
      for (let x = -20.01237; x < 36; x += 0.7) {
        expect(highest(envelope, x)).toBeCloseTo(highest([...a, ...b], x), 6);
      }
    }),
  );
});
