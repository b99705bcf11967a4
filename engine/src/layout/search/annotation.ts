import { UP, Y } from '../../base/index.ts';
import { type Stencil, interpretMarkup } from '../../drawing/index.ts';
import { type Grob, GrobTable, P } from '../../interpret/index.ts';
import { grobStyle } from '../placement/text.ts';
import { type Account, accountText } from './account.ts';

/** Half the size of ordinary text. */
const FONT_SIZE = -6;
/** Between a shape and its annotation, in staff spaces. */
const PADDING = 1;

/** The accounts that go into the signature. */
export const SIGNED_ACCOUNTS: GrobTable<string> = new GrobTable();

/** Whether the search for a grob's shape must explain, for the page or for the signature. */
export function needsAccount(grob: Grob, isShown: boolean): boolean {
  return isShown || grob.cx.flag('sign-accounts');
}

/** Gives a grob the account of its search, if there is one. */
export function annotate(
  grob: Grob,
  account: Account | undefined,
  isShown: boolean,
  lead: string = '',
): void {
  if (!account) return;
  const text = lead + accountText(account);
  if (isShown) grob.set(P.annotation, text);
  if (grob.cx.flag('sign-accounts')) SIGNED_ACCOUNTS.set(grob, text);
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
