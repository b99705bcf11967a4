// A diagram is a window on the neck. It must show every finger, and is easiest to read from the nut.
import { firstOf } from '../../../base/index.ts';
import type { Markings } from './markings.ts';

interface Grip {
  readonly lowest: number;
  readonly highest: number;
  readonly capo: number;
  readonly usualCount: number;
}

const firstFretOf = firstOf<Grip, number>(
  {
    'nothing sounds below a capo, so the window starts there': ({ capo, lowest }) =>
      capo > 1 ? lowest : undefined,

    'a grip that does not fit from the nut is shown from its lowest finger': (grip) =>
      grip.highest > grip.usualCount ? grip.lowest : undefined,
  },
  1,
);

/** The first fret that is shown, and how many are. The window grows for a wide grip. */
export function windowOf(
  { dots, capo }: Markings,
  usualCount: number,
): { first: number; count: number } {
  const frets = [...dots.map(({ fret }) => fret), ...(capo > 0 ? [capo] : [])];
  const highest = Math.max(1, ...frets);
  const lowest = Math.floor(Math.min(highest, ...frets));
  const first = firstFretOf({ lowest, highest, capo, usualCount });
  return { first, count: Math.max(usualCount, highest - first + 1) };
}
