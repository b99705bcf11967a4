// Where a slur may end. Each end has a home, from which it may move outward within a range. On that
// way it passes stations, which keep to the head or go round the stem.
import {
  type Direction,
  Interval,
  LEFT,
  type Point,
  type RuleTable,
  Sided,
  Y,
  firstOf,
  furthestOf,
  point,
} from '../../../base/index.ts';
import { type Grob, type GrobInterface, O } from '../../../interpret/index.ts';
import { boundWidth, isOnStaffLine, staffSymbolOf, widthOfKind } from '../../../layout/index.ts';
import { beamCountAt } from '../stems/index.ts';
import { SLUR_FIGURES } from './figures.ts';
import type { Obstacle } from './obstacles.ts';
import {
  type SlurEnd,
  type SlurSetting,
  heightIn,
  isAtBreak,
  middleIn,
  reachIn,
  symbolsIn,
  widthIn,
} from './setting.ts';

/** The most heights that are tried for one end. */
const MAX_STEPS = 64;
const ROUNDING = 1e-9;

interface Anchor {
  readonly setting: SlurSetting;
  readonly side: Direction;
  readonly end: SlurEnd;
}

function anchorAt(side: Direction, setting: SlurSetting): Anchor {
  return { setting, side, end: setting.ends.at(side) };
}

/** An end that would be lost in a line of that grob's staff lies just beyond the line. */
function offLine(y: number, grob: Grob | undefined, setting: SlurSetting): number {
  const staff = grob && staffSymbolOf(grob);
  if (!staff) return y;
  const position = (2 * (y - staff.relative(setting.commonY, Y))) / setting.space;
  const line = Math.round(position);
  const isLost = Math.abs(position - line) < SLUR_FIGURES.onLine && isOnStaffLine(staff, line);
  return isLost ? y + setting.direction * SLUR_FIGURES.lineClearance * setting.space : y;
}

function clearOf(reach: number, grob: Grob | undefined, setting: SlurSetting): number {
  const { direction, space } = setting;
  return offLine(reach + direction * SLUR_FIGURES.headClearance * space, grob, setting);
}

/** Whether the slur lies within the length of a longer beam, and ends on a note of another. */
function leavesBeam({ setting: { slur, ends }, side }: Anchor, beam: Grob): boolean {
  if (ends.at(-side).stem?.get(O.beam) === beam) return false;
  const [own, its] = [slur.ranks, beam.ranks];
  return its.lo <= own.lo && its.hi >= own.hi && its.length > own.length;
}

/** Where a slur starts in a staff whose line opens with a clef alone. All staves have a say. */
function afterClefs(setting: SlurSetting, column: Grob, clef: Grob): number {
  const widthOf = (kind: GrobInterface): Interval => widthOfKind(column, [kind], setting.commonX);
  const key = widthOf('key-signature-interface');
  if (!key.isEmpty) return key.lo;
  if (widthOf('bar-line-interface').length > 0) return widthIn(setting, clef).hi;
  return widthOf('clef-interface').hi + SLUR_FIGURES.clefClearance;
}

/** At a line break a slur starts after the clef and signatures, and ends before them. */
function breakX({ setting, side, end: { bound } }: Anchor): number {
  const edges = symbolsIn(setting, bound).map((symbol) =>
    side === LEFT && symbol.has('clef-interface')
      ? afterClefs(setting, bound, symbol)
      : widthIn(setting, symbol).at(-side),
  );
  return Interval.around(edges).or(boundWidth(bound, setting.commonX)).at(-side);
}

function nearestColumn({ setting, side }: Anchor): Grob | undefined {
  return setting.notes.at(side === LEFT ? 0 : -1)?.column;
}

export const HOMES: RuleTable<Anchor, Point> = {
  'Where a beam runs on under a slur, the slur ends beyond the tip of the stem.': (at) => {
    const { setting, side, end } = at;
    const { column, stem, stemBox } = end;
    const beam = stemBox && stem?.get(O.beam);
    if (!column || !stem || !beam || beamCountAt(stem, -side) === 0) return undefined;
    if (leavesBeam(at, beam)) return undefined;
    const y = clearOf(stemBox.y.at(setting.direction), end.head, setting);
    return point(middleIn(setting, column), y);
  },
  'Any other slur on a note ends beyond the middle of its outer head.': ({
    setting,
    end: { column, head },
  }) =>
    column &&
    point(middleIn(setting, column), clearOf(reachIn(setting, head ?? column), head, setting)),
  'A slur on one head of a chord ends at the shoulder of that head.': ({ setting, side, end }) =>
    end.head &&
    point(
      widthIn(setting, end.head).at(-side),
      heightIn(setting, end.head).interpolate(setting.direction / 2),
    ),
  'A piece of a slur that has only one note runs level to the line break.': (at) => {
    const { setting, side } = at;
    const column = nearestColumn(at);
    const other = anchorAt(-side, setting);
    if (column && column !== other.end.bound) return undefined;
    const y = isAtBreak(other.end) ? 0 : homeOf(other).y;
    return point(breakX(at), offLine(y, column, setting));
  },
  'A longer piece comes to the line break beyond the whole of its nearest note.': (at) => {
    const column = nearestColumn(at);
    return column && point(breakX(at), clearOf(reachIn(at.setting, column), column, at.setting));
  },
};

const homeOf: (at: Anchor) => Point = firstOf(HOMES, point(0, 0));

/** Where each end would be if nothing were in the way. */
export function homesOf(setting: SlurSetting): Sided<Point> {
  return Sided.of((side) => homeOf(anchorAt(side, setting)));
}

/** An end with the heights of the two homes, counted the way that the slur bows. */
interface Tether {
  readonly setting: SlurSetting;
  readonly end: SlurEnd;
  readonly own: number;
  readonly other: number;
}

export const RANGES: RuleTable<Tether, number> = {
  'An end may move by `region-size`; on one head of a chord, only a little.': ({
    setting,
    end,
    own,
  }) => own + (end.head && !end.column ? SLUR_FIGURES.chordSlurRange : setting.details.regionSize),
  'It may pass the whole of its note.': ({ setting, end: { column } }) =>
    column && setting.direction * reachIn(setting, column) + SLUR_FIGURES.pastNote,
  'On a note, it may come level with the other end.': ({ end, other }) => end.column && other,
};

const rangeOf = furthestOf(RANGES);

/**
 * Both ranges grow alike for what must be inside the slur and stands beyond a string between their
 * limits: in full near the right end of an upper slur or the left of a lower, and less toward the other.
 */
function extraRange(
  { direction, details }: SlurSetting,
  home: Sided<Point>,
  limits: Sided<number>,
  obstacles: readonly Obstacle[],
): number {
  const run = home.right.x - home.left.x || 1;
  return obstacles.reduce((most, { grob, x, y, isInside }) => {
    if (!isInside || grob.has('break-aligned-interface')) return most;
    const along = (x.center - home.left.x) / run;
    const over = direction * y.at(direction) - (limits.left + along * (limits.right - limits.left));
    const share = direction > 0 ? along : 1 - along;
    return over >= 0 ? Math.max(most, over * share + details.encompassObjectRangeOvershoot) : most;
  }, 0);
}

/** One height for one end of a slur. */
export interface Station {
  readonly x: number;
  readonly y: number;
  readonly isBesideStem: boolean;
}

/** On its way out, an end keeps to its head, then goes along the stem, and then stands over it. */
function trackOf({ setting, side, end }: Anchor, home: Point): (y: number) => Station {
  const { direction, space } = setting;
  if (!end.stemBox) return (y) => ({ x: home.x, y, isBesideStem: false });
  const { x: width, y: height } = end.stemBox;
  const beside = width.at(-side) - side * SLUR_FIGURES.stemClearance;
  return (y) => {
    const isBesideStem = height.distanceTo(y) <= SLUR_FIGURES.stemTipMargin * space;
    const isOver = direction * y > direction * height.at(direction);
    return { x: isBesideStem ? beside : isOver ? width.center : home.x, y, isBesideStem };
  };
}

/** The heights to try for each end: from its home outward, by half spaces. */
export function stationsOf(
  setting: SlurSetting,
  home: Sided<Point>,
  obstacles: readonly Obstacle[],
): Sided<readonly Station[]> {
  const { direction, ends } = setting;
  const step = setting.space / 2;
  const out = (side: Direction): number => direction * home.at(side).y;
  const limits = Sided.of((side) =>
    rangeOf({ setting, end: ends.at(side), own: out(side), other: out(-side) }),
  );
  const extra = extraRange(setting, home, limits, obstacles);
  return Sided.of((side) => {
    const { y } = home.at(side);
    const stationAt = trackOf(anchorAt(side, setting), home.at(side));
    const slack = SLUR_FIGURES.shortRangeHomes.contains(out(side)) ? -ROUNDING : ROUNDING;
    const steps = Math.min(MAX_STEPS, (limits.at(side) + extra - out(side)) / step + slack);
    const stations = [stationAt(y)];
    for (let i = 1; i <= steps; i++) stations.push(stationAt(y + direction * i * step));
    return stations;
  });
}

/**
 * Where a slur between two stations ends.
 *
 * - One that would be too short or too steep goes from the middle of one head to the other's.
 * - An end on a head slides round it as the slur tilts, so that the slur still points at the head.
 */
export function endsAt(left: Station, right: Station, setting: SlurSetting): Sided<Point> {
  const { ends, direction, details, shortest } = setting;
  const rise = right.y - left.y;
  const run = right.x - left.x;
  const isCramped = run < shortest || Math.abs(rise / run) > details.maxSlope;
  const leftHead = ends.left.headWidth;
  const rightHead = ends.right.headWidth;
  const from = isCramped && !leftHead.isEmpty ? leftHead.center : left.x;
  const to = isCramped && !rightHead.isEmpty ? rightHead.center : right.x;
  const sine = (direction * rise) / (Math.sqrt((to - from) ** 2 + rise ** 2) || 1);
  const slide = sine / SLUR_FIGURES.slideParts;
  return new Sided(
    point(from - (isCramped || !left.isBesideStem ? slide * leftHead.length : 0), left.y),
    point(to - (isCramped || !right.isBesideStem ? slide * rightHead.length : 0), right.y),
  );
}
