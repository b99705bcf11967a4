import { LEFT, RIGHT, X } from '../../../base/index.ts';
import { type Grob, P } from '../../../interpret/index.ts';
import { addRod, conditionalSkyline, touchingDistance } from '../../../layout/index.ts';

function keepApart(left: Grob | undefined, right: Grob | undefined, padding: number): number {
  if (!left || !right) return 0;
  const distance = padding + touchingDistance(left, right);
  addRod(left, right, distance);
  return Math.max(0, distance);
}

/** Adds a rod between any two columns whose contents could touch, however many lie between. */
export function addColumnRods(columns: readonly Grob[], padding: number): void {
  /** The least distance from the column before, and how far all up to a column reach past it. */
  const gaps = new Float64Array(columns.length);
  const overhangs = new Float64Array(columns.length);
  columns.forEach((right, i) => {
    const outline = right.get(P.horizontalSkylines);
    const lineEnd = right.brokenCopy(LEFT);
    overhangs[i] = outline && !outline.isEmpty ? outline.hi.peak : 0;
    if (i === 0) return;
    const stickout = Math.min(
      outline?.lo.peak ?? Infinity,
      lineEnd?.get(P.horizontalSkylines)?.lo.peak ?? Infinity,
      conditionalSkyline(right, columns[i - 1]).peak,
    );
    let passed = 0;
    for (let j = i - 1; j >= 0 && stickout < Infinity; j--) {
      if (j < i - 1 && overhangs[j] + padding <= passed + gaps[i] + stickout) break;
      const lineStart = columns[j].brokenCopy(RIGHT);
      gaps[i] = Math.max(gaps[i], keepApart(columns[j], right, padding) - passed);
      const fromStart = keepApart(lineStart, right, padding);
      if (lineStart && j === i - 1) {
        // With its clef and key, the start of a line may reach further than the unbroken column.
        const reach = lineStart.extentOrPoint(lineStart, X).hi + gaps[i] - fromStart;
        overhangs[j] = Math.max(overhangs[j], reach);
      }
      keepApart(columns[j], lineEnd, padding);
      keepApart(lineStart, lineEnd, padding);
      passed += gaps[j];
    }
    overhangs[i] = Math.max(overhangs[i], overhangs[i - 1] - gaps[i]);
  });
}
