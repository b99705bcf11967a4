import { type Grob, P } from '../../interpret/index.ts';
import { type Scm, alist } from '../../scheme/index.ts';
import { detailName, readDetails } from '../slurs/index.ts';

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

function detailList(details: Partial<TieDetails>): Scm {
  return alist(Object.fromEntries(Object.entries(details).map(([k, v]) => [detailName(k), v])));
}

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
  });
}

export function semiTieDetails(): Scm {
  return detailList({ ratio: 0.333, heightLimit: 1 });
}

function knownDetails(): Map<Scm | undefined, TieDetails> {
  return new Map();
}

export function detailsOf(tie: Grob): TieDetails {
  const list = tie.get(P.details);
  const known = tie.sheet.use(knownDetails);
  let details = known.get(list);
  if (!details) known.set(list, (details = readDetails(list, FALLBACKS)));
  return details;
}
