import {
  type Direction,
  Interval,
  LEFT,
  type Point,
  RIGHT,
  SIDES,
  Sided,
  Y,
  point,
} from '../../base/index.ts';
import { type Grob, O, P } from '../../interpret/index.ts';
import { boundWidth, isOnStaffLine, staffSymbolOf } from '../../layout/index.ts';
import { beamCountAt } from '../stems/index.ts';
import type { Obstacle } from './obstacles.ts';
import type { SlurEnd, SlurSetting } from './setting.ts';

// In staff spaces.
const HEAD_CLEARANCE = 0.5;
const STEM_CLEARANCE = 0.3;
const LINE_CLEARANCE = 0.15;
const STEM_TIP_MARGIN = 0.25;
/** How far the end of a slur on one head of a chord may move. */
const CHORD_SLUR_RANGE = 0.3;
/** The most heights that are tried for one end. */
const MAX_STEPS = 64;

function offStaffLine(y: number, on: Grob | undefined, setting: SlurSetting): number {
  const staff = on && staffSymbolOf(on);
  if (!staff) return y;
  const position = (2 * (y - staff.relative(setting.commonY, Y))) / setting.space;
  const line = Math.round(position);
  const isOnLine = Math.abs(position - line) < 0.2 && isOnStaffLine(staff, line);
  return isOnLine ? y + setting.direction * LINE_CLEARANCE * setting.space : y;
}

/** A slur goes to the tip of a stem whose beam runs on under the slur. */
function endsOnBeam({ stem, stemBox }: SlurEnd, side: Direction, setting: SlurSetting): boolean {
  const beam = stem?.get(O.beam);
  if (!stem || !stemBox || !beam || beamCountAt(stem, -side) === 0) return false;
  const { ends, slur } = setting;
  if (ends.at(-side).stem?.get(O.beam) === beam) return true;
  const [own, its] = [slur.ranks, beam.ranks];
  return its.lo > own.lo || its.hi < own.hi || (its.lo === own.lo && its.hi === own.hi);
}

function noteAttachment(side: Direction, setting: SlurSetting): Point | undefined {
  const { direction } = setting;
  const end = setting.ends.at(side);
  const { column, head, stemBox } = end;
  if (!column) {
    return (
      head && point(setting.width(head).at(-side), setting.height(head).interpolate(direction / 2))
    );
  }
  const reach =
    stemBox && endsOnBeam(end, side, setting) ? stemBox.y : setting.height(head ?? column);
  const y = reach.at(direction) + direction * HEAD_CLEARANCE * setting.space;
  return point(setting.middleOf(column), offStaffLine(y, head, setting));
}

/** At a line break, a slur ends at the height of its nearest note. */
function openAttachment(side: Direction, other: Point | undefined, setting: SlurSetting): Point {
  const { direction, ends, notes } = setting;
  const { bound } = ends.at(side);
  const symbols = setting.symbolsIn(bound).map((symbol) => setting.width(symbol).at(-side));
  const x = Interval.around(symbols).or(boundWidth(bound, setting.commonX)).at(-side);
  const column = notes.at(side === LEFT ? 0 : -1)?.column;
  if (!column || (other && column === ends.at(-side).bound)) {
    return point(x, offStaffLine(other?.y ?? 0, column, setting));
  }
  const y = setting.height(column).at(direction) + direction * HEAD_CLEARANCE * setting.space;
  return point(x, offStaffLine(y, column, setting));
}

/** Where each end would be if nothing were in the way. */
export function naturalAttachments(setting: SlurSetting): Sided<Point> {
  const onNotes = Sided.of((side) => noteAttachment(side, setting));
  return Sided.of((side) => onNotes.at(side) ?? openAttachment(side, onNotes.at(-side), setting));
}

/** How far outward each end may go, measured in the slur's direction. */
function limits(
  setting: SlurSetting,
  base: Sided<Point>,
  obstacles: readonly Obstacle[],
): Sided<number> {
  const { direction, details } = setting;
  const plain = Sided.of((side) => {
    const { column, head } = setting.ends.at(side);
    const start = direction * base.at(side).y;
    if (!column) return start + (head ? CHORD_SLUR_RANGE : details.regionSize);
    const pastNote = direction * setting.height(column).at(direction) + 1;
    return Math.max(start + details.regionSize, pastNote, direction * base.at(-side).y);
  });
  let extra = 0;
  for (const { grob, x, y, isInside } of obstacles) {
    if (!isInside || grob.has('break-aligned-interface')) continue;
    const share = (x.center - base.left.x) / (base.right.x - base.left.x || 1);
    const excess = direction * y.at(direction) - (plain.left + share * (plain.right - plain.left));
    if (excess >= 0) extra = Math.max(extra, excess + details.encompassObjectRangeOvershoot);
  }
  return new Sided(plain.left + extra, plain.right + extra);
}

/** An end beside a stem keeps off it; one beyond the stem's tip stands over it. */
function stemAttachment(
  side: Direction,
  y: number,
  setting: SlurSetting,
): [x: number, isBeside: boolean] | undefined {
  const { direction, space } = setting;
  const { stemBox } = setting.ends.at(side);
  if (!stemBox) return undefined;
  if (stemBox.y.widened(STEM_TIP_MARGIN * space).contains(y)) {
    return [stemBox.x.at(-side) - side * STEM_CLEARANCE, true];
  }
  return direction * y > direction * stemBox.y.at(direction)
    ? [stemBox.x.center, false]
    : undefined;
}

function attachAt(ys: Sided<number>, base: Sided<Point>, setting: SlurSetting): Sided<Point> {
  const { ends, direction } = setting;
  const onStems = Sided.of((side) => stemAttachment(side, ys.at(side), setting));
  const xs = Sided.of((side) => onStems.at(side)?.[0] ?? base.at(side).x);
  const rise = ys.right - ys.left;
  const run = xs.right - xs.left;
  const shortest = setting.space * (setting.slur.get(P.minimumLength) ?? 2);
  const isCramped = run < shortest || Math.abs(rise / run) > setting.details.maxSlope;
  for (const side of isCramped ? SIDES : []) {
    if (!ends.at(side).headWidth.isEmpty) xs.set(side, ends.at(side).headWidth.center);
  }
  // The ends of a tilted slur slide round their heads.
  const tilt = rise / (Math.hypot(xs.right - xs.left, rise) || 1);
  return Sided.of((side) => {
    const isFree = isCramped || !onStems.at(side)?.[1];
    const slide = isFree ? (direction * ends.at(side).headWidth.length * tilt) / 3 : 0;
    return point(xs.at(side) - slide, ys.at(side));
  });
}

/** Each pair of ends to try: from the natural ones outward, by half spaces. */
export function candidateAttachments(
  setting: SlurSetting,
  base: Sided<Point>,
  obstacles: readonly Obstacle[],
): Sided<Point>[] {
  const { direction } = setting;
  const step = setting.space / 2;
  const most = limits(setting, base, obstacles);
  const heights = (side: Direction): number[] => {
    const { y } = base.at(side);
    const steps = Math.floor((most.at(side) - direction * y) / step + 1e-9);
    const count = 1 + (steps > 0 ? Math.min(MAX_STEPS, steps) : 0);
    return Array.from({ length: count }, (_, i) => y + direction * i * step);
  };
  const rights = heights(RIGHT);
  return heights(LEFT).flatMap((left) =>
    rights.map((right) => attachAt(new Sided(left, right), base, setting)),
  );
}
