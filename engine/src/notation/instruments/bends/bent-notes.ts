import { DOWN, type Direction, LEFT, RIGHT, UP } from '../../../base/index.ts';
import { type Grob, O, wholeBound } from '../../../interpret/index.ts';
import { M } from '../../../music/index.ts';
import { T, entry } from '../../../scheme/index.ts';
import { P } from './words.ts';

/** The frets that take part at one end of the whole bend, from the top string down. */
export function bentHeads(bend: Grob, side: Direction): Grob[] {
  const heads = wholeBound(bend, side)?.list(O.noteHeads) ?? [];
  return heads
    .filter((head) => head.get(P.bendMe) !== false)
    .sort((a, b) => b.number(P.staffPosition) - a.number(P.staffPosition));
}

/** In whole tones, between the highest notes at its two ends; negative for a release. */
export function bendAmount(bend: Grob): number {
  const [from, to] = [LEFT, RIGHT].map((side) =>
    Math.max(
      ...bentHeads(bend, side).map((head) => head.event?.get(M.pitch)?.tones.toNumber() ?? 0),
    ),
  );
  return Number.isFinite(to - from) ? to - from : 0;
}

export function bendDirection(bend: Grob): Direction {
  return bendAmount(bend) < 0 ? DOWN : UP;
}

/** How many bends deep the string is at the top of this one. */
export function bendLevel(bend: Grob): number {
  return entry(bend.get(P.details), 'successive-level', T.number) ?? 1;
}
