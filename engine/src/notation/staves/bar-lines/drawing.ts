import { Interval, LEFT, RIGHT, X } from '../../../base/index.ts';
import { Stencil } from '../../../drawing/index.ts';
import { type Grob, P } from '../../../interpret/index.ts';
import { signsOf, spanSignsOf } from './bar-types.ts';
import { drawSign, drawSpanSign, inLineWidths } from './signs.ts';

/** Sets parts in a row. The one at `origin` keeps its place, so span bars line up with it. */
function inRow(bar: Grob, parts: readonly Stencil[], origin: number): Stencil[] {
  const kern = inLineWidths(bar, P.kern);
  const placed = [...parts];
  for (const side of [LEFT, RIGHT]) {
    for (let i = origin + side; i >= 0 && i < parts.length; i += side) {
      const edge = placed[i - side].x.or(Interval.ZERO).at(side) + side * kern;
      placed[i] = parts[i].aligned(X, -side).moved(edge, 0);
    }
  }
  return placed;
}

/** The index of the first sign that goes on between the staves. */
function firstSpanned(span: string | undefined, count: number): number {
  return Math.min(Math.max(0, span?.search(/\S/) ?? 0), count - 1);
}

export function drawBarLine(bar: Grob, type: string, height: Interval): Stencil {
  const parts = [...signsOf(type)].map((sign) => drawSign(bar, sign, height));
  if (parts.length === 0) return new Stencil(undefined, Interval.ZERO, height);
  if (parts.length === 1) return parts[0];
  return Stencil.combine(inRow(bar, parts, firstSpanned(spanSignsOf(bar.cx, type), parts.length)));
}

/** The part of a bar line of this type that is drawn between staves. */
export function drawSpan(bar: Grob, type: string, height: Interval): Stencil {
  const span = spanSignsOf(bar.cx, type);
  if (!span || signsOf(span).trim() === '') return Stencil.EMPTY;
  const own = signsOf(type);
  const signs = [...signsOf(span)];
  const parts = signs.map((sign, i) =>
    drawSpanSign(bar, sign === ' ' ? (own[i] ?? 'x') : sign, height),
  );
  const row = inRow(bar, parts, firstSpanned(span, parts.length));
  const drawn = Stencil.combine(row.filter((_, i) => signs[i] !== ' '));
  return drawn.withExtents(drawn.x.withEnd(RIGHT, row[row.length - 1].x.hi), drawn.y);
}

/** The width of a bar line's lines, without its dots and signs. */
export function widthOfLines(bar: Grob): Interval {
  const type = bar.get(P.glyphName) ?? '';
  const lines = type.length > 1 ? drawSpan(bar, type, Interval.ZERO).x : Interval.EMPTY;
  return lines.or(bar.extent(bar, X)).or(Interval.ZERO);
}
