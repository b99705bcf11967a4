import { Interval } from '../../../base/index.ts';
import { P } from '../../../interpret/index.ts';
import { detailReader } from '../../../layout/index.ts';
import type { IdealLine } from './ideal-line.ts';
import type { BeamProblem, StemDemand } from './problem.ts';

/** Too short a stem, or too steep a beam, is this much worse than the opposite. */
const WORSE_SIDE = 1.5;
/** Across staves the stems are long anyway, so the slope counts for more. */
const CROSS_STAFF_SLOPE_WEIGHT = 10;
/** In a knee, this power makes two middling stems better than a perfect and a poor one. */
const KNEE_EXPONENT = 1.1;
/** Settles the tie between the two mirror images of a knee with two stems. */
const KNEE_TIE_BREAK = 0.01;
/** A staff line in the gap between beams costs this share at once, and the rest when central. */
const GAP_BASE_SHARE = 0.39;
/** A line counts as in a gap once it shows by a little less than half its thickness. */
const GAP_LINE_SHARE = 1 / 2.2;
/** How near a level beam must be to the middle of a space to float in it, in staff spaces. */
const FLOATING_TOLERANCE = 0.01;

/** Beams of another size cannot keep step with the staff lines, so these soon cease to matter. */
const ODD_SIZE_DECAY = 8;
const ROUNDING = 1e-9;

function lopsided(excess: number): number {
  return excess < 0 ? -excess * WORSE_SIDE : excess;
}

/** The `details` of a beam, where they say nothing. */
const FALLBACKS = {
  beamEps: 0.001,
  secondaryBeamDemerit: 10,
  stemLengthDemeritFactor: 5,
  stemLengthLimitPenalty: 5000,
  dampingDirectionPenalty: 800,
  hintDirectionPenalty: 20,
  musicalDirectionFactor: 400,
  idealSlopeFactor: 10,
  roundToZeroSlope: 0.02,
  horizontalInterQuant: 500,
  collisionPenalty: 500,
  collisionPadding: 0.5,
};

const detailsOf = detailReader(FALLBACKS);

/** Scores the positions of one beam; less is better. The weights are its `details`. */
export class BeamJudge {
  private readonly details: Readonly<typeof FALLBACKS>;
  private readonly staffLineDemerit: number;
  private readonly clearance: number;

  constructor(
    private readonly problem: BeamProblem,
    private readonly ideal: IdealLine,
  ) {
    const size = problem.beam.get(P.lengthFraction) ?? 1;
    this.details = detailsOf(problem.beam);
    this.staffLineDemerit =
      this.details.secondaryBeamDemerit * Math.exp(-ODD_SIZE_DECAY * Math.abs(1 - size));
    // The glyphs of grace notes shrink by the square of what their beams do.
    this.clearance = this.details.collisionPadding * size * size;
  }

  /** Holds every rise whose slope alone earns fewer demerits than these. */
  risesUnder(demerits: number): Interval {
    const { details, ideal } = this;
    if (!(details.musicalDirectionFactor > 0 && details.idealSlopeFactor >= 0)) return Interval.ALL;
    const most = Math.abs(ideal.musicalRise) + demerits / details.musicalDirectionFactor + ROUNDING;
    const mayTurn = !(demerits <= details.dampingDirectionPenalty);
    return new Interval(
      mayTurn || ideal.rise < 0 ? -most : 0,
      mayTurn || ideal.rise > 0 ? most : 0,
    );
  }

  /** The slope should have the ideal's sign and size, and be no steeper than the notes. */
  slope(rise: number): number {
    const { details, ideal, problem } = this;
    const factor = details.idealSlopeFactor * (problem.isCrossStaff ? CROSS_STAFF_SLOPE_WEIGHT : 1);
    const demerits =
      factor * lopsided(Math.abs(ideal.rise) - Math.abs(rise)) +
      details.musicalDirectionFactor * Math.max(0, Math.abs(rise) - Math.abs(ideal.musicalRise));
    if (Math.sign(rise) === Math.sign(ideal.rise)) return demerits;
    const isHintOnly =
      rise === 0 && Math.abs(ideal.rise / problem.width) <= details.roundToZeroSlope;
    return demerits + (isHintOnly ? details.hintDirectionPenalty : details.dampingDirectionPenalty);
  }

  /** Staff lines should not show between the beams, nor make thin wedges with them. */
  staffLines(left: number, right: number): number {
    const { stems, staffRadius } = this.problem;
    const rise = right - left;
    const first = stems[0];
    const last = stems[stems.length - 1];
    const faults =
      this.linesInGaps(first, left) +
      this.linesInGaps(last, right) +
      this.wedges(first, left, rise) +
      this.wedges(last, right, rise);
    const isMidSpace = Math.abs(left - Math.floor(left) - 0.5) < FLOATING_TOLERANCE;
    const floats = rise === 0 && isMidSpace && Math.abs(left) < staffRadius;
    const demerits = (faults * this.staffLineDemerit) / Math.max(first.beams, last.beams);
    return floats ? demerits + this.details.horizontalInterQuant : demerits;
  }

  /** The mean fault of the upward stems, plus that of the downward ones. */
  stemLengths(left: number, right: number): number {
    const { details, problem } = this;
    let up = 0;
    let down = 0;
    let upCount = 0;
    for (const { x, direction, ideal, least, rankOffset } of problem.stems) {
      const tip = this.heightAt(x, left, right) + rankOffset;
      const fault = lopsided(direction * (tip - ideal));
      const demerits =
        details.stemLengthLimitPenalty * Math.max(0, direction * (least - tip)) +
        details.stemLengthDemeritFactor * (problem.isKnee ? fault ** KNEE_EXPONENT : fault);
      if (direction > 0) {
        up += demerits;
        upCount++;
      } else down += demerits;
    }
    const total = up / Math.max(1, upCount) + down / Math.max(1, problem.stems.length - upCount);
    const isPair = problem.isKnee && problem.stems.length === 2 && this.ideal.rise !== 0;
    return isPair && (this.ideal.rise > 0 ? up : down) < 1 ? total + KNEE_TIE_BREAK : total;
  }

  collisions(left: number, right: number): number {
    const { clearance } = this;
    const collision = this.details.collisionPenalty;
    let demerits = 0;
    for (const { x, y, beams, weight } of this.problem.obstacles) {
      const height = this.heightAt(x, left, right);
      const distance = Math.max(0, y.lo - (height + beams.hi), height + beams.lo - y.hi);
      if (distance < clearance) demerits += weight * collision * (1 - distance / clearance) ** 3;
    }
    return demerits;
  }

  private heightAt(x: number, left: number, right: number): number {
    const { width } = this.problem;
    return width ? left + ((right - left) * x) / width : (left + right) / 2;
  }

  private linesInGaps({ beams, direction }: StemDemand, y: number): number {
    const { translation, thickness, lineThickness, staffRadius } = this.problem;
    const inset = thickness / 2 - lineThickness * GAP_LINE_SHARE;
    let faults = 0;
    const top = staffRadius + this.details.beamEps;
    for (let i = 0; i < beams; i++) {
      const near = y - direction * (i * translation + inset);
      const far = y - direction * ((i + 1) * translation - inset);
      const lo = near <= far ? near : far;
      const hi = near <= far ? far : near;
      for (let line = -staffRadius; line <= top && line <= hi; line++) {
        if (line < lo) continue;
        const centrality = (2 * Math.min(hi - line, line - lo)) / (hi - lo);
        faults += GAP_BASE_SHARE + (1 - GAP_BASE_SHARE) * centrality;
      }
    }
    return faults;
  }

  /** Within the staff, a second or third beam that falls away from its line leaves a wedge. */
  private wedges({ beams, direction }: StemDemand, y: number, rise: number): number {
    const { translation, thickness, lineThickness, staffRadius } = this.problem;
    const epsilon = this.details.beamEps;
    if (beams < 2 || (direction > 0 ? rise > epsilon : rise < epsilon)) return 0;
    const sit = (thickness - lineThickness) / 2;
    const isInStaff = (rank: number): boolean =>
      Math.abs(y - rank * direction * translation) < staffRadius + 0.5;
    const isAt = (quant: number): boolean => Math.abs(y - Math.floor(y) - quant) < epsilon;
    const second = isInStaff(1) && isAt(direction > 0 ? sit : 1 - sit);
    return Number(second) + Number(beams > 2 && isInStaff(2) && isAt(0));
  }
}
