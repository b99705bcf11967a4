import { Interval } from '../../../base/index.ts';
import { BEAM_FIGURES } from './figures.ts';
import type { BeamProblem } from './problem.ts';
import { slantOf } from './slant.ts';

/** Where a beam would lie if there were no staff lines. Its places are sought round this. */
export interface Aim {
  /** The height of its left end. */
  readonly left: number;
  readonly rise: number;
  /** The rise of the notes themselves. */
  readonly melody: number;
}

const ROUNDING = 1e-9;

/** The heights of the left end at which a beam of that slope leaves every stem long enough. */
function roomForStems({ stems }: BeamProblem, slope: number): Interval {
  let lo = -Infinity;
  let hi = Infinity;
  for (const { x, direction, least } of stems) {
    if (direction > 0) lo = Math.max(lo, least - slope * x);
    else hi = Math.min(hi, least - slope * x);
  }
  return new Interval(lo, hi);
}

/** The heights at which it would run into something tall, joined into walls from the lowest up. */
function wallsOf({ obstacles, width }: BeamProblem, slope: number): Interval[] {
  const shadows = obstacles
    .filter(({ x, y }) => x >= 0 && x <= width && y.length >= BEAM_FIGURES.tallObstacle)
    .map(({ x, y }) => y.shifted(-slope * x))
    .sort((a, b) => a.lo - b.lo || 0);
  const walls: Interval[] = [];
  for (const shadow of shadows) {
    const last = walls.at(-1);
    if (last && shadow.lo <= last.hi) walls[walls.length - 1] = last.union(shadow);
    else walls.push(shadow);
  }
  return walls;
}

/** A beam passes a wall on the nearer side that its stems allow; with none, it keeps well back. */
function freeHeight(problem: BeamProblem, wanted: number, slope: number): number {
  const room = roomForStems(problem, slope);
  const allowed = room.widened(ROUNDING);
  if (allowed.isEmpty) return wanted;
  const walls = problem.obstacles.length > 0 ? wallsOf(problem, slope) : [];
  const wall = walls.find((each) => each.contains(wanted));
  const nearer = wall && wanted > wall.center ? 1 : -1;
  const ways = wall ? [wall.at(nearer), wall.at(-nearer)] : [wanted];
  const free = ways.find((height) => Number.isFinite(height) && allowed.contains(height));
  if (free !== undefined) return free;
  if (problem.isKnee) return room.center;
  const { direction } = problem.stems[0];
  return room.at(-direction) + direction * BEAM_FIGURES.retreat;
}

export function aimOf(problem: BeamProblem): Aim {
  const { middle, rise, melody } = slantOf(problem);
  const slope = problem.width ? rise / problem.width : 0;
  return { left: freeHeight(problem, middle - rise / 2, slope), rise, melody };
}
