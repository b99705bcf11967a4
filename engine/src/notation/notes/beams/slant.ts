import { type RuleTable, firstOf } from '../../../base/index.ts';
import { O } from '../../../interpret/index.ts';
import { chordStartY, isKnee } from '../stems/index.ts';
import { BEAM_FIGURES } from './figures.ts';
import type { BeamProblem } from './problem.ts';
import { P } from './words.ts';

/** How a beam would slant if there were no staff lines. */
export interface Slant {
  /** The height of its middle. */
  readonly middle: number;
  readonly rise: number;
  /** The rise of the notes themselves. */
  readonly melody: number;
}

/** The notes under a beam, each by how far it reaches toward the beam, in staff positions. */
interface Contour {
  readonly first: number;
  readonly last: number;
  readonly inner: readonly number[];
  /** Of the end that is nearer to the beam. */
  readonly nearer: number;
}

const ROUNDING = 1e-9;

/** The contours of which a slant from the first note to the last would give a false idea. */
export const LEVEL_CONTOURS: RuleTable<Contour, true> = {
  'A beam is level if the inner notes go both above and below the outer ones.': ({
    first,
    last,
    inner,
    nearer,
  }) =>
    (inner.some((note) => note > nearer) && inner.some((note) => note < Math.min(first, last))) ||
    undefined,
  'A beam is level if all the inner notes are nearer to it than the outer ones.': ({
    inner,
    nearer,
  }) => inner.every((note) => note > nearer) || undefined,
  'A beam is level if the inner notes halt or turn back as near to it as the outer ones come.': ({
    first,
    last,
    inner,
    nearer,
  }) =>
    inner.some(
      (note, i) =>
        i > 0 &&
        Math.max(note, inner[i - 1]) >= nearer &&
        Math.sign(note - inner[i - 1]) !== Math.sign(last - first),
    ) || undefined,
};

const isLevelContour = firstOf<Contour, boolean>(LEVEL_CONTOURS, false);

function contourOf(reaches: readonly number[]): Contour {
  const first = reaches[0];
  const last = reaches[reaches.length - 1];
  return { first, last, inner: reaches.slice(1, -1), nearer: Math.max(first, last) };
}

/** How far the notes stand out toward the beam from a straight run, for each note and step. */
function bulge({ first, last, inner }: Contour): number {
  const step = (last - first) / (inner.length + 1);
  const total = inner.reduce((sum, note, i) => sum + Math.max(0, note - first - step * (i + 1)), 0);
  return total / (inner.length + 2) / (Math.abs(last - first) || 1);
}

/** How much the inner notes argue against a slant. Chords count by their tops and bottoms alike. */
function concavenessOf({ beam, stems, isCrossStaff }: BeamProblem): number {
  if (stems.length <= 2 || isCrossStaff || isKnee(beam)) return 0;
  const { direction } = stems[stems.length - 1];
  const tops = contourOf(stems.map(({ heads }) => direction * heads.hi));
  if (isLevelContour(tops)) return BEAM_FIGURES.level;
  return (bulge(tops) + bulge(contourOf(stems.map(({ heads }) => direction * heads.lo)))) / 2;
}

/** A slant too slight to be seen is widened to the step from straddling a line to sitting on it. */
function visible(rise: number, { sit }: BeamProblem): number {
  if (Math.abs(rise) < ROUNDING) return 0;
  return Math.sign(rise) * Math.max(Math.abs(rise), Math.min(sit, 1 - sit));
}

/** The straight line that misses the stems' ideal tips least. */
function lineThroughTips(problem: BeamProblem): Slant {
  const { stems, width } = problem;
  const meanX = stems.reduce((sum, { x }) => sum + x, 0) / stems.length;
  const meanY = stems.reduce((sum, { ideal }) => sum + ideal, 0) / stems.length;
  const spread = stems.reduce((sum, { x }) => sum + (x - meanX) ** 2, 0);
  const lean = stems.reduce((sum, { x, ideal }) => sum + (x - meanX) * (ideal - meanY), 0);
  const slope = spread ? lean / spread : 0;
  const rise = visible(slope * width, problem);
  return { middle: meanY - slope * meanX + rise / 2, rise, melody: rise };
}

/** Where the outer stems would end at one height, the notes need not be followed any closer. */
export const EVEN_ENDS: RuleTable<BeamProblem, Slant> = {
  'Two stems that are both drawn out to the middle line still hint at their interval.': ({
    beam,
    stems,
    thickness,
  }) => {
    const all = beam.list(O.stems);
    if (all.length !== 2 || stems[0].ideal !== 0) return undefined;
    if (Math.abs(stems[stems.length - 1].ideal) > ROUNDING) return undefined;
    // A rest counts as a note on the middle line.
    const rise = Math.sign(chordStartY(all[1]) - chordStartY(all[0])) * thickness;
    return { middle: 0, rise, melody: rise };
  },
  'A beam whose outer stems would end at one height is level.': ({ stems }) =>
    Math.abs(stems[0].ideal - stems[stems.length - 1].ideal) > ROUNDING
      ? undefined
      : { middle: stems[0].ideal, rise: 0, melody: 0 },
};

const evenSlant = firstOf<BeamProblem, Slant | undefined>(EVEN_ENDS, undefined);

/** A beam slants as its notes do, but less: the steeper they are, or the more they bulge. */
export function slantOf(problem: BeamProblem): Slant {
  const { beam, width } = problem;
  const notes = evenSlant(problem) ?? lineThroughTips(problem);
  if (notes.rise === 0) return notes;
  const damping = beam.number(P.damping);
  const concaveness = beam.get(P.concaveness) ?? concavenessOf(problem);
  if (Math.max(damping, concaveness) >= BEAM_FIGURES.level) {
    return { middle: notes.middle + notes.rise / 2, rise: 0, melody: 0 };
  }
  if (!damping || !width) return notes;
  const steepest = (BEAM_FIGURES.steepest * width) / (damping + concaveness);
  const rise = visible(steepest * Math.tanh(notes.rise / width), problem);
  return { middle: notes.middle, rise, melody: notes.melody };
}
