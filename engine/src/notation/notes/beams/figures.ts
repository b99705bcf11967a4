// The figures by which a beam is placed. All are GNU LilyPond's: see docs/provenance.md.
import type { Grob } from '../../../interpret/index.ts';
import { detailList, detailReader } from '../../../layout/index.ts';
import type { Scm } from '../../../scheme/index.ts';

/** The `details` of a beam. */
const DETAILS = {
  secondaryBeamDemerit: 10,
  stemLengthDemeritFactor: 5,
  regionSize: 2,
  beamEps: 0.001,
  stemLengthLimitPenalty: 5000,
  dampingDirectionPenalty: 800,
  hintDirectionPenalty: 20,
  musicalDirectionFactor: 400,
  idealSlopeFactor: 10,
  collisionPenalty: 500,
  collisionPadding: 0.35,
  roundToZeroSlope: 0.02,
};

/** What holds where the list has no such entry, if that is not the value above. */
const UNLISTED = { horizontalInterQuant: 500, stemCollisionFactor: 0.1, collisionPadding: 0.5 };

export type BeamDetails = Readonly<typeof DETAILS & typeof UNLISTED>;

export function defaultDetails(): Scm {
  return detailList(DETAILS);
}

export const detailsOf: (beam: Grob) => BeamDetails = detailReader({ ...DETAILS, ...UNLISTED });

/** The figures that no file can set. Lengths are in staff spaces. */
export const BEAM_FIGURES = {
  /** The slope that a beam never reaches at a `damping` of 1. */
  steepest: 0.6,
  /** The `damping` or `concaveness` that asks for a level beam. */
  level: 10000,
  /** What is this tall must be passed on one side or the other. */
  tallObstacle: 2,
  /** How far beyond its shortest stems a beam aims when it has no free place. */
  retreat: 2,
  /** How much further afield a knee looks, and a beam with something in its way. */
  widerReach: 2,
  /** Of more beams than this, the inner ones are those that must suit the staff lines. */
  mostAlignedBeams: 4,
  staffEdge: 2.5,
  /** Too short a stem, or too steep a beam, is this much worse than the opposite. */
  worseSide: 1.5,
  /** Across staves the stems are long anyway, so the slant counts this much more. */
  crossStaffSlant: 10,
  /** In a knee, this power makes two middling stems better than a perfect and a poor one. */
  kneePower: 1.1,
  /** A staff line at the edge of a gap between beams costs this share of one in its middle. */
  lineAtEdge: 0.39,
  /** A staff line shows in a gap once its middle is within this share of its thickness. */
  lineShows: (1 / 2.2) as number,
  /** How fast the staff lines cease to matter to beams of another size. */
  oddSizeDecay: 8,
  /** How near to the middle of a space a level beam floats in it. */
  floating: 0.01,
  /** The weights of the two rules that only choose between equals. */
  driftWeight: 0.001,
  kneeWeight: 0.01,
} as const;
