import type { Grob } from '../../../interpret/index.ts';
import { detailList, detailReader } from '../../../layout/index.ts';
import type { Scm } from '../../../scheme/index.ts';

/** What holds where a tie's `details` say nothing. Clearances are in staff positions. */
const FALLBACKS = {
  ratio: 0.333,
  heightLimit: 0.75,
  centerStaffLineClearance: 0.4,
  tipStaffLineClearance: 0.4,
  staffLineCollisionPenalty: 5,
  noteHeadGap: 0.2,
  stemGap: 0.3,
  horizontalDistancePenaltyFactor: 0.5,
  verticalDistancePenaltyFactor: 0.5,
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

export type TieDetails = Readonly<typeof FALLBACKS>;

export function tieDetails(): Scm {
  return detailList({
    ratio: 0.333,
    centerStaffLineClearance: 0.6,
    tipStaffLineClearance: 0.45,
    noteHeadGap: 0.2,
    stemGap: 0.35,
    heightLimit: 1,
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
  } satisfies Partial<TieDetails>);
}

export function semiTieDetails(): Scm {
  return detailList({ ratio: 0.333, heightLimit: 1 } satisfies Partial<TieDetails>);
}

export const detailsOf: (tie: Grob) => TieDetails = detailReader(FALLBACKS);
