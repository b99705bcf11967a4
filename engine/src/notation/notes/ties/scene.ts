import { type Direction, Interval, type Sided } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import type { ChordSide } from './chord-side.ts';
import type { TieDetails } from './figures.ts';

/** One tie to be shaped: what it joins, and what the user has fixed. */
export interface TieTask {
  readonly tie: Grob;
  /** The staff position of its heads. */
  readonly position: number;
  /** From one staff position to the next. */
  readonly halfSpace: number;
  readonly heads: Sided<Grob | undefined>;
  readonly sides: Sided<ChordSide>;
  /** The number of columns that it spans. */
  readonly span: number;
  direction: Direction | undefined;
  /** A whole number is tuned to the staff lines like any other; a fraction is kept as it is. */
  fixedPosition: number | undefined;
}

/** The ties that end on one chord, from the lowest, and the dots of the notes that they leave. */
export interface TieScene {
  readonly tasks: readonly TieTask[];
  /** What horizontal places are measured from. */
  readonly common: Grob;
  readonly details: TieDetails;
  readonly dotWidth: Interval;
  readonly dotPositions: readonly number[];
}

export function sceneOf(tasks: readonly TieTask[], common: Grob, details: TieDetails): TieScene {
  const chords = [...new Set(tasks.map((task) => task.sides.left))];
  const dotWidth = chords.reduce((all, chord) => all.union(chord.dotWidth), Interval.EMPTY);
  const dotPositions = chords.flatMap((chord) => chord.dotPositions);
  return { tasks, common, details, dotWidth, dotPositions };
}
