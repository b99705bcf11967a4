import { RIGHT, X, Y } from '../../base/index.ts';
import { Stencil, frameStencil } from '../../drawing/index.ts';
import { type Callback, type Grob, O, P, action, callback } from '../../interpret/index.ts';
import { grobMarkup, lineThickness, styledLine } from '../../layout/index.ts';

/** Between the annotated grob and its frame, in staff spaces. */
export const USUAL_PADDING = 0.1;

export function hostOf(annotation: Grob): Grob | undefined {
  return annotation.get(O.stickyHost) ?? annotation.yParent;
}

/** A text at the annotation's offset from its host's edge, with a line to it and perhaps a frame. */
export const printBalloon: Callback<Stencil> = callback('ly:balloon-interface::print', (grob) => {
  const host = hostOf(grob);
  if (!host?.isLive) return undefined;
  const [dx, dy] = [grob.offset(X), grob.offset(Y)];
  const [x, y] = ([X, Y] as const).map((axis) =>
    host.extentOrPoint(host, axis).widened(grob.get(P.padding) ?? USUAL_PADDING),
  );
  const from = { x: x.interpolate(Math.sign(dx)), y: y.interpolate(Math.sign(dy)) };
  const to = { x: from.x + dx, y: from.y + dy };
  const text = grobMarkup(grob, grob.get(P.text) ?? '')
    .aligned(X, grob.get(P.textAlignmentX) ?? -Math.sign(dx))
    .aligned(Y, grob.get(P.textAlignmentY) ?? -Math.sign(dy));
  const thickness = (grob.get(P.thickness) ?? 1) * lineThickness(grob);
  return Stencil.combine([
    grob.get(P.annotationBalloon)
      ? frameStencil(x.widened(-thickness / 2), y.widened(-thickness / 2), thickness)
      : Stencil.EMPTY,
    grob.get(P.annotationLine) ? styledLine(grob, from, to) : Stencil.EMPTY,
    text.moved(to.x, to.y),
  ]).moved(-dx, -dy);
});

/** Of a broken spanner, only the first piece is annotated, or only the last. */
export const keepOnePiece: Callback<boolean> = action(
  'ly:balloon-interface::remove-irrelevant-spanner',
  (grob) => {
    const pieces = grob.isSpanner ? (grob.original?.pieces ?? []) : [];
    const kept = pieces.at(grob.known(P.spannerPlacement) === RIGHT ? -1 : 0);
    if (kept && kept !== grob) grob.suicide();
  },
);
