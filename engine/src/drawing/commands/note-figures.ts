// The figures of notes and rests in markup are GNU LilyPond's, in staff spaces at font size 0.

export const NOTE = {
  /** A stem grows by a space for each flag that the shortest stem has no room for. */
  stem: { thickness: 0.13, ancientThickness: 0.1, shortest: 3, flagsOnShortest: 2 },
  /** A curved flag reaches the dots on a stem under this share of the usual length. */
  dotsAtFlag: { stemShare: 1.15, shift: 0.5 },
  straightFlagThickness: 0.55,
} as const;

export interface Slant {
  readonly degrees: number;
  readonly length: number;
}

export const STRAIGHT_FLAGS: ReadonlyMap<string, { up: Slant; down: Slant }> = new Map([
  [
    'modern-straight-flag',
    { up: { degrees: -18, length: 1.1 }, down: { degrees: 22, length: 1.2 } },
  ],
  ['old-straight-flag', { up: { degrees: -45, length: 1.2 }, down: { degrees: 45, length: 1.4 } }],
  ['flat-flag', { up: { degrees: 0, length: 1 }, down: { degrees: 0, length: 1 } }],
]);

export const REST = {
  /** The dots of a hooked rest stand this far below its top. */
  dotDrop: 0.3,
  /** The count of bars: its font size, and its distance from a row of rests. */
  count: { size: -2, padding: 0.8 },
} as const;
