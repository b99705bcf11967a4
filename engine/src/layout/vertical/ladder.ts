// A page is a ladder. Its firm rungs are the margins, the titles and the staves. Lyrics and other
// loose lines never move those: they share out the room between the two firm rungs around them.
import { type Gap, chainPositions, forceToSpan } from './gaps.ts';

/** Depths are measured down from the top margin. */
export interface Rung {
  /** From the rung before, where loose lines are fitted in. */
  readonly gap: Gap;
  /** Only a firm rung has one beforehand. */
  readonly depth?: number;
  /** Takes the depth of a line. A rung without it only keeps others apart. */
  readonly place?: (depth: number) => void;
}

/** Gives each line its depth. The ladder hangs from the top margin, and must end in a firm rung. */
export function settle(ladder: readonly Rung[]): void {
  let [top, first] = [0, 0];
  ladder.forEach(({ depth, place }, last) => {
    if (depth === undefined) return;
    if (last > first) {
      const gaps = ladder.slice(first, last + 1).map((rung) => rung.gap);
      const depths = chainPositions(gaps, forceToSpan(gaps, depth - top));
      ladder.slice(first, last).forEach((loose, i) => loose.place?.(top + depths[i]));
    }
    place?.(depth);
    [top, first] = [depth, last + 1];
  });
}
