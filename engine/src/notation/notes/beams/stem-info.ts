import { type Callback, type Grob, O, P, callback } from '../../../interpret/index.ts';
import { staffSpace } from '../../../layout/index.ts';
import { chordStartY, headPositions, stemDetail, stemDirection } from '../stems/index.ts';
import { tremoloHeight } from '../tremolos/index.ts';
import { beamCount, beamThickness, beamTranslation, isKnee } from './measures.ts';

/** What all the stems of one beam share. Lengths are in the layout's units. */
interface BeamMetrics {
  readonly thickness: number;
  readonly translation: number;
  readonly countUp: number;
  readonly countDown: number;
}

function metricsByBeam(): Map<Grob, BeamMetrics> {
  return new Map();
}

function metricsOf(beam: Grob): BeamMetrics {
  const cache = beam.sheet.use(metricsByBeam);
  let metrics = cache.get(beam);
  if (!metrics) {
    beam.get(P.beaming);
    metrics = {
      thickness: beamThickness(beam),
      translation: beamTranslation(beam),
      countUp: beamCount(beam, 1),
      countDown: beamCount(beam, -1),
    };
    cache.set(beam, metrics);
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
  const scale = space * (stem.get(P.lengthFraction) ?? 1);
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
  ideal -= beam.get(P.shorten) ?? 0;
  const least = origin + Math.max(detail('beamed-extreme-minimum-free-lengths'), slashes) + beams;
  return [direction * ideal, direction * least];
}

export const calcStemInfo: Callback<readonly number[]> = callback(
  'ly:stem::calc-stem-info',
  stemInfo,
);

/** Heads nearer than this to the middle line have no natural direction, in staff spaces. */
const MIDDLE_TOLERANCE = 0.1;

function isAgainstNature(stem: Grob): boolean {
  const natural = stem.get(P.defaultDirection);
  return (
    !!natural && natural !== stemDirection(stem) && Math.abs(chordStartY(stem)) > MIDDLE_TOLERANCE
  );
}

/** A beam is brought in by as much as the share of its stems that point against their nature. */
export function beamShortening(beam: Grob): number {
  const stems = beam.list(O.normalStems);
  const amounts = beam.get(P.beamedStemShorten) ?? [];
  if (isKnee(beam) || stems.length === 0 || amounts.length === 0) return 0;
  const amount = amounts[Math.min(beamCount(beam), amounts.length) - 1];
  return (amount * staffSpace(beam) * stems.filter(isAgainstNature).length) / stems.length;
}
