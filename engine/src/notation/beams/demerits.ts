import { Interval } from '../../base/index.ts';
import { P } from '../../interpret/index.ts';
import type { IdealLine } from './ideal-line.ts';
import { type BeamProblem, type StemDemand, beamDetail } from './problem.ts';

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

function lopsided(excess: number): number {
  return excess < 0 ? -excess * WORSE_SIDE : excess;
}

/** Scores the positions of one beam; less is better. The weights are its `details`. */
export class BeamJudge {
  private readonly weights;

  constructor(
    private readonly problem: BeamProblem,
    private readonly ideal: IdealLine,
  ) {
    const { beam } = problem;
    const size = beam.get(P.lengthFraction) ?? 1;
    this.weights = {
      epsilon: beamDetail(beam, 'beam-eps', 0.001),
      staffLine:
        beamDetail(beam, 'secondary-beam-demerit', 10) *
        Math.exp(-ODD_SIZE_DECAY * Math.abs(1 - size)),
      stemLength: beamDetail(beam, 'stem-length-demerit-factor', 5),
      tooShort: beamDetail(beam, 'stem-length-limit-penalty', 5000),
      wrongWay: beamDetail(beam, 'damping-direction-penalty', 800),
      lostHint: beamDetail(beam, 'hint-direction-penalty', 20),
      tooSteep: beamDetail(beam, 'musical-direction-factor', 400),
      slope: beamDetail(beam, 'ideal-slope-factor', 10),
      slightSlope: beamDetail(beam, 'round-to-zero-slope', 0.02),
      floating: beamDetail(beam, 'horizontal-inter-quant', 500),
      collision: beamDetail(beam, 'collision-penalty', 500),
      // The glyphs of grace notes shrink by the square of what their beams do.
      clearance: beamDetail(beam, 'collision-padding', 0.5) * size * size,
    };
  }

  /** The slope should have the ideal's sign and size, and be no steeper than the notes. */
  slope(rise: number): number {
    const { weights, ideal, problem } = this;
    const factor = weights.slope * (problem.isCrossStaff ? CROSS_STAFF_SLOPE_WEIGHT : 1);
    const demerits =
      factor * lopsided(Math.abs(ideal.rise) - Math.abs(rise)) +
      weights.tooSteep * Math.max(0, Math.abs(rise) - Math.abs(ideal.musicalRise));
    if (Math.sign(rise) === Math.sign(ideal.rise)) return demerits;
    const isHintOnly = rise === 0 && Math.abs(ideal.rise / problem.width) <= weights.slightSlope;
    return demerits + (isHintOnly ? weights.lostHint : weights.wrongWay);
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
    const demerits = (faults * this.weights.staffLine) / Math.max(first.beams, last.beams);
    return floats ? demerits + this.weights.floating : demerits;
  }

  /** The mean fault of the upward stems, plus that of the downward ones. */
  stemLengths(left: number, right: number): number {
    const { weights, problem } = this;
    let up = 0;
    let down = 0;
    let upCount = 0;
    for (const { x, direction, ideal, least, rankOffset } of problem.stems) {
      const tip = this.heightAt(x, left, right) + rankOffset;
      const fault = lopsided(direction * (tip - ideal));
      const demerits =
        weights.tooShort * Math.max(0, direction * (least - tip)) +
        weights.stemLength * (problem.isKnee ? fault ** KNEE_EXPONENT : fault);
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
    const { clearance, collision } = this.weights;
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
    for (let i = 0; i < beams; i++) {
      const gap = Interval.between(
        y - direction * (i * translation + inset),
        y - direction * ((i + 1) * translation - inset),
      );
      for (let line = -staffRadius; line <= staffRadius + this.weights.epsilon; line++) {
        if (!gap.contains(line)) continue;
        const centrality = (2 * Math.min(gap.hi - line, line - gap.lo)) / gap.length;
        faults += GAP_BASE_SHARE + (1 - GAP_BASE_SHARE) * centrality;
      }
    }
    return faults;
  }

  /** Within the staff, a second or third beam that falls away from its line leaves a wedge. */
  private wedges({ beams, direction }: StemDemand, y: number, rise: number): number {
    const { translation, thickness, lineThickness, staffRadius } = this.problem;
    const { epsilon } = this.weights;
    if (beams < 2 || (direction > 0 ? rise > epsilon : rise < epsilon)) return 0;
    const sit = (thickness - lineThickness) / 2;
    const isInStaff = (rank: number): boolean =>
      Math.abs(y - rank * direction * translation) < staffRadius + 0.5;
    const isAt = (quant: number): boolean => Math.abs(y - Math.floor(y) - quant) < epsilon;
    const second = isInStaff(1) && isAt(direction > 0 ? sit : 1 - sit);
    return Number(second) + Number(beams > 2 && isInStaff(2) && isAt(0));
  }
}
