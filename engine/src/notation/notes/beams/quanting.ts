import { Interval, shareBoxes } from '../../../base/index.ts';
import { BeamJudge } from './demerits.ts';
import type { IdealLine } from './ideal-line.ts';
import { type BeamProblem, type StemDemand, beamDetail } from './problem.ts';

/** Staff spaces searched each way, beyond `region-size`, for a knee and for obstacles. */
const WIDER_SEARCH = 2;
/** For each staff space from where the search starts; it only settles ties. */
const DISTANCE_DEMERIT = 0.001;
/** With more beams than this, the inner ones are the ones that must suit the staff lines. */
const MOST_ALIGNED_BEAMS = 4;
/** In staff spaces from the middle line. */
const STAFF_EDGE = 2.5;

/** A height that one end of the beam may take. */
class Quant {
  static {
    shareBoxes(this);
  }

  /** `distance` is from where the search starts, and `miss` from the ideal height. */
  constructor(
    readonly y: number,
    readonly distance: number,
    readonly miss: number,
  ) {}
}

/** A beam's end straddles a staff line, sits on it, hangs from it, or lies between two. */
function quantsOf(problem: BeamProblem, stem: StemDemand, ideal: number, reach: number): Quant[] {
  const { thickness, lineThickness, translation, beamCount, isKnee } = problem;
  const { direction, heads, beams, staffOffset } = stem;
  const sit = (thickness - lineThickness) / 2;
  const clearance = 0.5 + (beams - 1) * translation + thickness / 2;
  const nearest = heads.at(direction) / 2 + direction * clearance + staffOffset;
  const crowding = isKnee ? 0 : Math.max(0, beamCount - MOST_ALIGNED_BEAMS) * (1 - translation);
  const quants: Quant[] = [];
  const fractions = [0, sit, 0.5, 1 - sit];
  for (let line = -reach; line < reach; line++) {
    for (const fraction of fractions) {
      const isOutside = (ideal + line + fraction) * direction > STAFF_EDGE;
      const offset = line + fraction - (isOutside ? crowding * direction : 0);
      const y = Math.trunc(ideal) + offset;
      if (!(direction * (y - nearest) >= 0)) continue;
      // The likeliest come first, so that most of the others can be dismissed early.
      const miss = Math.abs(y - ideal);
      let place = quants.length;
      for (; place > 0 && quants[place - 1].miss > miss; place--) quants[place] = quants[place - 1];
      quants[place] = new Quant(y, Math.abs(offset), miss);
    }
  }
  return quants;
}

/** The heights of the beam's two ends that score best, among those near the ideal line. */
export function quantize(problem: BeamProblem, ideal: IdealLine): Interval {
  const { beam, stems, obstacles, isKnee } = problem;
  const widening = WIDER_SEARCH * (Number(isKnee) + Number(obstacles.length > 0));
  const reach = Math.trunc(beamDetail(beam, 'region-size', 2)) + widening;
  const lefts = quantsOf(problem, stems[0], ideal.left, reach);
  const rights = quantsOf(problem, stems[stems.length - 1], ideal.left + ideal.rise, reach);
  const judge = new BeamJudge(problem, ideal);

  let best = new Interval(ideal.left, ideal.left + ideal.rise);
  let least = Infinity;
  let rises = Interval.ALL;
  for (const left of lefts) {
    for (const right of rights) {
      const rise = right.y - left.y;
      if (rise < rises.lo || rise > rises.hi) continue;
      let demerits = (left.distance + right.distance) * DISTANCE_DEMERIT;
      if ((demerits += judge.slope(rise)) >= least) continue;
      if ((demerits += judge.stemLengths(left.y, right.y)) >= least) continue;
      if ((demerits += judge.staffLines(left.y, right.y)) >= least) continue;
      if ((demerits += judge.collisions(left.y, right.y)) >= least) continue;
      least = demerits;
      rises = judge.risesUnder(least);
      best = new Interval(left.y, right.y);
    }
  }
  if (least === Infinity) beam.warn('no viable beam quanting found.  Using unquanted y value.');
  return best;
}
