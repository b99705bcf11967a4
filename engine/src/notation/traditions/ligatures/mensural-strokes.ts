import {
  DOWN,
  type Direction,
  LEFT,
  RIGHT,
  type RuleTable,
  interval,
  point,
} from '../../../base/index.ts';
import { Stencil, boxStencil, polygonStencil } from '../../../drawing/index.ts';
import { type Grob, P } from '../../../interpret/index.ts';
import { grobGlyph, isOnLine, musicFontOf, staffSpace } from '../../../layout/index.ts';
import { MENSURAL } from './figures.ts';
import { stepsBetween } from './joining.ts';
import type { MensuralShape } from './mensural-shapes.ts';
import { type Upright, withUprights } from './pen.ts';

/** Which glyph stands for which body is GNU LilyPond's. */
const BODY_GLYPHS: Readonly<Record<string, string>> = { square: 'M1', tailed: 'M2', wide: 'M3' };
const COLORATIONS: Readonly<Record<string, string>> = {
  blackpetrucci: 'black',
  semipetrucci: 'semi',
};

interface WhiteNote {
  readonly shape: MensuralShape;
  /** The length of a stem, and the height of the next note where a line leads to it. */
  readonly stem: number;
  readonly rise: number;
}

const UPRIGHTS: RuleTable<WhiteNote, Upright> = {
  'a stem on the left tells the value': ({ shape, stem }) => ({
    edge: LEFT,
    reach: shape.stem * stem,
  }),

  'a tail that is only asked for is a stroke on the right': ({ shape, stem }) => ({
    edge: RIGHT,
    reach: shape.tail * stem,
  }),

  'a line leads to the next note, and runs on past it where it would hide a tail': (note) => {
    const hidesTail = (note.shape.body === 'tailed' || note.shape.tail === DOWN) && note.rise < 0;
    return { edge: RIGHT, reach: note.rise + (hidesTail ? DOWN * note.stem : 0) };
  },
};

function straightBody(head: Grob, body: string): Stencil {
  const coloration = COLORATIONS[head.get(P.style) ?? ''] ?? '';
  const name = `${BODY_GLYPHS[body]}${coloration}${body === 'square' ? '' : 'lig'}mensural`;
  const inSpace = `noteheads.sr${name}`;
  const isInSpace = !isOnLine(head, head.number(P.staffPosition));
  return grobGlyph(
    head,
    isInSpace && musicFontOf(head).glyph(inSpace) ? inSpace : `noteheads.s${name}`,
  );
}

function riseBetween(from: Grob, to: Grob | undefined): number {
  return to ? (stepsBetween(from, to) * staffSpace(from)) / 2 : 0;
}

/** One note's half of the oblique from one note to another. It is closed at its outer end only. */
function obliqueHalf(from: Grob, to: Grob, outer: Direction, pen: number): Stencil {
  const head = outer === LEFT ? from : to;
  const space = staffSpace(head);
  const width = (to.number(P.flexaWidth) * space) / 2;
  const half = (MENSURAL.oblique.height * space) / 2;
  const toMiddle = (-outer * riseBetween(from, to)) / 2;
  const [left, right] = outer === LEFT ? [0, toMiddle] : [toMiddle, 0];
  const band = (low: number, high: number): Stencil =>
    polygonStencil(
      [
        point(0, left + low),
        point(width, right + low),
        point(width, right + high),
        point(0, left + high),
      ],
      0,
    );
  if (head.get(P.style) === 'blackpetrucci') return band(-half, half);
  const stroke = MENSURAL.oblique.stroke * space;
  const closure = interval(0, pen).shifted(outer === LEFT ? 0 : width - pen);
  return Stencil.combine([
    band(-half, stroke - half),
    band(half - stroke, half),
    boxStencil(closure, interval(-half, half)),
  ]);
}

function bodyOf(heads: readonly Grob[], i: number, { body }: MensuralShape, pen: number): Stencil {
  if (body === 'oblique-start') return obliqueHalf(heads[i], heads[i + 1], LEFT, pen);
  if (body === 'oblique-end') return obliqueHalf(heads[i - 1], heads[i], RIGHT, pen);
  return straightBody(heads[i], body);
}

export function writeMensuralNote(
  heads: readonly Grob[],
  i: number,
  shape: MensuralShape,
  pen: number,
): Stencil {
  const head = heads[i];
  const rise = shape.body === 'oblique-start' ? 0 : riseBetween(head, heads[i + 1]);
  const note = { shape, rise, stem: MENSURAL.stem * staffSpace(head) };
  return withUprights(bodyOf(heads, i, shape, pen), UPRIGHTS, note, pen);
}
