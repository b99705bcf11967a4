import { DOWN, type Direction, Interval, UP } from '../../../base/index.ts';
import { O } from '../../../interpret/index.ts';
import { LEVEL, concavenessOf } from './concaveness.ts';
import type { BeamProblem } from './problem.ts';
import { P } from './words.ts';

/** Where a beam would lie if there were no staff lines. */
export interface IdealLine {
  readonly left: number;
  readonly rise: number;
  /** The rise of the notes themselves, which the beam should not exceed. */
  readonly musicalRise: number;
}

/** The steepest slope at a damping of 1. */
const MAX_SLOPE = 0.6;
/** Scoring can find a way round what is lower than this, in staff spaces. */
const TALL_OBSTACLE = 2;
/** How far beyond the shortest stems a beam starts its search when nothing is free. */
const FALLBACK_MARGIN = 2;
const ROUNDING = 1e-9;

/** A rise is at least the step from straddling a line to sitting on it. */
function visibleRise({ thickness, lineThickness }: BeamProblem, rise: number): number {
  const sit = (thickness - lineThickness) / 2;
  return Math.sign(rise) * Math.max(Math.abs(rise), Math.min(sit, 0.5, 1 - sit));
}

function leastSquares(problem: BeamProblem): IdealLine {
  const { stems, width } = problem;
  let [sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0];
  for (const { x, ideal } of stems) {
    sumX += x;
    sumY += ideal;
    sumXX += x * x;
    sumXY += x * ideal;
  }
  const spread = stems.length * sumXX - sumX * sumX;
  const slope = spread ? (stems.length * sumXY - sumX * sumY) / spread : 0;
  const rise = visibleRise(problem, slope * width);
  return { left: (sumY - slope * sumX) / stems.length, rise, musicalRise: rise };
}

function fittedLine(problem: BeamProblem): IdealLine {
  const { stems, thickness } = problem;
  const first = stems[0];
  const last = stems[stems.length - 1];
  if (Math.abs(first.ideal - last.ideal) > ROUNDING) return leastSquares(problem);
  // Two stems that are both drawn out to the middle line still hint at their interval.
  const step = last.heads.at(last.direction) - first.heads.at(first.direction);
  const rise =
    problem.beam.list(O.stems).length === 2 && first.ideal === 0 ? Math.sign(step) * thickness : 0;
  return { left: first.ideal - rise / 2, rise, musicalRise: rise };
}

function damped(problem: BeamProblem, line: IdealLine): IdealLine {
  if (problem.stems.length < 2) return line;
  const damping = problem.beam.get(P.damping) ?? 0;
  const concaveness = concavenessOf(problem);
  if (Math.max(damping, concaveness) >= LEVEL) {
    return { left: line.left + line.rise, rise: 0, musicalRise: 0 };
  }
  if (!damping || !problem.width) return line;
  const slope = (MAX_SLOPE * Math.tanh(line.rise / problem.width)) / (damping + concaveness);
  const rise = visibleRise(problem, slope * problem.width);
  return { left: line.left + (line.rise - rise) / 2, rise, musicalRise: line.musicalRise };
}

/** The nearest height from `start`, one way, that lies in none of the ranges. */
function escape(start: number, ranges: readonly Interval[], way: Direction): number {
  let height = start;
  for (let isMoving = true; isMoving;) {
    const from = height;
    for (const range of ranges) if (range.contains(height)) height = range.at(way);
    isMoving = height !== from;
  }
  return height;
}

/** Moves the line clear of tall obstacles, and to where no stem is too short. */
function cleared({ stems, obstacles, width }: BeamProblem, line: IdealLine): IdealLine {
  const slope = width ? line.rise / width : 0;
  let lowest = -Infinity;
  let highest = Infinity;
  for (const { x, direction, least } of stems) {
    if (direction > 0) lowest = Math.max(lowest, least - slope * x);
    else highest = Math.min(highest, least - slope * x);
  }
  const allowed = new Interval(lowest, highest).widened(ROUNDING);
  if (allowed.isEmpty || (obstacles.length === 0 && allowed.contains(line.left))) return line;

  const barred = obstacles
    .filter(({ x, y }) => x >= 0 && x <= width && y.length >= TALL_OBSTACLE)
    .map(({ x, y }) => y.shifted(-slope * x));
  const exits = [escape(line.left, barred, DOWN), escape(line.left, barred, UP)]
    .filter((height) => Number.isFinite(height) && allowed.contains(height))
    .toSorted((a, b) => Math.abs(a - line.left) - Math.abs(b - line.left));
  if (exits.length > 0) return { ...line, left: exits[0] };
  if (lowest === -Infinity) return { ...line, left: highest - FALLBACK_MARGIN };
  return { ...line, left: highest === Infinity ? lowest + FALLBACK_MARGIN : allowed.center };
}

export function idealLine(problem: BeamProblem): IdealLine {
  return cleared(problem, damped(problem, fittedLine(problem)));
}
