import { Interval } from '../../../base/index.ts';
import { type Rule, type Search, ruleTable } from '../../../layout/index.ts';
import type { Aim } from './aim.ts';
import { BEAM_FIGURES, type BeamDetails } from './figures.ts';
import type { Perch } from './perches.ts';
import type { BeamProblem, StemDemand } from './problem.ts';

/** One way to lay a beam. */
export interface Placing {
  readonly left: Perch;
  readonly right: Perch;
  readonly rise: number;
}

export interface BeamScene {
  readonly problem: BeamProblem;
  readonly aim: Aim;
  readonly details: BeamDetails;
}

export type BeamRule = Rule<Placing, BeamScene>;

/** A miss, of which a shortfall is the worse kind. */
function miss(excess: number): number {
  return excess < 0 ? -excess * BEAM_FIGURES.worseSide : excess;
}

function heightAt(x: number, { left, rise }: Placing, { width }: BeamProblem): number {
  return left.y + rise * (width ? x / width : 0.5);
}

/** By how much a stem is longer than if its own outermost beam were at that height. */
function beyond(height: number, stem: StemDemand, placing: Placing, problem: BeamProblem): number {
  return stem.direction * (heightAt(stem.x, placing, problem) + stem.rankOffset - height);
}

type StemFault = (stem: StemDemand, placing: Placing, problem: BeamProblem) => number;

const stunted: StemFault = (stem, placing, problem) =>
  Math.max(0, -beyond(stem.least, stem, placing, problem));

const misfit: StemFault = (stem, placing, problem) => {
  const fault = miss(beyond(stem.ideal, stem, placing, problem));
  return problem.isKnee ? fault ** BEAM_FIGURES.kneePower : fault;
};

/** The mean of a fault over the stems. The two sides of a knee count alike, however many each has. */
function overStems(fault: StemFault): BeamRule['measure'] {
  return (placing, { problem }) => {
    const { stems, upStems } = problem;
    let sum = 0;
    for (let i = 0; i < stems.length; i++) {
      const peers = stems[i].direction > 0 ? upStems : stems.length - upStems;
      sum += fault(stems[i], placing, problem) / peers;
    }
    return sum;
  };
}

type EndFault = (y: number, stem: StemDemand, problem: BeamProblem, rise: number) => number;

/** A fault against the staff lines at both ends, for each beam. Odd sizes cannot keep step anyway. */
function overEnds(fault: EndFault): BeamRule['measure'] {
  return ({ left, right, rise }, { problem }) => {
    const first = problem.stems[0];
    const last = problem.stems[problem.stems.length - 1];
    const sum = fault(left.y, first, problem, rise) + fault(right.y, last, problem, rise);
    if (sum === 0) return 0;
    const share = Math.exp(-BEAM_FIGURES.oddSizeDecay * Math.abs(1 - problem.size));
    return (sum * share) / Math.max(first.beams, last.beams);
  };
}

/** Each beam has a gap on its inner side; the staff line nearest to the gap's middle may show in it. */
const linesInGaps: EndFault = (y, { beams, direction }, problem) => {
  const { translation, thickness, lineThickness, staffRadius, details } = problem;
  const { lineAtEdge, lineShows } = BEAM_FIGURES;
  const half = Math.abs((translation - thickness) / 2 + lineThickness * lineShows);
  const topLine = Math.floor(2 * staffRadius + details.beamEps);
  let sum = 0;
  for (let rank = 0; rank < beams; rank++) {
    const middle = staffRadius + y - direction * (rank + 0.5) * translation;
    const off = Math.abs(middle - Math.max(0, Math.min(topLine, Math.round(middle))));
    if (off < half) sum += 1 - ((1 - lineAtEdge) * off) / half;
  }
  return sum;
};

/** The second beam leaves a wedge if the first rests on a line, and the third if it straddles one. */
const wedges: EndFault = (y, { beams, direction }, problem, rise) => {
  const { translation, sit, staffRadius, details } = problem;
  if (direction > 0 ? rise > details.beamEps : rise < details.beamEps) return 0;
  const contact = y - Math.floor(y);
  let count = 0;
  for (let rank = 1; rank < Math.min(beams, 3); rank++) {
    const resting = direction > 0 ? sit : 1 - sit;
    const isInStaff = Math.abs(y - rank * direction * translation) < staffRadius + 0.5;
    if (isInStaff && Math.abs(contact - (rank === 1 ? resting : 0)) < details.beamEps) count++;
  }
  return count;
};

/** Whether the notes slant so slightly that a level beam would hardly belie them. */
function isMereHint({ aim, problem, details }: BeamScene): boolean {
  return aim.rise !== 0 && Math.abs(aim.rise / problem.width) <= details.roundToZeroSlope;
}

const SLANT: BeamRule = {
  name: 'slant',
  says: 'A beam slants as much as its notes call for, and rather less than more.',
  weight: 'idealSlopeFactor',
  effort: 'glance',
  measure: ({ rise }, { aim, problem }) =>
    miss(Math.abs(aim.rise) - Math.abs(rise)) *
    (problem.isCrossStaff ? BEAM_FIGURES.crossStaffSlant : 1),
};

const WAY: BeamRule = {
  name: 'way',
  says: 'A beam rises if its notes rise, falls if they fall, and is otherwise level.',
  weight: 'dampingDirectionPenalty',
  effort: 'glance',
  measure: ({ rise }, scene) =>
    Math.sign(rise) === Math.sign(scene.aim.rise) || (rise === 0 && isMereHint(scene)) ? 0 : 1,
};

const STEEP: BeamRule = {
  name: 'steep',
  says: 'A beam is never steeper than its notes.',
  weight: 'musicalDirectionFactor',
  effort: 'glance',
  measure: ({ rise }, { aim }) => Math.max(0, Math.abs(rise) - Math.abs(aim.melody)),
};

/** Holds every rise that the three rules above still tolerate. */
export function hopefulRises(search: Search<Placing, BeamScene>, aim: Aim): Interval {
  const wanted = Math.abs(aim.rise);
  const leeway = search.tolerance(SLANT);
  const most = Math.min(wanted + leeway, Math.abs(aim.melody) + search.tolerance(STEEP));
  if (search.tolerance(WAY) >= 1) return new Interval(-most, most);
  const way = Math.sign(aim.rise);
  return Interval.between(way * Math.max(0, wanted - leeway), way * most);
}

export const BEAM_RULES: readonly BeamRule[] = ruleTable<Placing, BeamScene>([
  WAY,
  {
    name: 'hint',
    says: 'Even a very slight rise or fall of the notes is shown.',
    weight: 'hintDirectionPenalty',
    effort: 'glance',
    matters: isMereHint,
    measure: ({ rise }) => Number(rise === 0),
  },
  SLANT,
  STEEP,
  {
    name: 'length',
    says: 'Stems have their usual length, and are rather longer than shorter.',
    weight: 'stemLengthDemeritFactor',
    effort: 'pass',
    measure: overStems(misfit),
  },
  {
    name: 'short',
    says: 'No stem is so short that the beams crowd its head.',
    weight: 'stemLengthLimitPenalty',
    effort: 'pass',
    measure: overStems(stunted),
  },
  {
    name: 'gap',
    says: 'No staff line shows in the white between two beams, or just inside the last.',
    weight: 'secondaryBeamDemerit',
    effort: 'pass',
    measure: overEnds(linesInGaps),
  },
  {
    name: 'wedge',
    says: 'An inner beam does not leave a wedge of white against a staff line.',
    weight: 'secondaryBeamDemerit',
    effort: 'pass',
    matters: ({ problem }) => problem.beamCount > 1,
    measure: overEnds(wedges),
  },
  {
    name: 'float',
    says: 'Within the staff, a level beam touches a line.',
    weight: 'horizontalInterQuant',
    effort: 'glance',
    measure: ({ left: { y }, rise }, { problem }) => {
      if (rise !== 0 || Math.abs(y) >= problem.staffRadius) return 0;
      // On a staff of another size this hardly ever holds, so its beams may float, as in LilyPond.
      const line = y - problem.space / 2;
      return Number(Math.abs(line - Math.round(line)) < BEAM_FIGURES.floating);
    },
  },
  {
    name: 'collision',
    says: 'A beam keeps clear of accidentals, clefs, signatures and the notes of other voices.',
    weight: 'collisionPenalty',
    effort: 'pass',
    matters: ({ problem }) => problem.obstacles.length > 0,
    measure: (placing, { problem, details }) => {
      // The glyphs of grace notes shrink by the square of what their beams do.
      const clearance = details.collisionPadding * problem.size ** 2;
      let sum = 0;
      for (const { x, y, beams, weight } of problem.obstacles) {
        const height = heightAt(x, placing, problem);
        const distance = Math.max(0, y.lo - (height + beams.hi), height + beams.lo - y.hi);
        if (distance < clearance) sum += weight * (1 - distance / clearance) ** 3;
      }
      return sum;
    },
  },
  {
    name: 'knee',
    says: 'Of two mirror images of a knee, a rising one spares its downward stem, and a falling one its upward.',
    weight: BEAM_FIGURES.kneeWeight,
    effort: 'pass',
    matters: ({ problem, aim }) => problem.isKnee && problem.stems.length === 2 && aim.rise !== 0,
    measure: (placing, { problem, aim, details }) => {
      const stem = problem.stems[problem.stems[0].direction * aim.rise > 0 ? 0 : 1];
      const charge =
        details.stemLengthLimitPenalty * stunted(stem, placing, problem) +
        details.stemLengthDemeritFactor * misfit(stem, placing, problem);
      return Number(charge < 1);
    },
  },
  {
    name: 'drift',
    says: 'Of two places that are as good, a beam takes the nearer.',
    weight: BEAM_FIGURES.driftWeight,
    effort: 'glance',
    measure: ({ left, right }) => left.drift + right.drift,
  },
]);
