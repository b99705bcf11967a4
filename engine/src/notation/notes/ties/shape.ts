import {
  type Bezier,
  type Direction,
  Interval,
  type RuleTable,
  SIDES,
  firstOf,
  point,
} from '../../../base/index.ts';
import { isOnLine, isOnStaffLine, lineSpan, staffSymbolOf } from '../../../layout/index.ts';
import { Bow, shoulderHeight } from '../slurs/index.ts';
import { TIE_FIGURES } from './figures.ts';
import type { TieScene, TieTask } from './scene.ts';

/** The crown of a cubic curve has this share of the height of its shoulders. */
const CROWN = 0.75;

/** Where a tie lies once it is fitted. Heights are above the middle of the staff. */
export interface Fit {
  /** The height of its tips. */
  readonly y: number;
  readonly crown: number;
  readonly width: Interval;
}

/** A tie at one staff position, curving one way. It is fitted only when a rule asks. */
export class TieShape {
  private known: Fit | undefined = undefined;

  constructor(
    readonly task: TieTask,
    readonly position: number,
    readonly direction: Direction,
    readonly scene: TieScene,
    /** The place between two staff positions that it was given; or the nearer, once it is turned. */
    readonly fraction: number | undefined = undefined,
  ) {}

  get fit(): Fit {
    if (this.known) return this.known;
    const y = givenSeat(this) ?? seatAmongLines(this);
    // One that is set between two positions is as long as it would be at the nearer.
    const level =
      this.fraction === undefined ? y : (besideDot(this) ?? this.position * this.task.halfSpace);
    const width = widthAt(level, this);
    return (this.known = { y, width, crown: y + this.direction * depthOf(width, this) });
  }

  get curve(): Bezier {
    const { y, width } = this.fit;
    const { heightLimit, ratio } = this.scene.details;
    const bow = new Bow(point(width.lo, y), point(width.hi, y), this.direction, heightLimit);
    return bow.curve(shoulderHeight(width.length, heightLimit, ratio));
  }
}

/** How far the crown of a tie of that width stands from the line between its tips. */
function depthOf({ length }: Interval, { scene: { details } }: TieShape): number {
  return CROWN * shoulderHeight(length, details.heightLimit, details.ratio);
}

/** The depth under which a tie can lie within one space of the staff. */
function flatDepth({ task, scene }: TieShape): number {
  return scene.details.intraSpaceThreshold * task.halfSpace;
}

function roomAt(y: number, { task: { sides } }: TieShape): Interval {
  return new Interval(sides.left.outline.heightAt(y), sides.right.outline.heightAt(y));
}

function isInStaff(position: number, { tie }: TieTask): boolean {
  const staff = staffSymbolOf(tie);
  return staff !== undefined && lineSpan(staff).widened(-1).contains(position);
}

/** Whether there are lines to reckon with at a position: the staff's, or the chord's ledger lines. */
export function isAmongLines(position: number, task: TieTask): boolean {
  const { left, right } = task.sides;
  const isAmongHeads = left.positions.contains(position) || right.positions.contains(position);
  return isAmongHeads || isInStaff(position, task);
}

function besideDot({ task, position, direction, scene }: TieShape): number | undefined {
  if (!scene.dotPositions.includes(position)) return undefined;
  return (position + 2 * direction * TIE_FIGURES.dotStep) * task.halfSpace;
}

/** The heights of tips that take no notice of the staff lines. */
export const SEATS: RuleTable<TieShape, number> = {
  'A tie that is given a place between two staff positions lies exactly there.': ({
    task,
    fraction,
  }) => fraction && fraction * task.halfSpace,
  'A tie that would start in a dot steps aside, the way that it curves.': besideDot,
};

const givenSeat = firstOf<TieShape, number | undefined>(SEATS, undefined);

/** A tie as it would lie if there were no staff lines. */
interface Draft {
  readonly shape: TieShape;
  readonly y: number;
  readonly depth: number;
  readonly isFlat: boolean;
}

/** The heights of tips that the staff lines call for. */
export const SEATS_AMONG_LINES: RuleTable<Draft, number> = {
  'A flat tie does not start on a line, but just off it.': ({
    shape: { task, position, direction, scene },
    y,
    isFlat,
  }) =>
    isFlat && isOnLine(task.tie, position)
      ? y + direction * scene.details.tipStaffLineClearance * task.halfSpace
      : undefined,
  'A flat tie in a space of the staff lies in the middle of it.': ({
    shape: { task, position, direction },
    depth,
    isFlat,
  }) =>
    isFlat && isInStaff(position, task)
      ? position * task.halfSpace - (direction * depth) / 2
      : undefined,
  'A deeper tie whose crown would run along a staff line arches over that line.': ({
    shape: { task, position, direction, scene },
    y,
    depth,
    isFlat,
  }) => {
    const clearance = scene.details.centerStaffLineClearance;
    const crown = (y + direction * depth) / task.halfSpace;
    const line = Math.round(crown);
    const runsAlong = Math.abs(crown - line) < clearance && isOnStaffLine(task.tie, line);
    if (isFlat || !runsAlong) return undefined;
    return (position + (line + direction * clearance - crown)) * task.halfSpace;
  },
};

const tunedSeat = firstOf<Draft, number | undefined>(SEATS_AMONG_LINES, undefined);

/** A tie in the space just beyond its chords keeps a set distance from their outer heads. */
function seatByHeads({ task, position, direction, scene }: TieShape): number {
  const y = position * task.halfSpace;
  const left = task.sides.left.headHeight.at(direction);
  const right = task.sides.right.headHeight.at(direction);
  const isAtEdge = Math.max(Math.abs(left - y), Math.abs(right - y)) < TIE_FIGURES.nearEdge;
  if (!isAtEdge || isOnLine(task.tie, position)) return y;
  return left + direction * scene.details.outerTieVerticalGap;
}

function seatAmongLines(shape: TieShape): number {
  const y = seatByHeads(shape);
  if (!isAmongLines(shape.position, shape.task)) return y;
  const depth = depthOf(roomAt(y, shape), shape);
  return tunedSeat({ shape, y, depth, isFlat: depth < flatDepth(shape) }) ?? y;
}

/** A tie stops short of its chords and their stems. A flat one needs room for its body too. */
function widthAt(y: number, shape: TieShape): Interval {
  const { task, direction, scene } = shape;
  const atTips = roomAt(y, shape);
  const flat = flatDepth(shape);
  const atBody = depthOf(atTips, shape) < flat ? roomAt(y + (direction * flat) / 2, shape) : atTips;
  let width = atTips.intersection(atBody).widened(-scene.details.noteHeadGap);
  for (const side of task.span > 0 ? SIDES : []) {
    const { stem } = task.sides.at(side);
    if (!stem?.y.contains(y)) continue;
    const limit = stem.x.at(-side) - side * scene.details.stemGap;
    if (side * width.at(side) > side * limit) width = width.withEnd(side, limit);
  }
  return width;
}
