import { Interval, LEFT, RIGHT, X } from '../../../base/index.ts';
import type { Stencil } from '../../../drawing/index.ts';
import {
  type Grob,
  type GrobType,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  heightFromStencil,
  horizontalSkylinesFromStencil,
  lineThickness,
  staffSymbolOf,
} from '../../../layout/index.ts';
import { type Scm, isEqual } from '../../../scheme/index.ts';
import { spaceTable } from '../../frame/break-alignment/index.ts';
import { neighborHeightWithSpanBar } from '../../notes/spacing/index.ts';
import { drawBarLine, widthOfLines } from './drawing.ts';
import { shortExtent } from './signs.ts';
import { P } from './words.ts';

/** A bar line ends within the outer staff lines, unless its colour would show that. */
function barExtent(bar: Grob): Interval {
  const staff = staffSymbolOf(bar);
  const extent = staff?.get(P.widenedExtent);
  if (!staff || !extent) return Interval.ZERO;
  const isSameColor = isEqual(bar.get(P.color) ?? false, staff.get(P.color) ?? false);
  return isSameColor ? extent.widened(-lineThickness(bar) / 2) : extent;
}

function glyphName(bar: Grob): string | undefined {
  if (bar.breakStatus === LEFT) return bar.get(P.glyphLeft);
  return bar.get(bar.breakStatus === RIGHT ? P.glyphRight : P.glyph);
}

function breakVisibility(bar: Grob): Scm[] {
  return [P.glyphLeft, P.glyph, P.glyphRight].map((key) => bar.get(key) !== undefined);
}

function print(bar: Grob): Stencil | undefined {
  const type = bar.get(P.glyphName);
  const height = bar.get(P.barExtent);
  if (type === undefined || !height || height.length === 0) return undefined;
  const lines = drawBarLine(bar, type, height);
  return bar.get(P.rightJustified) ? lines.aligned(X, RIGHT) : lines;
}

const AFTER_BAR = {
  'extra-space': {
    ambitus: 1,
    'time-signature': 0.75,
    clef: 1,
    'key-signature': 1,
    'key-cancellation': 1,
    'right-edge': 0,
  },
  'minimum-space': { custos: 2 },
  'fixed-space': { 'first-note': 1.3 },
  'semi-fixed-space': { 'next-note': 0.9 },
};

export const BarLine: GrobType = defineGrob({
  name: 'BarLine',
  description: 'A bar line on one staff.',
  kind: 'item',
  interfaces: [
    'bar-line-interface',
    'break-aligned-interface',
    'font-interface',
    'pure-from-neighbor-interface',
  ],
  defaults: () => ({
    allowSpanBar: true,
    barExtent: pureCallback('ly:bar-line::calc-bar-extent', P.barExtent, barExtent),
    breakAlignAnchor: callback(
      'ly:bar-line::calc-anchor',
      P.breakAlignAnchor,
      (bar) => widthOfLines(bar).center,
    ),
    breakAlignSymbol: 'staff-bar',
    breakVisibility: callback(
      'bar-line::calc-break-visibility',
      P.breakVisibility,
      breakVisibility,
    ),
    extraSpacingHeight: neighborHeightWithSpanBar,
    gap: 0.4,
    glyph: '|',
    glyphName: callback('bar-line::calc-glyph-name', P.glyphName, glyphName),
    hairThickness: 1.9,
    horizontalSkylines: horizontalSkylinesFromStencil,
    kern: 3,
    layer: 0,
    nonMusical: true,
    rounded: false,
    segnoKern: 3,
    spaceAlist: spaceTable(AFTER_BAR),
    stencil: callback('ly:bar-line::print', P.stencil, print),
    thickThickness: 6,
    YExtent: heightFromStencil,
  }),
  dialects: {
    '2.26': () => ({
      shortBarExtent: pureCallback(
        'ly:bar-line::calc-short-bar-extent',
        P.shortBarExtent,
        (bar) => staffSymbolOf(bar) && shortExtent(bar, barExtent(bar)),
      ),
      spaceAlist: spaceTable(AFTER_BAR, { 'semi-shrink-space': { 'first-note': 1.3 } }),
    }),
  },
});
