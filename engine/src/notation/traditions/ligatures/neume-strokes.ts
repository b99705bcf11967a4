import {
  Bezier,
  Interval,
  LEFT,
  RIGHT,
  type RuleTable,
  interval,
  point,
} from '../../../base/index.ts';
import { Stencil, crescentStencil } from '../../../drawing/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { grobGlyph, isOnLine, staffSpace } from '../../../layout/index.ts';
import { SQUARE } from './figures.ts';
import { type NeumeNote, type NeumeShape, SWASH_END, SWASH_START } from './neume-shapes.ts';
import { type Upright, withUprights } from './pen.ts';
import { P } from './words.ts';

interface Nib {
  readonly thickness: number;
  readonly swashWidth: number;
}

interface SquareNote {
  readonly head: Grob;
  readonly shape: NeumeShape;
  /** The steps to the next note, and the height of that note if it is tied to this one. */
  readonly step: number;
  readonly rise: number;
}

function tail(head: Grob, fall: number): number {
  const { fromLine, fromSpace, overThird, overMore } = SQUARE.tails;
  if (fall > 1) return -(fall === 2 ? overThird : overMore) * staffSpace(head);
  return -(isOnLine(head, head.number(P.staffPosition)) ? fromLine : fromSpace) * staffSpace(head);
}

const UPRIGHTS: RuleTable<SquareNote, Upright> = {
  'a fall opens with a stem on the left': ({ head, shape, step }) =>
    shape.hasTail ? { edge: LEFT, reach: tail(head, -step) } : undefined,

  'a virga has its stem on the right': ({ head }) =>
    head.get(P.virga) ? { edge: RIGHT, reach: tail(head, 0) } : undefined,

  'a line leads to a tied note, unless a swash does': ({ shape, rise }) =>
    shape.glyph === SWASH_START ? undefined : { edge: RIGHT, reach: rise },
};

/** The stroke of a broad pen that falls steeply and then levels out. */
function swash(width: number, rise: number, space: number): Stencil {
  const { height, bend, level } = SQUARE.swash;
  const edge = (lift: number): Bezier =>
    new Bezier(
      point(0, lift),
      point(bend.x * width, bend.y * rise + lift),
      point(level.x * width, level.y * rise + lift),
      point(width, rise + lift),
    );
  const half = (height * space) / 2;
  return crescentStencil(edge(half), edge(-half), 0);
}

/** The first note of a swash draws all of it; the second only takes up its half. */
function bodyOf({ head, shape, rise }: SquareNote, swashWidth: number): Stencil {
  if (shape.glyph === SWASH_START) return swash(swashWidth, rise, staffSpace(head));
  if (shape.glyph !== SWASH_END) return grobGlyph(head, `noteheads.s${shape.glyph}`);
  return new Stencil(undefined, interval(0, swashWidth / 2), Interval.ZERO);
}

/**
 * A note, and how far the pen moves on after it. Tied notes share the line between them, and a
 * stacked note hangs back from that line.
 */
export function writeSquareNote(
  head: Grob,
  shape: NeumeShape,
  next: NeumeNote | undefined,
  { thickness, swashWidth }: Nib,
): { stencil: Stencil; advance: number } {
  const space = staffSpace(head);
  const step = next?.step ?? 0;
  const note = { head, shape, step, rise: next?.isTied ? (step * space) / 2 : 0 };
  const body = bodyOf(note, swashWidth * space);
  const stencil = withUprights(body, UPRIGHTS, note, thickness);
  if (shape.glyph === SWASH_START) return { stencil, advance: (swashWidth * space) / 2 };
  const width = body.x.or(Interval.ZERO).hi;
  if (shape.isStacked) return { stencil: stencil.moved(thickness - width, 0), advance: 0 };
  return { stencil, advance: note.rise === 0 ? width : width - thickness };
}
