import { Slot } from '../../base/index.ts';
import type { Grob } from '../../interpret/index.ts';

interface Estimate {
  readonly start: number;
  readonly end: number;
  readonly given: number | undefined;
  readonly offset: number;
}

/** The estimates that were made on the way to one that is still open. */
const PILE = new Slot(() => ({ depth: 0, estimates: new Map<Grob, Estimate>() }), 'scratch');

/** Each grob of a pile asks after all those under it. Estimated anew, each would double the work. */
export function oncePerPile(
  grob: Grob,
  [start, end]: readonly [number, number],
  given: number | undefined,
  estimate: () => number,
): number {
  const pile = grob.cx.use(PILE);
  const known = pile.estimates.get(grob);
  if (known?.start === start && known.end === end && known.given === given) return known.offset;
  pile.depth++;
  try {
    const offset = estimate();
    if (pile.depth > 1) pile.estimates.set(grob, { start, end, given, offset });
    return offset;
  } finally {
    if (--pile.depth === 0 && pile.estimates.size > 0) pile.estimates.clear();
  }
}
