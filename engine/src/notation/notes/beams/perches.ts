import type { Aim } from './aim.ts';
import { BEAM_FIGURES } from './figures.ts';
import type { BeamProblem, StemDemand } from './problem.ts';

/** A height at which an end of a beam meets the staff lines cleanly. */
export interface Perch {
  readonly y: number;
  /** How far it is from the line at which the search starts. */
  readonly drift: number;
}

/** An end straddles a staff line, sits on it, lies between two, or hangs from the next. */
function perchesNear(aim: number, stem: StemDemand, problem: BeamProblem): Perch[] {
  const { thickness, translation, sit, beamCount, isKnee, obstacles, details } = problem;
  const { direction, heads, beams, staffOffset } = stem;
  const { widerReach, mostAlignedBeams, staffEdge } = BEAM_FIGURES;
  const reach =
    Math.trunc(details.regionSize) + widerReach * (Number(isKnee) + Number(obstacles.length > 0));
  const depth = (beams - 1) * translation + thickness / 2;
  /** Any nearer, and the innermost beam would lie on the head; on a wide staff it keeps further off. */
  const nearest =
    ((heads.at(direction) + direction) / 2) * problem.space + direction * depth + staffOffset;
  /** How far a deep stack of beams has fallen out of step with the lines at its outer one. */
  const lag = isKnee ? 0 : Math.max(0, beamCount - mostAlignedBeams) * (1 - translation);
  const contacts = [0, sit, 0.5, 1 - sit];
  const start = Math.trunc(aim);
  const perches: Perch[] = [];
  for (let line = -reach; line < reach; line++) {
    for (let i = 0; i < contacts.length; i++) {
      const step = line + contacts[i];
      const offset = direction * (aim + step) > staffEdge ? step - direction * lag : step;
      const y = start + offset;
      if (direction * (y - nearest) >= 0) perches.push({ y, drift: Math.abs(offset) });
    }
  }
  return perches.sort((a, b) => Math.abs(a.y - aim) - Math.abs(b.y - aim));
}

/** The perches for the left end and for the right, each from the nearest to the aim. */
export function perchesOf(problem: BeamProblem, { left, rise }: Aim): [Perch[], Perch[]] {
  const { stems } = problem;
  return [
    perchesNear(left, stems[0], problem),
    perchesNear(left + rise, stems[stems.length - 1], problem),
  ];
}
