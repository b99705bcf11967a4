import { type Grob, O } from '../../../interpret/index.ts';
import { staffSpace } from '../../../layout/index.ts';
import { beamCount, chordStartY, isKnee, stemDirection } from '../stems/index.ts';
import { P } from './words.ts';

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
