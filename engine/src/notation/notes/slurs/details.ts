import type { Grob } from '../../../interpret/index.ts';
import { detailList, detailReader } from '../../../layout/index.ts';
import type { Scm } from '../../../scheme/index.ts';

/** The weights and distances by which the shapes of a slur are scored. */
const DEFAULTS = {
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

export type SlurDetails = Readonly<typeof DEFAULTS>;

export function defaultDetails(): Scm {
  return detailList(DEFAULTS);
}

export const detailsOf: (slur: Grob) => SlurDetails = detailReader(DEFAULTS);
