import { Bezier, Interval, LEFT, X, Y, point } from '../../../base/index.ts';
import { Stencil, squareBracket } from '../../../drawing/index.ts';
import {
  type Callback,
  type Grob,
  type GrobType,
  O,
  callback,
  defineGrob,
  pureCallback,
} from '../../../interpret/index.ts';
import {
  grobGlyph,
  lineThickness,
  staffPositionOffset,
  staffSpace,
  staffSymbolOf,
  xAlignedSide,
} from '../../../layout/index.ts';
import { drawCurve, shoulderHeight, shoulderInset } from '../../notes/slurs/index.ts';
import { headPositions } from '../../notes/stems/index.ts';
import { P } from './words.ts';

/** In staff spaces: how far a bracket reaches past the middles of the outer heads. */
const BRACKET_OVERHANG = 0.75;
const SLUR_HEIGHT_LIMIT = 1.5;
/** Of a short slur's height to its length. */
const SLUR_RATIO = 0.33;
/** More waves than a page can hold. */
const MAX_WAVES = 1000;

/** From its lowest head to its highest, in staff spaces from its own place. */
function positionsOf(arpeggio: Grob): Interval {
  const stems = arpeggio.list(O.stems).filter((stem) => stem.isLive);
  const home = staffSymbolOf(arpeggio);
  const heights = stems.map((stem) => {
    const staff = staffSymbolOf(stem);
    const heads = headPositions(stem).scaled(staffSpace(stem) / 2);
    if (!staff || staff === home) return heads;
    const common = arpeggio.common(Y, [staff]);
    return heads.shifted(staff.relative(common, Y) - arpeggio.relative(common, Y));
  });
  return heights.reduce((a, b) => a.union(b), Interval.EMPTY).scaled(1 / staffSpace(arpeggio));
}

function spanOf(arpeggio: Grob): Interval {
  return (arpeggio.get(P.positions) ?? Interval.EMPTY).scaled(staffSpace(arpeggio));
}

function printWaves(arpeggio: Grob): Stencil | undefined {
  const span = spanOf(arpeggio);
  if (span.isEmpty) return undefined;
  const direction = arpeggio.number(P.arpeggioDirection);
  const arrow = direction
    ? grobGlyph(arpeggio, `scripts.arpeggio.arrow.${direction < 0 ? 'M1' : '1'}`)
    : Stencil.EMPTY;
  const wave = grobGlyph(arpeggio, 'scripts.arpeggio');
  // It starts at the lowest head, and takes whole waves to pass the highest.
  const bottom = span.lo + (direction < 0 ? arrow.y.length : 0);
  const top = span.hi - (direction > 0 ? arrow.y.length : 0);
  const step = wave.y.length;
  const count = Math.min(MAX_WAVES, Math.max(0, Math.ceil((top - bottom - 1e-3) / step)));
  const waves = Array.from({ length: count }, (_, i) => wave.moved(0, bottom + i * step));
  const line = Stencil.combine(waves);
  return direction ? line.beside(Y, direction, arrow) : line;
}

export const printBracket: Callback<Stencil> = callback(
  'ly:arpeggio::brew-chord-bracket',
  P.stencil,
  (arpeggio) => {
    const span = spanOf(arpeggio).widened(BRACKET_OVERHANG * staffSpace(arpeggio));
    const thickness = lineThickness(arpeggio) * arpeggio.number(P.thickness);
    if (span.isEmpty) return undefined;
    return squareBracket(Y, span, thickness, arpeggio.number(P.protrusion));
  },
);

export const printSlur: Callback<Stencil> = callback(
  'ly:arpeggio::brew-chord-slur',
  P.stencil,
  (arpeggio) => {
    const { lo, hi, length } = spanOf(arpeggio);
    if (length === 0) return undefined;
    const x = -shoulderHeight(length, SLUR_HEIGHT_LIMIT, SLUR_RATIO);
    const indent = shoulderInset(length, SLUR_HEIGHT_LIMIT);
    return drawCurve(
      arpeggio,
      new Bezier(point(0, lo), point(x, lo + indent), point(x, hi - indent), point(0, hi)),
    );
  },
);

export const ARPEGGIO: GrobType = defineGrob({
  name: 'Arpeggio',
  description: 'A wavy line, a bracket or a slur before a chord.',
  kind: 'item',
  interfaces: [
    'arpeggio-interface',
    'font-interface',
    'side-position-interface',
    'staff-symbol-referencer-interface',
  ],
  defaults: () => ({
    crossStaff: pureCallback('ly:arpeggio::calc-cross-staff', P.crossStaff, (arpeggio) => {
      const staves = arpeggio.list(O.stems).map(staffSymbolOf);
      return staves.some((staff) => staff !== staves[0]);
    }),
    direction: LEFT,
    lineThickness: 1,
    padding: 0.5,
    positions: callback('ly:arpeggio::calc-positions', P.positions, positionsOf),
    protrusion: 0.4,
    scriptPriority: 0,
    sideAxis: X,
    staffPosition: 0,
    stencil: callback('ly:arpeggio::print', P.stencil, printWaves),
    thickness: 1,
    XExtent: callback(
      'ly:arpeggio::width',
      P.XExtent,
      (grob) => grobGlyph(grob, 'scripts.arpeggio').x,
    ),
    XOffset: xAlignedSide,
    YExtent: callback(
      'ly:arpeggio::pure-height',
      P.YExtent,
      (grob) => grob.get(P.stencil)?.y ?? Interval.EMPTY,
      (grob) => (grob.get(P.crossStaff) ? undefined : grob.get(P.stencil)?.y) ?? Interval.EMPTY,
    ),
    YOffset: staffPositionOffset,
  }),
});
