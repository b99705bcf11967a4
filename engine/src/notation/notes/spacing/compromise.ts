import { Spring } from '../../../layout/index.ts';
import { FIGURES } from './figures.ts';

function mean(wishes: readonly Spring[], measure: (wish: Spring) => number): number {
  return wishes.reduce((sum, wish) => sum + measure(wish), 0) / wishes.length;
}

/**
 * One gap must serve all voices and staves.
 *
 * - Nothing may collide in any of them, so the most crowded sets the least length.
 * - In how wide the gap should be, and how readily it widens, each has an equal vote.
 * - Under pressure they resist side by side, so one that is rigid holds the gap for all.
 */
export function compromise(wishes: readonly Spring[]): Spring {
  const touching = wishes.reduce((most, { least }) => Math.max(most, least), 0);
  const voted = mean(wishes, ({ ideal }) => ideal);
  const resistance = mean(wishes, ({ shrink }) => 1 / shrink);
  return new Spring(
    Math.max(voted, touching + FIGURES.headroom),
    touching,
    mean(wishes, ({ stretch }) => stretch),
    1 / resistance,
  );
}
