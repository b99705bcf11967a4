import { cubicAt } from '../base/index.ts';
import type { Outline } from '../fonts/index.ts';

/** A curve that is longer than so many strides bends too gently for more to show. */
const MOST_STEPS = 64;

/**
 * An outline as straight segments, four numbers each: x, y, x, y. A curve takes `stepsPerCurve`, or
 * one for each `stride` between its ends if that is more.
 */
export function flatten(
  { verbs, coordinates: c }: Outline,
  stepsPerCurve: number,
  stride: number = Infinity,
): number[] {
  const ends: number[] = [];
  let startX = 0;
  let startY = 0;
  let x = 0;
  let y = 0;
  for (let i = 0, at = 0; i < verbs.length; i++) {
    const verb = verbs[i];
    const strides = verb === 'C' ? Math.hypot(c[at + 4] - x, c[at + 5] - y) / stride : 0;
    const steps =
      verb === 'C' ? Math.max(stepsPerCurve, Math.min(MOST_STEPS, Math.floor(strides))) : 1;
    const fromX = x;
    const fromY = y;
    for (let step = 1; step <= steps; step++) {
      const lastX = x;
      const lastY = y;
      if (verb === 'C') {
        x = cubicAt(fromX, c[at], c[at + 2], c[at + 4], step / steps);
        y = cubicAt(fromY, c[at + 1], c[at + 3], c[at + 5], step / steps);
      } else {
        x = verb === 'Z' ? startX : c[at];
        y = verb === 'Z' ? startY : c[at + 1];
      }
      if (verb !== 'M') ends.push(lastX, lastY, x, y);
    }
    if (verb === 'M') {
      startX = x;
      startY = y;
    }
    if (verb !== 'Z') at += verb === 'C' ? 6 : 2;
  }
  return ends;
}
