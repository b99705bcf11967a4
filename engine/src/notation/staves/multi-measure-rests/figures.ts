// These figures are GNU LilyPond's. Lengths are in staff spaces.

export const FIGURES = {
  /** The share of its measure that the bar of a long rest fills, and the rounding of its ends. */
  bar: { share: 0.7, rounding: 0.8 },
  /** A row's margins count as so many of its gaps each. Without room to share, the gap is fixed. */
  row: { margin: 1.5, fixedGap: 1 },
  /** The room for a silent measure of a whole note, and for each doubling of its length. */
  room: { forWhole: 5, forDoubling: 1 },
} as const;
