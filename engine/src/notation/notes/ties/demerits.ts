import { type Interval, SIDES, X } from '../../../base/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import { isOnLine, staffRadius } from '../../../layout/index.ts';
import { closeness, heightAt } from '../slurs/index.ts';
import { isNormalStem, stemDirection } from '../stems/index.ts';
import type { TieDetails } from './details.ts';
import type { TieShape } from './tie-shape.ts';

/** How far from its heads a tie lies for nothing, in staff spaces. */
const FREE_DISTANCE = 0.5;

export interface Dots {
  readonly width: Interval;
  readonly positions: readonly number[];
}

/** 0 at nothing and 1 at `unit`, rising ever faster. */
function rising(amount: number, unit: number, growth: number): number {
  return Math.expm1((growth * amount) / unit) / Math.expm1(growth);
}

function ofStaffLines(shape: TieShape, details: TieDetails): number {
  const { tie } = shape.task;
  const crown = shape.crown / shape.halfSpace;
  const tip = shape.y / shape.halfSpace;
  const [crownLine, tipLine] = [Math.round(crown), Math.round(tip)];
  let sum = 0;
  if (isOnLine(tie, crownLine) && staffRadius(tie) > shape.crown) {
    sum += closeness(Math.abs(crown - crownLine), details.centerStaffLineClearance);
  }
  if ((shape.isAmongHeads(tipLine) || shape.isInStaff(tipLine)) && isOnLine(tie, tipLine)) {
    sum += closeness(Math.abs(tip - tipLine), details.tipStaffLineClearance);
  }
  return sum * details.staffLineCollisionPenalty;
}

function ofDots(shape: TieShape, dots: Dots, details: TieDetails): number {
  if (dots.width.isEmpty || !shape.width.contains(dots.width.center)) return 0;
  const y = heightAt(shape.curve, dots.width.center);
  const nearness = (position: number): number =>
    closeness(Math.abs(position * shape.halfSpace - y), details.dotCollisionClearance);
  return details.dotCollisionPenalty * dots.positions.reduce((sum, at) => sum + nearness(at), 0);
}

/** A tie should start close to its heads, on the side to which it curves. */
function ofDistance(shape: TieShape, common: Grob, details: TieDetails): number {
  const { task } = shape;
  const offset = shape.y - task.position * shape.halfSpace;
  const excess = Math.max(0, Math.abs(offset) - FREE_DISTANCE);
  let sum = details.verticalDistancePenaltyFactor * rising(excess, 1, 0.9);
  if (Math.sign(offset) !== shape.direction) sum += details.wrongDirectionOffsetPenalty;
  for (const side of SIDES) {
    const gap = task.heads.at(side)?.extentOrPoint(common, X).distanceTo(shape.width.at(side));
    if (gap) sum += details.horizontalDistancePenaltyFactor * rising(gap, 1.25, 1);
  }
  return sum;
}

/** The demerits of one tie, whatever the others do. */
export function ofShape(shape: TieShape, dots: Dots, common: Grob, details: TieDetails): number {
  const shortness = closeness(shape.width.length, details.minLength, 0.33);
  return (
    details.minLengthPenaltyFactor * shortness +
    ofStaffLines(shape, details) +
    ofDots(shape, dots, details) +
    ofDistance(shape, common, details)
  );
}

/** A lone tie curves away from its stems; if they differ, away from the middle of the staff. */
function ofLoneDirection({ task, direction }: TieShape, details: TieDetails): number {
  const stems = SIDES.flatMap((side) => task.heads.at(side)?.get(O.stem) ?? []);
  const ways = new Set(stems.filter(isNormalStem).map(stemDirection));
  const isWrong = ways.size === 1 ? ways.has(direction) : task.position * direction < 0;
  return isWrong ? details.sameDirAsStemPenalty : 0;
}

/** The ties of a chord keep their order and their distance, and the outer two mirror each other. */
export function ofTogether(shapes: readonly TieShape[], details: TieDetails): number {
  const first = shapes[0];
  const last = shapes[shapes.length - 1];
  if (first === last && shapes.length === 1) return ofLoneDirection(first, details);
  const ofGap = (gap: number): number =>
    (gap <= 0 ? details.tieColumnMonotonicityPenalty : 0) +
    details.tieTieCollisionPenalty * closeness(Math.abs(gap), details.tieTieCollisionDistance);
  let sum = 0;
  for (let i = 1; i < shapes.length; i++) {
    sum += ofGap(shapes[i].y - shapes[i - 1].y) + ofGap(shapes[i].crown - shapes[i - 1].crown);
  }
  const offset = (shape: TieShape): number =>
    Math.abs(shape.y - shape.task.position * shape.halfSpace);
  return (
    sum +
    details.outerTieLengthSymmetryPenaltyFactor * Math.abs(first.width.length - last.width.length) +
    details.outerTieVerticalDistanceSymmetryPenaltyFactor * Math.abs(offset(first) - offset(last))
  );
}
