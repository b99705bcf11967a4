// The figures by which ties are shaped. All are GNU LilyPond's: see docs/provenance.md.
import type { Grob } from '../../../interpret/index.ts';
import { detailList, detailReader } from '../../../layout/index.ts';
import type { Scm } from '../../../scheme/index.ts';

/** The `details` of a tie to or from nothing. */
const SEMI_TIE_DETAILS = { ratio: 0.333, heightLimit: 1 };

/** The `details` of a tie. Clearances from staff lines are in staff positions. */
const DETAILS = {
  ...SEMI_TIE_DETAILS,
  centerStaffLineClearance: 0.6,
  tipStaffLineClearance: 0.45,
  noteHeadGap: 0.2,
  stemGap: 0.35,
  horizontalDistancePenaltyFactor: 10,
  sameDirAsStemPenalty: 8,
  minLengthPenaltyFactor: 26,
  tieTieCollisionDistance: 0.45,
  tieTieCollisionPenalty: 25,
  intraSpaceThreshold: 1.25,
  outerTieVerticalDistanceSymmetryPenaltyFactor: 10,
  outerTieLengthSymmetryPenaltyFactor: 10,
  verticalDistancePenaltyFactor: 7,
  outerTieVerticalGap: 0.25,
  multiTieRegionSize: 3,
  singleTieRegionSize: 4,
};

/** What holds where the list has no such entry, as a semi-tie's has not, if not the value above. */
const UNLISTED = {
  heightLimit: 0.75,
  centerStaffLineClearance: 0.4,
  tipStaffLineClearance: 0.4,
  staffLineCollisionPenalty: 5,
  stemGap: 0.3,
  horizontalDistancePenaltyFactor: 5,
  verticalDistancePenaltyFactor: 5,
  wrongDirectionOffsetPenalty: 10,
  sameDirAsStemPenalty: 20,
  minLength: 1,
  minLengthPenaltyFactor: 10,
  dotCollisionClearance: 0.25,
  dotCollisionPenalty: 0.25,
  tieColumnMonotonicityPenalty: 100,
  tieTieCollisionDistance: 0.25,
  tieTieCollisionPenalty: 30,
  intraSpaceThreshold: 1,
  outerTieVerticalDistanceSymmetryPenaltyFactor: 3,
  outerTieLengthSymmetryPenaltyFactor: 3,
  outerTieVerticalGap: 0.15,
  multiTieRegionSize: 1,
  singleTieRegionSize: 3,
  skylinePadding: 0.05,
};

export type TieDetails = Readonly<typeof DETAILS & typeof UNLISTED>;

export function tieDetails(): Scm {
  return detailList(DETAILS);
}

export function semiTieDetails(): Scm {
  return detailList(SEMI_TIE_DETAILS);
}

export const detailsOf: (tie: Grob) => TieDetails = detailReader({ ...DETAILS, ...UNLISTED });

/** The figures that no file can set. Lengths are in staff spaces. */
export const TIE_FIGURES = {
  /** How far a tie that leads to no note reaches. */
  openLength: 1.5,
  /** A tie takes a stem to be this thick, whatever it is. */
  stemThickness: 0.1,
  /** A tie this near to the edge of its chord is set against it. */
  nearEdge: 0.25,
  /** How far a tie steps aside for a dot. */
  dotStep: 0.25,
  /** Crowns nearer than this are worth trying apart. */
  crowded: 0.25,
  /** How far above or below its heads a tie lies for nothing. */
  freeDistance: 0.5,
  /** The distances from the heads that cost one weight, and how fast greater ones grow dearer. */
  above: { unit: 1, growth: 0.9 },
  beside: { unit: 1.25, growth: 1 },
  /** The `ease` with which a tie nears its least length. */
  shortnessEase: 0.33,
} as const;
