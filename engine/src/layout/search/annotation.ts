import { UP, Y } from '../../base/index.ts';
import { type Stencil, interpretMarkup } from '../../drawing/index.ts';
import { type Grob, P } from '../../interpret/index.ts';
import { grobStyle } from '../placement/text.ts';
import { type Account, accountText } from './account.ts';

/** Half the size of ordinary text. */
const FONT_SIZE = -6;
/** Between a shape and its annotation, in staff spaces. */
const PADDING = 1;

/** Has a grob show the account of its search, if there is one. */
export function annotate(grob: Grob, account: Account | undefined): void {
  if (account) grob.set(P.annotation, accountText(account));
}

/** The grob's `annotation` in small type, if it has one. */
export function annotationOf(grob: Grob): Stencil | undefined {
  const text = grob.get(P.annotation);
  if (!text) return undefined;
  const style = grobStyle(grob).with({ 'font-size': grob.get(P.fontSize) ?? FONT_SIZE });
  return interpretMarkup(style, text);
}

/** A grob's stencil with its `annotation`, on the side to which the grob points. */
export function withAnnotation(grob: Grob, stencil: Stencil): Stencil {
  const text = annotationOf(grob);
  return text ? stencil.beside(Y, grob.get(P.direction) || UP, text, PADDING) : stencil;
}
