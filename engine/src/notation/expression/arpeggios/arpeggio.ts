import {
  Bezier,
  type DialectQuestion,
  Interval,
  LEFT,
  RIGHT,
  X,
  Y,
  byDialect,
  interval,
  once,
  point,
} from '../../../base/index.ts';
import { Stencil, squareBracket } from '../../../drawing/index.ts';
import {
  type Callback,
  type Grob,
  type GrobDefaults,
  type GrobInterface,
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
/** In staff spaces, for heads less than one and less than two spaces apart. Measured on LilyPond's. */
const SLUR_OVERHANGS = [0.5, 0.25];
/** In staff spaces: keeps the slur's tips off the staff lines. */
const SLUR_DROP = 0.125;
const ACROSS_STAVES = interval(-5, 5);
/** More waves than a page can hold. */
const MAX_WAVES = 1000;

/** Whether signs reach past the outer heads and face them, or run from middle to middle. */
export const embracesHeads: DialectQuestion<boolean> = byDialect({ '2.24': false, '2.26': true });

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

/** From edge to edge of the heads, with room for two waves at least. */
function wavesAround(heads: Interval, space: number): Interval {
  return interval(heads.lo - (heads.length < space ? space : space / 2), heads.hi + space / 2);
}

function printWaves(arpeggio: Grob): Stencil | undefined {
  const heads = spanOf(arpeggio);
  if (heads.isEmpty) return undefined;
  const span = embracesHeads(arpeggio.cx) ? wavesAround(heads, staffSpace(arpeggio)) : heads;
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

/** The side to which a bracket or a slur opens: towards its chord. */
function facing(grob: Grob, turns: boolean): number {
  return turns && grob.get(P.direction) === RIGHT ? LEFT : RIGHT;
}

/** Draws a sign along the heads in a span. */
type Shape = (grob: Grob, span: Interval) => Stencil | undefined;

function bracket(grob: Grob, heads: Interval, turns: boolean = true): Stencil | undefined {
  if (heads.isEmpty) return undefined;
  const span = heads.widened(BRACKET_OVERHANG * staffSpace(grob));
  const thickness = lineThickness(grob) * grob.number(P.thickness);
  return squareBracket(Y, span, thickness, facing(grob, turns) * grob.number(P.protrusion));
}

function bow(grob: Grob, { lo, hi, length }: Interval, turns: boolean): Stencil | undefined {
  if (length === 0) return undefined;
  const x = -facing(grob, turns) * shoulderHeight(length, SLUR_HEIGHT_LIMIT, SLUR_RATIO);
  const indent = shoulderInset(length, SLUR_HEIGHT_LIMIT);
  return drawCurve(
    grob,
    new Bezier(point(0, lo), point(x, lo + indent), point(x, hi - indent), point(0, hi)),
  );
}

/** The closer the heads, the further the slur reaches past them, so that it can be seen to curve. */
function slur(grob: Grob, heads: Interval): Stencil | undefined {
  if (heads.isEmpty) return undefined;
  const space = staffSpace(grob);
  const overhang = SLUR_OVERHANGS[Math.floor(heads.length / space + 1e-3)] ?? 0;
  return bow(grob, heads.widened(overhang * space).shifted(-SLUR_DROP * space), true);
}

function printing(name: string, shape: Shape): Callback<Stencil> {
  return callback(name, P.stencil, (grob) => shape(grob, spanOf(grob)));
}

/** The room for a sign across staves is needed before their distance is known. */
function widthOf(name: string, shape: Shape): Callback<Interval> {
  return callback(name, P.XExtent, (grob) => {
    const sign = grob.get(P.crossStaff) ? shape(grob, ACROSS_STAVES) : grob.get(P.stencil);
    return sign?.x ?? Interval.EMPTY;
  });
}

export const printBracket: Callback<Stencil> = printing(
  'ly:arpeggio::brew-chord-bracket',
  (grob, span) => bracket(grob, span, embracesHeads(grob.cx)),
);
export const printSlur: Callback<Stencil> = printing('ly:arpeggio::brew-chord-slur', (grob, span) =>
  embracesHeads(grob.cx) ? slur(grob, span) : bow(grob, span, false),
);
export const printChordBracket: Callback<Stencil> = printing('ly:chord-bracket::print', bracket);
export const bracketWidth: Callback<Interval> = widthOf('ly:chord-bracket::width', bracket);
export const slurWidth: Callback<Interval> = widthOf('ly:chord-slur::width', slur);

const INTERFACES: readonly GrobInterface[] = [
  'arpeggio-interface',
  'font-interface',
  'side-position-interface',
  'staff-symbol-referencer-interface',
];

const arpeggioDefaults = once((): GrobDefaults => ({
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
}));

export const ARPEGGIO: GrobType = defineGrob({
  name: 'Arpeggio',
  description: 'A wavy line, a bracket or a slur before a chord.',
  kind: 'item',
  interfaces: INTERFACES,
  defaults: arpeggioDefaults,
});

export const CHORD_BRACKET: GrobType = defineGrob({
  name: 'ChordBracket',
  description: 'The bracket before a chord that is not to be broken.',
  kind: 'item',
  interfaces: [...INTERFACES, 'chord-bracket-interface'],
  defaults: () => ({ ...arpeggioDefaults(), stencil: printChordBracket, XExtent: bracketWidth }),
});

export const CHORD_SLUR: GrobType = defineGrob({
  name: 'ChordSlur',
  description: 'The upright slur before a chord that is played as nearly together as may be.',
  kind: 'item',
  interfaces: [...INTERFACES, 'chord-slur-interface'],
  defaults: () => ({
    ...arpeggioDefaults(),
    stencil: printing('ly:chord-slur::print', slur),
    XExtent: slurWidth,
  }),
});
