import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { type Piece, Partition } from './index.ts';

const LEEWAY = { tabled: 0, shared: 2, drift: 3, prices: 7 };
const TABLED = { ...LEEWAY, tabled: Infinity };

/** Words of some widths, in lines that should be 12 wide and may be 20. */
function paragraph(widths: number[]) {
  const course = {
    steps: 0,
    spend: (steps: number) => void (course.steps += steps),
    piecesFrom: (from: number) => {
      const pieces: Piece[] = [];
      for (let to = from + 1, width = widths[from]; width <= 20; width += widths[to++])
        pieces.push({ from, to, cost: (width - 12) ** 2 });
      return pieces;
    },
  };
  return course;
}

function leastByCount(widths: number[], from = 0): number[] {
  if (from === widths.length) return [0];
  const least: number[] = [];
  for (const { to, cost } of paragraph(widths).piecesFrom(from)) {
    leastByCount(widths, to).forEach((rest, count) => {
      least[count + 1] = Math.min(least[count + 1] ?? Infinity, cost + rest);
    });
  }
  return least;
}

const costOf = (pieces?: Piece[]) => pieces?.reduce((sum, { cost }) => sum + cost, 0);

describe('a partition', () => {
  it('finds what trying every cut finds, for each count and for any', () => {
    const words = fc.array(fc.integer({ min: 2, max: 12 }), { minLength: 1, maxLength: 11 });
    const property = fc.property(words, (widths) => {
      const [least, end] = [leastByCount(widths), widths.length];
      const partition = new Partition(paragraph(widths), 0);
      expect(costOf(partition.cheapest(end))).toBe(Math.min(...Object.values(least)));
      expect(partition.fewest(end)).toBe(least.findIndex((cost) => cost !== undefined));
      for (let count = 0; count <= end + 1; count++) {
        for (const leeway of [LEEWAY, TABLED])
          expect(costOf(partition.exactly(count, end, leeway))).toBe(least[count]);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  it('answers for every end from one table, in any order', () => {
    const widths = [5, 9, 2, 7, 12, 3, 3, 8, 4, 6];
    const partition = new Partition(paragraph(widths), 0);
    for (const end of [6, 10, 3, 8]) {
      const least = leastByCount(widths.slice(0, end));
      for (let count = end; count >= 0; count--)
        expect(costOf(partition.exactly(count, end, TABLED))).toBe(least[count]);
    }
  });

  it('meets a count that no price gives, in steps that grow as the course does', () => {
    const steps = [700, 2800].map((length) => {
      const course = paragraph(Array.from({ length }, () => 3));
      const pieces = new Partition(course, 0).exactly(length / 3.5, length, LEEWAY);
      expect(new Set(pieces?.map(({ from, to }) => to - from))).toEqual(new Set([3, 4]));
      expect(pieces).toHaveLength(length / 3.5);
      return course.steps;
    });
    expect(steps[1] / steps[0]).toBeLessThan(4.2);
  });
});
