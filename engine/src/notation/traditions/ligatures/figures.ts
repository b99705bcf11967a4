// The figures of the strokes are GNU LilyPond's. Lengths are in staff spaces unless stated.

export const MENSURAL = {
  stem: 2.5,
  /** An oblique: its height, and that of its upper and its lower stroke where it is hollow. */
  oblique: { height: 1.1, stroke: 0.35 },
} as const;

export const SQUARE = {
  /** The gap within a neume, in thicknesses of its lines. */
  gap: 4,
  /** The least room after a neume. */
  clearance: 0.2,
  /** The stroke of a porrectus. Its control points are shares of its width and of its fall. */
  swash: { height: 0.62, bend: { x: 0.33, y: 0.7 }, level: { x: 0.66, y: 1 } },
  /** A tail ends in a space, below the note that the melody falls to. */
  tails: { fromLine: 1.3, fromSpace: 1, overThird: 1.35, overMore: 1.85 },
} as const;
