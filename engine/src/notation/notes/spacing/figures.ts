/** The figures of spacing that no property holds. They are GNU LilyPond's. */
export const FIGURES = {
  /** In staff spaces: what the room that staves agree on keeps beyond the point of touching. */
  headroom: 0.3,
  /** In staff spaces: what the firm room after a clef or the like keeps beyond that point. */
  symbolClearance: 0.3,
  /** In staff spaces: two uprights that run side by side this far deceive the eye in full. */
  fullOverlap: 3.5,
  /** The same, for a bar line and the stem after it. */
  fullOverlapAfterBar: 7,
  /** In staff positions: the widest move from one chord to the next that is not yet a leap. */
  step: 1,
  /** The room before a grace note is this much of what it would be before any other. */
  beforeGrace: 0.8,
  /** An empty bar gets this share of an increment for each shortest note that would fit in it. */
  emptyBarShare: 0.8,
  /** In staff spaces: between two columns of one moment that no staff spaces. */
  bareGap: 0.5,
  /** In staff spaces: the room after the very shortest of notes still stretches by this. */
  leastStretch: 0.1,
  /** In staff spaces: the least gap between the contents of two columns. */
  columnPadding: 0.1,
} as const;
