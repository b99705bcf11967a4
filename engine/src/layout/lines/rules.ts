// What makes a good line. What the rules measure, and their figures, are GNU LilyPond's, so that
// lines break where they do there.
import { firstOf } from '../../base/index.ts';
import type { Fit } from './measures.ts';

export const FIGURES = {
  /** The strain of a line that is too long, and cannot be broken. */
  overfull: -200_000,
  /** A squeezed line is strained by this many times the fourth power of its force, on top. */
  squeezing: 2,
} as const;

/** A stretch of music that is tried as a line. */
export interface TriedLine {
  readonly fit: Fit;
  readonly isRagged: boolean;
  /** It ends the score, and may stop short of the margin. */
  readonly isRaggedEnd: boolean;
  readonly isUnbreakable: boolean;
}

/** Above zero for a loose line, and below for a tight one; `false` for one that may not be set. */
export const strainOf: (line: TriedLine) => number | false = firstOf<TriedLine, number | false>(
  {
    'a ragged last line may be as short as it likes, but is not squeezed': (line) => {
      const { isRaggedEnd, isUnbreakable, fit } = line;
      if (!isRaggedEnd) return undefined;
      return isUnbreakable || (fit.isFitting && fit.force >= 0) ? 0 : false;
    },

    'notes never run into each other': ({ fit }) => (fit.isFitting ? undefined : false),

    'a ragged line is judged by the room that it leaves, and is not squeezed': (line) =>
      line.isRagged ? line.fit.force >= 0 && line.fit.slack : undefined,

    'crowded notes are harder to read than loose ones, and steeply so': ({ fit: { force } }) =>
      force < 0 ? force - FIGURES.squeezing * force ** 4 : force,
  },
  false,
);

/** One bad line is worse than several that are a little off; and a file may charge for a break. */
export function lineCost(strain: number, penalty: number): number {
  return strain * strain + penalty;
}

/** A loose line next to a tight one catches the eye. Before the first stands one at ease. */
export function contrastCost(before: number, strain: number): number {
  return (strain - before) * (strain - before);
}
