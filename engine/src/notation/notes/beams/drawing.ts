import { Interval, X, Y, interval } from '../../../base/index.ts';
import { Stencil } from '../../../drawing/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import { staffSpace, withAnnotation } from '../../../layout/index.ts';
import {
  beamStencil,
  beamThickness,
  beamTranslation,
  rankSpan,
  rootPosition,
  stemDirection,
} from '../stems/index.ts';
import { beamFrame } from './segments.ts';
import { P } from './words.ts';

const WHOLE_SPANNER = interval(0, 1);

/** The course of a placed beam, in the layout's units; x is measured from its frame. */
export class BeamLine {
  readonly frame: Grob;
  readonly translation: number;
  private readonly span: Interval;
  private readonly ends: Interval;
  private readonly growth: number;
  private readonly share: Interval;

  constructor(beam: Grob, positions: Interval) {
    const space = staffSpace(beam);
    this.frame = beamFrame(beam);
    this.translation = beamTranslation(beam);
    this.span = beam.get(P.XPositions) ?? Interval.ZERO;
    this.ends = new Interval(positions.lo * space, positions.hi * space);
    this.growth = beam.number(P.growDirection);
    this.share = (this.growth ? beam.get(P.normalizedEndpoints) : undefined) ?? WHOLE_SPANNER;
  }

  /** The middle of the beam of that rank. Feathered beams fan out from rank 0 as they grow. */
  heightAt(x: number, rank: number): number {
    const { span, ends, share, growth } = this;
    const along = span.length ? (x - span.lo) / span.length : 0.5;
    const progress = share.lo + along * share.length;
    const spread = growth > 0 ? progress : growth < 0 ? 1 - progress : 1;
    return ends.lo + along * (ends.hi - ends.lo) + rank * this.translation * spread;
  }
}

export function printBeam(beam: Grob): Stencil | undefined {
  const segments = beam.get(P.beamSegments) ?? [];
  const positions = beam.get(P.quantizedPositions);
  if (segments.length === 0 || !positions) return undefined;
  const line = new BeamLine(beam, positions);
  const origin = beam.relative(line.frame, X);
  const thickness = beamThickness(beam);
  const blot = beam.sheet.blot;
  const strokes = Stencil.combine(
    segments.map(({ rank, x }) => {
      const y = new Interval(line.heightAt(x.lo, rank), line.heightAt(x.hi, rank));
      return beamStencil(x.shifted(-origin), y, thickness, blot);
    }),
  );
  return withAnnotation(beam, strokes);
}

/** In French beaming, a stem stops at the first beam that runs through it. */
function innermostThrough(stem: Grob): number | undefined {
  const { left, right } = stem.get(P.beaming) ?? {};
  const through = Interval.around(left?.filter((rank) => right?.includes(rank)) ?? []);
  return through.isEmpty ? undefined : through.at(-stemDirection(stem));
}

/** Brings each stem to the far edge of its beams, and gives the positions that it did this for. */
export function fitStems(beam: Grob): Interval | undefined {
  beam.get(P.direction);
  beam.get(P.beaming);
  const positions = beam.get(P.positions);
  const stems = beam.list(O.stems);
  if (!positions || stems.length === 0) return positions;
  const line = new BeamLine(beam, positions);
  const common = beam.common(Y, stems);
  const thickness = beamThickness(beam);
  // The end of a stem is not drawn. One that a tremolo's beams do not touch must show to their edge.
  const overhang = beam.get(P.gapCount) ? thickness : thickness / 2;

  stems.forEach((stem) => {
    const direction = stemDirection(stem);
    const ranks = rankSpan(stem).or(Interval.ZERO);
    const toPositions = 2 / staffSpace(stem);
    const staffOffset = beam.relative(common, Y) - stem.relative(common, Y);
    const x = stem.relative(line.frame, X);
    const y = line.heightAt(x, ranks.at(direction));
    const tip = (y + staffOffset + direction * overhang) * toPositions;
    if (stem.list(O.noteHeads).length === 0) {
      const stemlet = stem.number(P.stemletLength) * staffSpace(stem);
      const length = stemlet + thickness / 2 + ranks.length * line.translation;
      stem.set(P.stemBeginPosition, tip - (stemlet ? direction * length * toPositions : 0));
    }
    const begin = stem.get(P.stemBeginPosition) ?? rootPosition(stem);
    stem.set(P.length, direction * (tip - begin));
    const stop = stem.get(P.frenchBeaming) ? innermostThrough(stem) : undefined;
    if (stop === undefined) return;
    stem.set(P.frenchBeamingStemAdjustment, Math.abs(y - line.heightAt(x, stop)) * toPositions);
  });
  return positions;
}
