import { type Axis, type Interval, LEFT, RIGHT, X, Y } from '../../../base/index.ts';
import { Stencil, frameStencil } from '../../../drawing/index.ts';
import { type Callback, type Grob, O, action, callback, goesOn } from '../../../interpret/index.ts';
import { grobMarkup, penWidth, styledLine } from '../../../layout/index.ts';
import { P } from './words.ts';

/** Between the annotated grob and its frame, in staff spaces. */
const USUAL_PADDING = 0.1;

export function hostOf(annotation: Grob): Grob | undefined {
  return annotation.get(O.stickyHost) ?? annotation.yParent;
}

function frameOf(annotation: Grob, host: Interval): Interval {
  return host.widened(annotation.get(P.padding) ?? USUAL_PADDING);
}

/** Where the line leaves the frame, from -1 to 1 across it. */
function attachment(annotation: Grob, axis: Axis, offset: number): number {
  return annotation.get(axis === X ? P.XAttachment : P.YAttachment) ?? Math.sign(offset);
}

function textAlignment(annotation: Grob, axis: Axis, offset: number): number {
  return annotation.get(axis === X ? P.textAlignmentX : P.textAlignmentY) ?? -Math.sign(offset);
}

/** The extent of frame and text on one axis, from that of the host, without drawing the balloon. */
export function balloonExtent(
  annotation: Grob,
  axis: Axis,
  host: Interval,
  offset: number,
): Interval {
  const frame = frameOf(annotation, host);
  const text = grobMarkup(annotation, annotation.get(P.text) ?? '').aligned(
    axis,
    textAlignment(annotation, axis, offset),
  );
  const anchor = frame.interpolate(attachment(annotation, axis, offset));
  return frame.shifted(-offset).union(text.extent(axis).shifted(anchor));
}

/** A text at the annotation's offset from its host's edge, with a line to it and perhaps a frame. */
export const printBalloon: Callback<Stencil> = callback(
  'ly:balloon-interface::print',
  P.stencil,
  (grob) => {
    const host = hostOf(grob);
    if (!host?.isLive) return undefined;
    const [dx, dy] = [grob.offset(X), grob.offset(Y)];
    const [x, y] = ([X, Y] as const).map((axis) => frameOf(grob, host.extentOrPoint(host, axis)));
    const from = {
      x: x.interpolate(attachment(grob, X, dx)),
      y: y.interpolate(attachment(grob, Y, dy)),
    };
    const to = { x: from.x + dx, y: from.y + dy };
    const text = grobMarkup(grob, grob.get(P.text) ?? '')
      .aligned(X, textAlignment(grob, X, dx))
      .aligned(Y, textAlignment(grob, Y, dy));
    const thickness = penWidth(grob);
    return Stencil.combine([
      grob.get(P.annotationBalloon)
        ? frameStencil(x.widened(-thickness / 2), y.widened(-thickness / 2), thickness)
        : Stencil.EMPTY,
      grob.get(P.annotationLine) ? styledLine(grob, from, to) : Stencil.EMPTY,
      text.moved(to.x, to.y),
    ]).moved(-dx, -dy);
  },
);

/** Of a broken spanner, only the first piece is annotated, or only the last. */
export const keepOnePiece: Callback<boolean> = action(
  'ly:balloon-interface::remove-irrelevant-spanner',
  (grob) => {
    if (goesOn(grob, grob.known(P.spannerPlacement) === RIGHT ? RIGHT : LEFT)) grob.suicide();
  },
);
