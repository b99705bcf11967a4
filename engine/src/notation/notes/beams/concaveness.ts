import type { Direction } from '../../../base/index.ts';
import { isKnee } from '../stems/index.ts';
import type { BeamProblem } from './problem.ts';
import { P } from './words.ts';

/** A concaveness or a damping from which the beam is simply level. */
export const LEVEL: number = 10000;

/** Whether the inner notes so contradict the line from first to last that no slope would be true. */
function defiesSlope(positions: readonly number[], direction: Direction): boolean {
  const first = positions[0];
  const last = positions[positions.length - 1];
  const inner = positions.slice(1, -1);
  const isAbove = inner.some((position) => position > Math.max(first, last));
  if (isAbove && inner.some((position) => position < Math.min(first, last))) return true;

  const nearestEnd = Math.max(direction * first, direction * last);
  if (inner.every((position) => direction * position > nearestEnd)) return true;
  return inner.some((position, i) => {
    if (i === 0 || Math.sign(position - inner[i - 1]) === Math.sign(last - first)) return false;
    return Math.max(direction * position, direction * inner[i - 1]) >= nearestEnd;
  });
}

/** How far the inner notes bulge towards the beam, for each note and each step of rise. */
function bulge(positions: readonly number[], direction: Direction): number {
  const steps = positions.length - 1;
  const rise = positions[steps] - positions[0];
  let total = 0;
  for (let i = 1; i < steps; i++) {
    total += Math.max(0, direction * (positions[i] - positions[0] - (rise * i) / steps));
  }
  return total / positions.length / (Math.abs(rise) || 1);
}

/** The more the notes bend towards the beam, the flatter it lies. */
export function concavenessOf({ beam, stems, isCrossStaff }: BeamProblem): number {
  const stated = beam.get(P.concaveness);
  if (stated !== undefined) return stated;
  if (stems.length <= 2 || isCrossStaff || isKnee(beam)) return 0;
  const { direction } = stems[stems.length - 1];
  const tops = stems.map(({ heads }) => heads.hi);
  if (defiesSlope(tops, direction)) return LEVEL;
  const bottoms = stems.map(({ heads }) => heads.lo);
  return (bulge(tops, direction) + bulge(bottoms, direction)) / 2;
}
