import { type Callback, type Grob, GrobTable, P, callback } from '../../../interpret/index.ts';
import { staffSpace } from '../../../layout/index.ts';
import { beamCount, beamThickness, beamTranslation, isKnee } from './beaming.ts';
import { headPositions, stemDirection } from './heads.ts';
import { stemDetail } from './details.ts';
import { tremoloHeight } from './slashes.ts';
import { O } from './words.ts';

/** What all the stems of one beam share. Lengths are in the layout's units. */
interface BeamMetrics {
  readonly thickness: number;
  readonly translation: number;
  readonly countUp: number;
  readonly countDown: number;
}

const METRICS = new GrobTable<BeamMetrics>();

function metricsOf(beam: Grob): BeamMetrics {
  let metrics = METRICS.get(beam);
  if (!metrics) {
    beam.get(P.beaming);
    metrics = {
      thickness: beamThickness(beam),
      translation: beamTranslation(beam),
      countUp: beamCount(beam, 1),
      countDown: beamCount(beam, -1),
    };
    METRICS.set(beam, metrics);
  }
  return metrics;
}

/**
 * The ideal and the least height of the middle of the outermost beam at a stem. All stems on one
 * side reckon with the same number of beams, so that equal notes get a level beam.
 */
function stemInfo(stem: Grob): readonly number[] | undefined {
  const beam = stem.get(O.beam);
  if (!beam) return undefined;
  const direction = stemDirection(stem) || 1;
  const { thickness, translation, countUp, countDown } = metricsOf(beam);
  const count = direction > 0 ? countUp : countDown;
  const space = staffSpace(stem);
  const scale = space * stem.number(P.lengthFraction);
  const detail = (name: string): number => (stemDetail(stem, name, count - 1) ?? 0) * scale;
  const tremolo = stem.get(O.tremoloFlag);
  const slashes = tremolo ? tremoloHeight(tremolo) + translation : 0;
  const beams = thickness + (count - 1) * translation;

  // Heights are measured in the stem's direction until the end.
  const origin = (direction * headPositions(stem).at(direction) * space) / 2 - thickness / 2;
  const freeLength = detail('beamed-minimum-free-lengths') + beams + slashes;
  let ideal = origin + Math.max(detail('beamed-lengths'), freeLength);
  if (!stem.get(P.noStemExtend) && !isKnee(beam)) {
    // The outer beam reaches the middle line, and the inner one the line before it.
    ideal = Math.max(ideal, 0, beams - thickness - space);
  }
  ideal -= beam.number(P.shorten);
  const least = origin + Math.max(detail('beamed-extreme-minimum-free-lengths'), slashes) + beams;
  return [direction * ideal, direction * least];
}

export const calcStemInfo: Callback<readonly number[]> = callback(
  'ly:stem::calc-stem-info',
  P.stemInfo,
  stemInfo,
);
