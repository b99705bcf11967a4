import { type Direction, Interval, X, Y } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { lineThickness, staffRadius, staffSpace } from '../../../layout/index.ts';
import {
  beamCount,
  beamThickness,
  beamTranslation,
  headPositions,
  rankSpan,
  stemDirection,
} from '../stems/index.ts';
import { type BeamDetails, detailsOf } from './figures.ts';
import { postsOf } from './posts.ts';
import { beamFrame } from './segments.ts';
import { O, P } from './words.ts';

/** What one stem asks of the beam. Heights are those of rank 0, above the beam's middle line. */
export interface StemDemand {
  readonly x: number;
  readonly direction: Direction;
  /** Where its own outermost beam should be, and how near to the heads that may come. */
  readonly ideal: number;
  readonly least: number;
  /** From rank 0 to its own outermost beam. */
  readonly rankOffset: number;
  readonly beams: number;
  /** In staff positions of its own staff, which lies `staffOffset` above the beam's. */
  readonly heads: Interval;
  readonly staffOffset: number;
}

/** Something that the beam should keep clear of at one place. */
export interface Obstacle {
  readonly x: number;
  readonly y: Interval;
  /** The heights that the beams take up there, about rank 0. */
  readonly beams: Interval;
  readonly weight: number;
}

/** All that decides a beam's position. Heights are in its staff spaces, x from its left end. */
export interface BeamProblem {
  readonly beam: Grob;
  readonly details: BeamDetails;
  readonly width: number;
  readonly stems: readonly StemDemand[];
  readonly upStems: number;
  readonly obstacles: readonly Obstacle[];
  readonly thickness: number;
  readonly translation: number;
  readonly lineThickness: number;
  /** How far the middle of a beam is above a staff line on which it sits. */
  readonly sit: number;
  /** 1 for ordinary notes, and less for grace notes. */
  readonly size: number;
  /** Its staff space, in the layout's units. */
  readonly space: number;
  readonly staffRadius: number;
  readonly beamCount: number;
  readonly isKnee: boolean;
  readonly isCrossStaff: boolean;
}

/** The heights that the strokes of a beam take up at one place, about rank 0. */
function bodyAt(x: number, piece: Grob, translation: number): Interval {
  const strokes = piece.get(P.beamSegments)?.filter((segment) => segment.x.contains(x)) ?? [];
  const middles = Interval.around(strokes.map(({ rank }) => rank * translation));
  return middles.widened(beamThickness(piece) / staffSpace(piece) / 2);
}

/**
 * A beam as the search sees it: no grobs, but numbers along one strip. The pieces of a broken beam
 * are laid end to end on it, so that they can be given one slope.
 */
export function beamProblem(beam: Grob, pieces: readonly Grob[] = [beam]): BeamProblem {
  const space = staffSpace(beam);
  beam.get(P.beaming);
  const translation = beamTranslation(beam) / space;
  const stems: StemDemand[] = [];
  const obstacles: Obstacle[] = [];
  let width = 0;
  for (const piece of pieces) {
    const frame = beamFrame(piece);
    const common = piece.common(Y, piece.list(O.stems));
    const span = piece.get(P.XPositions) ?? Interval.ZERO;
    const unit = staffSpace(piece);
    const base = piece.relative(common, Y);
    for (const stem of piece.list(O.normalStems)) {
      const [ideal = 0, least = 0] = stem.get(P.stemInfo) ?? [];
      const staffOffset = (stem.relative(common, Y) - base) / unit;
      const direction = stemDirection(stem);
      const ranks = rankSpan(stem).or(Interval.ZERO);
      stems.push({
        x: stem.relative(frame, X) - span.lo + width,
        direction,
        ideal: ideal / unit + staffOffset,
        least: least / unit + staffOffset,
        rankOffset: ranks.at(direction) * translation,
        beams: ranks.length + 1,
        heads: headPositions(stem),
        staffOffset,
      });
    }
    const isAlone = piece.list(O.coveredGrobs).length === 0;
    for (const { x, y, weight } of isAlone ? [] : postsOf(piece, span, frame, common)) {
      const beams = bodyAt(x, piece, translation);
      obstacles.push({ x: x - span.lo + width, y: y.scaled(1 / unit), beams, weight });
    }
    width += span.length;
  }
  const thickness = beamThickness(beam) / space;
  const line = lineThickness(beam) / space;
  return {
    beam,
    details: detailsOf(beam),
    width,
    stems,
    upStems: stems.reduce((count, { direction }) => count + Number(direction > 0), 0),
    obstacles,
    thickness,
    translation,
    lineThickness: line,
    sit: (thickness - line) / 2,
    size: beam.number(P.lengthFraction),
    space,
    staffRadius: staffRadius(beam),
    beamCount: beamCount(beam),
    isKnee: stems.some(({ direction }) => direction !== stems[0].direction),
    isCrossStaff: beam.get(P.crossStaff) ?? false,
  };
}
