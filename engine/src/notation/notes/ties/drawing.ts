import type { Color, Stencil } from '../../../drawing/index.ts';
import { type Grob, P } from '../../../interpret/index.ts';
import { annotationOf } from '../../../layout/index.ts';
import { drawBow } from '../slurs/index.ts';

/** It stands among the notes, so it is told from them by its colour. */
const ANNOTATION_COLOR: Color = [1, 0, 0, 1];
/** From the right tip to the annotation, in staff spaces. */
const ANNOTATION_GAP = 0.5;
/** An annotation is this much further from the middle line than its tie, so a chord's stand apart. */
const ANNOTATION_SPREAD = 2;

export function drawTie(tie: Grob): Stencil | undefined {
  const bow = drawBow(tie);
  const text = bow && annotationOf(tie);
  const tip = text && tie.get(P.controlPoints)?.at(3);
  if (!bow || !text || !tip) return bow;
  const placed = text.moved(tip.x + ANNOTATION_GAP, tip.y * ANNOTATION_SPREAD);
  return bow.plus(placed.colored(ANNOTATION_COLOR));
}
