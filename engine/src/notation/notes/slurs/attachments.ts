import {
  type Direction,
  Interval,
  LEFT,
  type Point,
  Sided,
  Y,
  point,
} from '../../../base/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import { boundWidth, isOnStaffLine, staffSymbolOf } from '../../../layout/index.ts';
import { beamCountAt } from '../stems/index.ts';
import { SLUR_FIGURES } from './figures.ts';
import type { Obstacle } from './obstacles.ts';
import type { SlurEnd, SlurSetting } from './setting.ts';

/** The most heights that are tried for one end. */
const MAX_STEPS = 64;

function offStaffLine(y: number, on: Grob | undefined, setting: SlurSetting): number {
  const staff = on && staffSymbolOf(on);
  if (!staff) return y;
  const position = (2 * (y - staff.relative(setting.commonY, Y))) / setting.space;
  const line = Math.round(position);
  const isOnLine = Math.abs(position - line) < 0.2 && isOnStaffLine(staff, line);
  return isOnLine ? y + setting.direction * SLUR_FIGURES.lineClearance * setting.space : y;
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
  const y = reach.at(direction) + direction * SLUR_FIGURES.headClearance * setting.space;
  return point(setting.middleOf(column), offStaffLine(y, head, setting));
}

/** At a line break, a slur ends at the height of its nearest note. */
function openAttachment(side: Direction, other: Point | undefined, setting: SlurSetting): Point {
  const { direction, ends, notes } = setting;
  const { bound } = ends.at(side);
  const symbols = setting.symbolsIn(bound).map((symbol) => {
    const margin = side === LEFT && symbol.has('clef-interface') ? SLUR_FIGURES.clefClearance : 0;
    return setting.width(symbol).at(-side) + margin;
  });
  const x = Interval.around(symbols).or(boundWidth(bound, setting.commonX)).at(-side);
  const column = notes.at(side === LEFT ? 0 : -1)?.column;
  if (!column || (other && column === ends.at(-side).bound)) {
    return point(x, offStaffLine(other?.y ?? 0, column, setting));
  }
  const y =
    setting.height(column).at(direction) + direction * SLUR_FIGURES.headClearance * setting.space;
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
    if (!column) return start + (head ? SLUR_FIGURES.chordSlurRange : details.regionSize);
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

/** One height for one end of a slur. */
export interface Station {
  readonly x: number;
  readonly y: number;
  readonly isBesideStem: boolean;
}

/** An end beside a stem keeps off it; one beyond the stem's tip stands over it. */
function stationAt(side: Direction, { x }: Point, y: number, setting: SlurSetting): Station {
  const { direction, space } = setting;
  const { stemBox } = setting.ends.at(side);
  if (stemBox && stemBox.y.distanceTo(y) <= SLUR_FIGURES.stemTipMargin * space) {
    return { x: stemBox.x.at(-side) - side * SLUR_FIGURES.stemClearance, y, isBesideStem: true };
  }
  const isOverStem = stemBox && direction * y > direction * stemBox.y.at(direction);
  return { x: isOverStem ? stemBox.x.center : x, y, isBesideStem: false };
}

/** The heights to try for each end: from the natural one outward, by half spaces. */
export function stationsOf(
  setting: SlurSetting,
  base: Sided<Point>,
  obstacles: readonly Obstacle[],
): Sided<readonly Station[]> {
  const { direction } = setting;
  const step = setting.space / 2;
  const most = limits(setting, base, obstacles);
  return Sided.of((side) => {
    const natural = base.at(side);
    const steps = Math.min(MAX_STEPS, (most.at(side) - direction * natural.y) / step + 1e-9);
    const stations = [stationAt(side, natural, natural.y, setting)];
    for (let i = 1; i <= steps; i++) {
      stations.push(stationAt(side, natural, natural.y + direction * i * step, setting));
    }
    return stations;
  });
}

/** Where a slur between two stations ends. A cramped one goes from head to head. */
export function endsAt(left: Station, right: Station, setting: SlurSetting): Sided<Point> {
  const { ends, direction, details, shortest } = setting;
  const rise = right.y - left.y;
  const run = right.x - left.x;
  const isCramped = run < shortest || Math.abs(rise / run) > details.maxSlope;
  const leftHead = ends.left.headWidth;
  const rightHead = ends.right.headWidth;
  const from = isCramped && !leftHead.isEmpty ? leftHead.center : left.x;
  const to = isCramped && !rightHead.isEmpty ? rightHead.center : right.x;
  // The ends of a tilted slur slide round their heads.
  const slide = (direction * rise) / (Math.sqrt((to - from) ** 2 + rise ** 2) || 1) / 3;
  return new Sided(
    point(from - (isCramped || !left.isBesideStem ? slide * leftHead.length : 0), left.y),
    point(to - (isCramped || !right.isBesideStem ? slide * rightHead.length : 0), right.y),
  );
}
