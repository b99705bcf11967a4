import { Interval, X, Y, interval } from '../../../base/index.ts';
import { Stencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobType,
  O,
  action,
  callback,
  defineGrob,
} from '../../../interpret/index.ts';
import { staffSymbolOf } from '../../../layout/index.ts';
import { neighborPureHeight, neighborSpacingHeight } from '../../notes/spacing/index.ts';
import { drawBarLine, drawSpan } from './drawing.ts';
import { P } from './words.ts';

function barsOf(span: Grob): Grob[] {
  return span.list(O.elements).filter((bar) => bar.isLive);
}

/** The height of a bar line together with its staff. */
function heightTaken(bar: Grob, common: Grob): Interval {
  const own = (bar.get(P.barExtent) ?? Interval.EMPTY).shifted(bar.relative(common, Y));
  return own.isEmpty ? own : own.union(staffSymbolOf(bar)?.extent(common, Y) ?? own);
}

/** It moves with a bar line that is right-justified. */
function spanOf(bar: Grob, type: string, height: Interval): Stencil {
  const span = drawSpan(bar, type, height);
  if (!bar.get(P.rightJustified)) return span;
  return span.moved(-drawBarLine(bar, type, Interval.ZERO).x.or(Interval.ZERO).hi, 0);
}

/** Fills each gap between two staves, unless the upper one's bar line forbids it. */
function print(span: Grob): Stencil {
  const type = span.get(P.glyphName);
  const bars = barsOf(span);
  const common = span.common(Y, bars);
  const levels = bars
    .map((bar) => ({ bar, height: heightTaken(bar, common) }))
    .filter(({ height }) => height.length > 0)
    .toSorted((a, b) => b.height.lo - a.height.lo);
  const pieces = levels.slice(1).flatMap((lower, i) => {
    const upper = levels[i];
    const gap = interval(lower.height.hi, upper.height.lo).shifted(-span.relative(common, Y));
    const isDrawn = type !== undefined && !gap.isEmpty && upper.bar.get(P.allowSpanBar);
    return isDrawn ? [spanOf(levels[0].bar, type, gap)] : [];
  });
  return Stencil.combine(pieces);
}

function width(span: Grob): Interval {
  const [model] = barsOf(span);
  const type = span.get(P.glyphName);
  return model && type !== undefined ? spanOf(model, type, Interval.ZERO).x : Interval.EMPTY;
}

export const SpanBar: GrobType = defineGrob({
  name: 'SpanBar',
  description: 'The part of a bar line between the staves of a group.',
  kind: 'item',
  interfaces: [
    'bar-line-interface',
    'break-aligned-interface',
    'font-interface',
    'span-bar-interface',
  ],
  defaults: () => ({
    allowSpanBar: true,
    beforeLineBreaking: action('ly:span-bar::before-line-breaking', (span) => {
      if (barsOf(span).length < 2) span.suicide();
    }),
    breakAlignAnchor: callback('ly:span-bar::calc-anchor', P.breakAlignAnchor, (span) => {
      const extent = span.extent(span, X);
      return extent.isEmpty ? undefined : extent.center;
    }),
    breakAlignSymbol: 'staff-bar',
    glyphName: callback('ly:span-bar::calc-glyph-name', P.glyphName, (span) =>
      barsOf(span).at(0)?.get(P.glyphName),
    ),
    layer: 0,
    nonMusical: true,
    stencil: callback('ly:span-bar::print', P.stencil, print),
    XExtent: callback('ly:span-bar::width', P.XExtent, width),
    YExtent: Interval.EMPTY,
  }),
});

export const SpanBarStub: GrobType = defineGrob({
  name: 'SpanBarStub',
  description: 'Keeps the lyrics and dynamics between two staves clear of a span bar.',
  kind: 'item',
  interfaces: ['pure-from-neighbor-interface'],
  defaults: () => ({
    extraSpacingHeight: neighborSpacingHeight,
    XExtent: callback('grob::x-parent-width', P.XExtent, (stub) => stub.xParent?.get(P.XExtent)),
    YExtent: neighborPureHeight,
  }),
});
