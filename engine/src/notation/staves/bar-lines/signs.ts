import {
  CENTER,
  type Direction,
  Interval,
  LEFT,
  RIGHT,
  SIDES,
  Slot,
  UP,
  X,
  byDialect,
  interval,
} from '../../../base/index.ts';
import { Stencil, boxStencil, stencilType } from '../../../drawing/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import {
  grobGlyph,
  linePositions,
  lineThickness,
  staffSpace,
  staffSymbolOf,
} from '../../../layout/index.ts';
import type { Key } from '../../../music/index.ts';
import { type Procedure, T, as } from '../../../scheme/index.ts';
import { P } from './words.ts';

/** Draws one character of a bar type over a height. */
type Sign = (bar: Grob, height: Interval) => Stencil;

/** Whether dots keep within the height of their bar line, and wings out of the gaps of a group. */
const staysWithinHeight = byDialect({ '2.24': false, '2.26': true });

const ROUNDING_ERROR = 1e-6;

/** The characters that a file has given a drawing procedure of its own. */
export const ADDED_SIGNS: Slot<Map<string, Procedure>> = new Slot(() => new Map(), 'setting');

/** A property that counts in the layout's line thicknesses, whatever the size of the staff. */
export function inLineWidths(bar: Grob, key: Key<number>): number {
  return (bar.get(key) ?? 1) * bar.layout.number('line-thickness');
}

function linesOf(bar: Grob): readonly number[] {
  const staff = staffSymbolOf(bar);
  return staff ? linePositions(staff) : [];
}

function stroke(bar: Grob, thickness: Key<number>, height: Interval): Stencil {
  const blot = bar.get(P.rounded) ? bar.sheet.blot : 0;
  return boxStencil(interval(0, inLineWidths(bar, thickness)), height, blot);
}

/** Where a span bar goes on, a bar line covers the outer staff line, to leave no gap. */
function joiningSpans(bar: Grob, height: Interval): Interval {
  const spans = bar.get(P.hasSpanBar);
  if (!spans) return height;
  const reach = lineThickness(bar) / 2;
  return interval(height.lo - (spans.car ? reach : 0), height.hi + (spans.cdr ? reach : 0));
}

function thin(bar: Grob, height: Interval): Stencil {
  return stroke(bar, P.hairThickness, joiningSpans(bar, height));
}

function thick(bar: Grob, height: Interval): Stencil {
  return stroke(bar, P.thickThickness, joiningSpans(bar, height));
}

function centeredStroke(bar: Grob, center: number, length: number): Stencil {
  return stroke(bar, P.hairThickness, interval(center - length / 2, center + length / 2));
}

function tick(bar: Grob, height: Interval): Stencil {
  const lines = linesOf(bar);
  const space = staffSpace(bar);
  return centeredStroke(
    bar,
    lines.length > 1 ? (Math.max(...lines) * space) / 2 : height.hi,
    space,
  );
}

/** Half as high as a bar line, in whole spaces. Where that is no shorter, it is set lower. */
export function shortExtent(bar: Grob, height: Interval): Interval {
  const space = staffSpace(bar);
  const length = Math.ceil(height.length / space / 2 - ROUNDING_ERROR) * space;
  const drop = length + ROUNDING_ERROR < height.length ? 0 : space / 2;
  return Interval.ZERO.widened(length / 2).shifted(height.center - drop);
}

function short(bar: Grob, height: Interval): Stencil {
  return stroke(bar, P.hairThickness, bar.get(P.shortBarExtent) ?? shortExtent(bar, height));
}

function dotsAt(bar: Grob, positions: readonly number[]): Stencil {
  const dot = grobGlyph(bar, 'dots.dot');
  return Stencil.combine(
    positions.map((position) => dot.moved(0, (position * staffSpace(bar)) / 2)),
  );
}

/** Repeat dots lie in the innermost spaces that have room for them, or else outside the staff. */
function repeatDots(bar: Grob): Stencil {
  const lines = linesOf(bar);
  if (lines.length === 0) return dotsAt(bar, [-1, 1]);
  const positionsPerLength = 2 / staffSpace(bar);
  const dotHeight = grobGlyph(bar, 'dots.dot').y.length * positionsPerLength;
  const needed = dotHeight + lineThickness(bar) * positionsPerLength;
  const { center } = Interval.around(lines);
  const distances = [0, ...lines.map((line) => Math.abs(line - center))].toSorted((a, b) => a - b);
  const gap = distances.findIndex((distance, i) => distances[i + 1] - distance > needed);
  const reach =
    gap < 0 ? Math.max(...distances) + dotHeight : (distances[gap] + distances[gap + 1]) / 2;
  return dotsAt(bar, [center - reach, center + reach]);
}

function dotted(bar: Grob, height: Interval): Stencil {
  const [bottom, top] = [height.lo, height.hi].map((y) => Math.round((2 * y) / staffSpace(bar)));
  const lines = linesOf(bar);
  const everyOther = (from: number): number[] =>
    Array.from({ length: Math.floor((top - from) / 2) + 1 }, (_, i) => from + 2 * i);
  const inner = everyOther(bottom + 1);
  if (staysWithinHeight(bar.cx)) {
    const isRegular = lines.length > 1 && lines.every((line) => (line - lines[0]) % 2 === 0);
    const meetsLines = isRegular && inner.length > 1 && (inner[0] - lines[0]) % 2 === 0;
    return dotsAt(bar, meetsLines ? inner.slice(1).map((position) => position - 1) : inner);
  }
  return dotsAt(
    bar,
    inner.some((position) => lines.includes(position)) ? everyOther(bottom) : inner,
  );
}

/** Between staves, dots share out the gap at about the layout's staff space. */
function dottedSpan(bar: Grob, height: Interval): Stencil {
  const count = Math.max(1, Math.round(height.length / bar.layout.number('staff-space')));
  const heights = Array.from(
    { length: count },
    (_, i) => height.lo + ((i + 0.5) * height.length) / count,
  );
  return Stencil.combine(heights.map((y) => grobGlyph(bar, 'dots.dot').moved(0, y)));
}

/** In 2.24 they go down by whole spaces, from the first half space of the system that is in the gap. */
function dottedByWholeSpaces(bar: Grob, height: Interval): Stencil {
  const { lo, hi } = height.scaled(2 / staffSpace(bar));
  const top = Math.floor(hi);
  const length = Math.floor((top - lo) / 2) + 1;
  return dotsAt(
    bar,
    Array.from({ length }, (_, i) => top - 2 * i),
  );
}

/** The dashes are centred on the staff lines, and go on at that pace between staves. */
function dashed(bar: Grob, height: Interval): Stencil {
  const count = Math.max(1, Math.round(height.length / staffSpace(bar)));
  const period = height.length / count;
  const dash = Interval.ZERO.widened(((1 - bar.number(P.gap)) * period) / 2);
  const dashes = Array.from({ length: count + 1 }, (_, i) =>
    dash.shifted(height.lo + i * period).intersection(height),
  );
  return Stencil.combine(dashes.map((each) => stroke(bar, P.hairThickness, each)));
}

function segno(bar: Grob, height: Interval, hasSign: boolean): Stencil {
  const line = thin(bar, height);
  const lines = line.beside(X, RIGHT, line, inLineWidths(bar, P.segnoKern)).aligned(X, CENTER);
  const sign = grobGlyph(bar, 'scripts.varsegno');
  // Without the sign, its width is kept as a flat space at the origin.
  return lines.plus(hasSign ? sign : Stencil.EMPTY.withExtents(sign.x, Interval.ZERO));
}

/** A thick line with wings that point to one side, and take no room of their own. */
function winged(bar: Grob, height: Interval, pointing: Direction): Stencil {
  const line = stroke(bar, P.thickThickness, height);
  const spans = staysWithinHeight(bar.cx) ? bar.get(P.hasSpanBar) : undefined;
  const wings = SIDES.filter((side) => !(side === UP ? spans?.cdr : spans?.car)).map((side) =>
    grobGlyph(bar, side === UP ? 'brackettips.up' : 'brackettips.down').moved(0, height.at(side)),
  );
  const whole = Stencil.combine([line, ...wings]);
  return whole.withExtents(line.x, whole.y).scaled(pointing, 1).aligned(X, LEFT);
}

const SIGNS: Readonly<Record<string, Sign>> = {
  '|': thin,
  '.': thick,
  ':': repeatDots,
  ';': dotted,
  '!': dashed,
  "'": tick,
  ',': short,
  '[': (bar, height) => winged(bar, height, RIGHT),
  ']': (bar, height) => winged(bar, height, LEFT),
  S: (bar, height) => segno(bar, height, true),
  '=': (bar, height) => segno(bar, height, false),
  k: (bar) => grobGlyph(bar, 'scripts.barline.kievan'),
  x: () => Stencil.EMPTY,
};

export function drawSpanSign(bar: Grob, sign: string, height: Interval): Stencil {
  if (sign !== ';' || bar.cx.use(ADDED_SIGNS).has(sign)) return drawSign(bar, sign, height);
  return staysWithinHeight(bar.cx) ? dottedSpan(bar, height) : dottedByWholeSpaces(bar, height);
}

export function drawSign(bar: Grob, sign: string, height: Interval): Stencil {
  const added = bar.cx.use(ADDED_SIGNS).get(sign);
  if (added)
    return as(stencilType, added.apply(bar.cx, [bar, T.interval.encode(height)])) ?? Stencil.EMPTY;
  if (sign in SIGNS) return SIGNS[sign](bar, height);
  bar.warn(`Bar glyph ${sign} not known. Ignoring.`);
  return Stencil.EMPTY;
}
