// Both kinds of ligature are written alike: each note is a body, with thin upright strokes along its
// edges for stems, tails and the line that leads to the next note.
import { type Direction, Interval, type RuleTable, interval } from '../../../base/index.ts';
import { Stencil, boxStencil } from '../../../drawing/index.ts';

/** It runs inside an edge of the body, from the note's own height up or down by `reach`. */
export interface Upright {
  readonly edge: Direction;
  readonly reach: number;
}

/** A body that starts at 0, with the upright of each rule that has one for the note. */
export function withUprights<Note>(
  body: Stencil,
  rules: RuleTable<Note, Upright>,
  note: Note,
  pen: number,
): Stencil {
  const strokes = Object.values(rules).flatMap((rule) => {
    const upright = rule(note);
    if (!upright?.reach) return [];
    const left = upright.edge < 0 ? 0 : body.x.or(Interval.ZERO).hi - pen;
    return boxStencil(interval(left, left + pen), Interval.between(0, upright.reach), pen / 2);
  });
  return Stencil.combine([body, ...strokes]);
}
