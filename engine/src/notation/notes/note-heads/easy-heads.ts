import { X, Y } from '../../../base/index.ts';
import { type Stencil, circleStencil, cssColor, markup } from '../../../drawing/index.ts';
import { magnification } from '../../../fonts/index.ts';
import { type Callback, type Grob, pureCallback } from '../../../interpret/index.ts';
import { grobMarkup, lineThickness, staffSpace } from '../../../layout/index.ts';
import { M, markupType } from '../../../music/index.ts';
import { as } from '../../../scheme/index.ts';
import { P } from './words.ts';

/** The size of the letter, in steps of font size. */
const LETTER_SIZE = -8;
/** The ring of an open head is as thick as a stem, in line thicknesses. */
const RING_THICKNESS = 1.3;

function inWhite(stencil: Stencil): Stencil {
  const white = cssColor('white');
  return white ? stencil.colored(white) : stencil;
}

function letterOf(head: Grob): Stencil {
  const step = head.event?.get(M.pitch)?.step ?? 0;
  const name = as(markupType, head.get(P.noteNames)?.[step]) ?? 'CDEFGAB'[step];
  return grobMarkup(head, markup.fontsize.of(LETTER_SIZE, name)).aligned(X, 0).aligned(Y, 0);
}

/** A disc with the name of its note inside, for beginners. */
export const easyHead: Callback<Stencil> = pureCallback(
  'note-head::brew-ez-stencil',
  P.stencil,
  (head) => {
    const size = magnification(head.number(P.fontSize));
    const radius = ((staffSpace(head) + lineThickness(head)) / 2) * size;
    const disc = circleStencil(radius, 0, true);
    const hole = circleStencil(radius - RING_THICKNESS * lineThickness(head), 0, true);
    const isFilled = head.number(P.durationLog) >= 2;
    const face = isFilled ? inWhite(letterOf(head)) : inWhite(hole).plus(letterOf(head));
    return disc.plus(face).moved(radius, 0);
  },
);
