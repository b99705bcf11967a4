import { type Direction, Interval, X, Y } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { lineThickness, staffRadius, staffSpace } from '../../../layout/index.ts';
import {
  beamCount,
  beamThickness,
  beamTranslation,
  chordStartY,
  headPositions,
  isNormalStem,
  rankSpan,
  stemDirection,
} from '../stems/index.ts';
import { type BeamDetails, detailsOf } from './figures.ts';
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
  readonly staffRadius: number;
  readonly beamCount: number;
  readonly isKnee: boolean;
  readonly isCrossStaff: boolean;
}

/** One system's piece of a beam, set at `start` along the whole. */
class Piece {
  private readonly frame: Grob;
  private readonly common: Grob;
  private readonly span: Interval;
  private readonly space: number;
  private readonly y: number;

  constructor(
    private readonly beam: Grob,
    private readonly start: number,
    private readonly translation: number,
  ) {
    this.frame = beamFrame(beam);
    this.common = beam.common(Y, beam.list(O.stems));
    this.span = beam.get(P.XPositions) ?? Interval.ZERO;
    this.space = staffSpace(beam);
    this.y = beam.relative(this.common, Y);
  }

  get width(): number {
    return this.span.length;
  }

  demandOf(stem: Grob): StemDemand {
    const [ideal = 0, least = 0] = stem.get(P.stemInfo) ?? [];
    const staffOffset = (stem.relative(this.common, Y) - this.y) / this.space;
    const direction = stemDirection(stem);
    const ranks = rankSpan(stem).or(Interval.ZERO);
    return {
      x: stem.relative(this.frame, X) - this.span.lo + this.start,
      direction,
      ideal: ideal / this.space + staffOffset,
      least: least / this.space + staffOffset,
      rankOffset: ranks.at(direction) * this.translation,
      beams: ranks.length + 1,
      heads: headPositions(stem),
      staffOffset,
    };
  }

  obstacles(): Obstacle[] {
    const found: Obstacle[] = [];
    const stems = new Set<Grob>();
    for (const grob of this.beam.list(O.coveredGrobs)) {
      if (!grob.isLive || grob.get(P.crossStaff)) continue;
      const x = grob.extent(this.frame, X);
      if (!x.overlaps(this.span)) continue;
      const y = grob.extent(grob, Y).shifted(this.heightOf(grob));
      if (y.isEmpty) continue;
      const weight = Math.sqrt(x.length / this.space);
      found.push(this.obstacle(x.lo, y, weight), this.obstacle(x.hi, y, weight));
      const stem = grob.get(O.stem);
      if (stem && isNormalStem(stem)) stems.add(stem);
    }
    for (const stem of stems) found.push(this.stemObstacle(stem));
    return found;
  }

  private heightOf(grob: Grob): number {
    const common = this.common.commonAncestor(grob, Y);
    return grob.relative(common, Y) - this.beam.relative(common, Y);
  }

  /** A stem's length may not be known yet, so it is taken to be endless. */
  private stemObstacle(stem: Grob): Obstacle {
    const root = chordStartY(stem) + this.heightOf(stem);
    const y = Interval.ALL.withEnd(-stemDirection(stem), root);
    // A stem under another beam can still move, so it counts for less than a free one.
    const beamed = detailsOf(this.beam).stemCollisionFactor;
    return this.obstacle(stem.relative(this.frame, X), y, stem.get(O.beam) ? beamed : 1);
  }

  private obstacle(x: number, y: Interval, weight: number): Obstacle {
    let beams = Interval.EMPTY;
    for (const segment of this.beam.get(P.beamSegments) ?? []) {
      if (segment.x.contains(x)) beams = beams.including(segment.rank * this.translation);
    }
    return {
      x: x - this.span.lo + this.start,
      y: y.scaled(1 / this.space),
      beams: beams.widened(beamThickness(this.beam) / this.space / 2),
      weight,
    };
  }
}

/** The problem of a beam on one line, or of the pieces of a broken one laid end to end. */
export function beamProblem(beam: Grob, pieces: readonly Grob[] = [beam]): BeamProblem {
  const space = staffSpace(beam);
  beam.get(P.beaming);
  const translation = beamTranslation(beam) / space;
  const stems: StemDemand[] = [];
  const obstacles: Obstacle[] = [];
  let width = 0;
  for (const each of pieces) {
    const piece = new Piece(each, width, translation);
    for (const stem of each.list(O.normalStems)) stems.push(piece.demandOf(stem));
    if (each.list(O.coveredGrobs).length > 0) obstacles.push(...piece.obstacles());
    width += piece.width;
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
    staffRadius: staffRadius(beam),
    beamCount: beamCount(beam),
    isKnee: stems.some(({ direction }) => direction !== stems[0].direction),
    isCrossStaff: beam.get(P.crossStaff) ?? false,
  };
}
