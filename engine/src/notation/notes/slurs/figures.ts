// The figures by which a slur is shaped. All are GNU LilyPond's: see docs/provenance.md.
import { Interval } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { detailList, detailReader } from '../../../layout/index.ts';
import type { Scm } from '../../../scheme/index.ts';

/** The `details` of a slur. */
const DETAILS = {
  regionSize: 4,
  headEncompassPenalty: 1000,
  stemEncompassPenalty: 30,
  edgeAttractionFactor: 4,
  sameSlopePenalty: 20,
  steeperSlopeFactor: 50,
  nonHorizontalPenalty: 15,
  maxSlope: 1.1,
  maxSlopeFactor: 10,
  freeHeadDistance: 0.3,
  freeSlurDistance: 0.8,
  gapToStafflineInside: 0.2,
  gapToStafflineOutside: 0.1,
  extraObjectCollisionPenalty: 50,
  accidentalCollision: 3,
  extraEncompassFreeDistance: 0.3,
  extraEncompassCollisionDistance: 0.8,
  headSlurDistanceMaxRatio: 3,
  headSlurDistanceFactor: 10,
  absoluteClosenessMeasure: 0.3,
  edgeSlopeExponent: 1.7,
  closeToEdgeLength: 2.5,
  encompassObjectRangeOvershoot: 0.5,
  slurTieExtremaMinDistance: 0.2,
  slurTieExtremaMinDistancePenalty: 2,
};

export type SlurDetails = Readonly<typeof DETAILS>;

export function defaultDetails(): Scm {
  return detailList(DETAILS);
}

export const detailsOf: (slur: Grob) => SlurDetails = detailReader(DETAILS);

/** The figures that no file can set. Lengths are in staff spaces. */
export const SLUR_FIGURES = {
  /** How much more a slur may rise than its melody, and how much more again beside a beam. */
  freeRise: 0.2,
  beamedFreeRise: 1,
  /** A slur that rises no more than this looks level. */
  unseenRise: 0.01,
  /** Beside a beam, slanting against the melody costs this share. */
  beamedContrary: 0.1,
  /** Sliding along a bare stem, or crossing the stem of an end note, costs this share. */
  stemDiscount: 0.2,
  /** How many times `max-slope-factor` is charged. */
  slopeCharges: 2,
  /** How far an end stands from what it is beside. */
  headClearance: 0.5,
  stemClearance: 0.3,
  clefClearance: 0.5,
  lineClearance: 0.15,
  /** An end this far past the tip of a stem is still beside it. */
  stemTipMargin: 0.25,
  /** How far the end of a slur on one head of a chord may move. */
  chordSlurRange: 0.3,
  /** From a home this far out from the middle line, LilyPond's rounding stops short of the range's end. */
  shortRangeHomes: new Interval(0.54, 0.55),
  /**
   * LilyPond's rounding tilts a level slur against its melody if one home is this far out from the
   * middle line or further, and the other less. Only heads of the usual size have such homes.
   */
  tiltingHome: 4.545,
  /** A dot keeps this much more room above and below. */
  dotMargin: 0.2,
  /** In staff positions: an end this near to a staff line is on it. */
  onLine: 0.2,
  /** An end may always go this far past the whole of its note. */
  pastNote: 1,
  /** The end of an upright slur would slide round its head by one part in this many of its width. */
  slideParts: 3,
  /** Where accidentals reach furthest up and down, from -1 at their left to 1 at their right. */
  accidentalPeaks: new Map([
    [-1, { up: -1, down: -1 }],
    [-0.5, { up: -1, down: -1 }],
    [0, { up: -1, down: 1 }],
    [0.5, { up: 0.5, down: -0.5 }],
  ]) as ReadonlyMap<number, { readonly up: number; readonly down: number }>,
} as const;

/** The figures that slurs share with ties. */
export const BOW_FIGURES = {
  /** The width of a short bow, in distances from an end to its shoulder. */
  shouldersInWidth: 3.1,
  /** The smaller this is, the more the cost of nearness is kept for what all but touches. */
  nearnessEase: 0.1,
} as const;
