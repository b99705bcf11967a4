import { LEFT, type Point, RIGHT, SIDES, type Sided, UP, X, Y } from '../../../base/index.ts';
import { O } from '../../../interpret/index.ts';
import { beamCountAt } from '../stems/index.ts';
import type { Arch } from './arch.ts';
import { closeness, heightAt } from './bow.ts';
import type { Obstacle, Surroundings } from './obstacles.ts';
import type { SlurSetting } from './setting.ts';

/** How much steeper than the melody a slur may be for nothing, in staff spaces. */
const FREE_RISE = 0.2;
/** Sliding along a bare stem, or crossing the stem of an end note, costs this share. */
const STEM_DISCOUNT = 0.2;

/** Scores the shapes of one slur. The fewest demerits win. */
export class SlurJudge {
  private readonly melodicRise: number;
  private readonly isBeamed: boolean;
  private readonly isBroken: boolean;
  private readonly attraction: readonly number[];

  constructor(
    private readonly setting: SlurSetting,
    private readonly base: Sided<Point>,
    private readonly surroundings: Surroundings,
  ) {
    const { ends, commonY, details } = setting;
    const heightOf = (side: number): number => ends.at(side).head?.relative(commonY, Y) ?? 0;
    this.isBroken = setting.isBroken;
    this.melodicRise = this.isBroken ? 0 : heightOf(RIGHT) - heightOf(LEFT);
    this.isBeamed = SIDES.some((side) => ends.at(side).stem?.get(O.beam));
    this.attraction = SIDES.map((side) => {
      const { stem, hasStemOnSide } = ends.at(side);
      const isBare = stem && hasStemOnSide && beamCountAt(stem, -side) === 0;
      return details.edgeAttractionFactor * (isBare ? STEM_DISCOUNT : 1);
    });
  }

  /** What can be told from the ends alone. */
  ofEnds({ left, right }: Sided<Point>): number {
    const { direction, details } = this.setting;
    const rise = right.y - left.y;
    const slope = rise / (right.x - left.x || 1e-6);
    const tilt = Math.exp(direction * slope * details.edgeSlopeExponent);
    const leftMove = Math.abs(left.y - this.base.left.y);
    const rightMove = Math.abs(right.y - this.base.right.y);
    const moves =
      (leftMove && (this.attraction[0] * leftMove) / tilt) +
      (rightMove && this.attraction[1] * rightMove * tilt);
    const steepness = 2 * details.maxSlopeFactor * Math.max(0, Math.abs(slope) - details.maxSlope);
    return moves + steepness + this.ofRise(rise);
  }

  ofCurve(ends: Sided<Point>, arch: Arch): number {
    const { obstacles, tieEnds } = this.surroundings;
    const { details } = this.setting;
    const touches = (end: Point): boolean =>
      tieEnds.some(
        ({ x, y }) => Math.hypot(x - end.x, y - end.y) < details.slurTieExtremaMinDistance,
      );
    let sum =
      touches(ends.left) || touches(ends.right) ? details.slurTieExtremaMinDistancePenalty : 0;
    for (const obstacle of obstacles) sum += this.ofObstacle(obstacle, ends, arch);
    return sum + this.ofNotes(ends, arch);
  }

  /** A slur follows its melody: no steeper, not the other way, and level if that is. */
  ofRise(rise: number): number {
    if (this.isBroken) return 0;
    const { details } = this.setting;
    const allowed = Math.abs(this.melodicRise) + FREE_RISE + (this.isBeamed ? 1 : 0);
    const excess = details.steeperSlopeFactor * Math.max(0, Math.abs(rise) - allowed);
    if (Math.abs(rise) < 1e-9) return excess;
    if (Math.abs(this.melodicRise) < 1e-9) return excess + details.nonHorizontalPenalty;
    if (rise * this.melodicRise > 0) return excess;
    return excess + details.sameSlopePenalty / (this.isBeamed ? 10 : 1);
  }

  private ofObstacle(obstacle: Obstacle, ends: Sided<Point>, { curve }: Arch): number {
    const { setting } = this;
    const { grob, at, y: reach } = obstacle;
    // What stands over an end note is judged against that end, where the curve is steep.
    const width = grob.isSpanner ? undefined : grob.extent(setting.commonX, X);
    const side = width && SIDES.findLast((each) => width.overlaps(setting.ends.at(each).headWidth));
    if (!side && (at < ends.left.x || at > ends.right.x)) return 0;
    const y = side ? ends.at(side).y : heightAt(curve, at);
    const { direction, details } = setting;
    const gap = obstacle.isInside ? direction * (y - reach.at(direction)) : reach.distanceTo(y);
    return obstacle.penalty * closeness(gap, details.extraEncompassFreeDistance);
  }

  private ofNotes({ left, right }: Sided<Point>, { curve, height }: Arch): number {
    const { notes, direction, details } = this.setting;
    const gaps: number[] = [];
    let sum = 0;
    notes.forEach(({ x, head, stem }, i) => {
      if (x <= left.x || x >= right.x) return;
      const y = heightAt(curve, x);
      if (direction * (y - stem) < 0) {
        const isEndStem = i === (direction === UP ? 0 : notes.length - 1);
        sum += details.stemEncompassPenalty * (isEndStem ? STEM_DISCOUNT : 1);
      }
      if (i === 0 || i === notes.length - 1) return;
      const clearance = direction * (y - head);
      if (clearance < 0) gaps.push(0);
      const crowding = clearance > 0 ? 1 / clearance - 1 / details.freeHeadDistance : Infinity;
      sum += Math.max(0, Math.min(details.headEncompassPenalty, crowding));
      const chord = left.y + ((right.y - left.y) * (x - left.x)) / (right.x - left.x);
      const nearest = Math.max(direction * head, direction * stem, direction * chord);
      gaps.push(Math.abs(nearest - direction * y));
    });
    return gaps.length > 0 ? sum + this.ofUnevenness(gaps, height) : sum;
  }

  /** A slur should not come much nearer to one note than to the rest. */
  private ofUnevenness(gaps: readonly number[], height: number): number {
    const { details } = this.setting;
    const total = gaps.reduce((a, b) => a + b);
    // Of one or two notes there is no telling what is even, so the slur's height joins in.
    const mean = gaps.length > 2 ? total / gaps.length : (total + height) / (gaps.length + 1);
    const least = gaps.reduce((a, b) => Math.min(a, b));
    const ratio = least > 0 ? mean / (least + details.absoluteClosenessMeasure) - 1 : Infinity;
    const capped = Math.max(0, Math.min(details.headSlurDistanceMaxRatio, ratio));
    return capped * details.headSlurDistanceFactor;
  }
}
