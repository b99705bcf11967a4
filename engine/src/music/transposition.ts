import { Rational } from '../base/index.ts';
import { Pair, type Scm, T, listFrom, toArray } from '../scheme/index.ts';
import { M } from './music-properties.ts';
import type { Music } from './music.ts';
import { Pitch } from './pitch.ts';
import { walkMusic } from './traversal.ts';

/** Respells a pitch that would need more than a double sharp or flat. */
function withPlayableSpelling(pitch: Pitch): Pitch {
  let spelt = pitch;
  while (Math.abs(spelt.alteration.toNumber()) > 1) {
    const natural = new Pitch(0, spelt.steps + spelt.alteration.sign);
    spelt = new Pitch(0, natural.steps, pitch.tones.minus(natural.tones));
  }
  return spelt;
}

function transposeKeyEntry(entry: Scm, delta: Pitch): Scm {
  if (!(entry instanceof Pair) || !T.rational.test(entry.cdr)) return entry;
  const alteration: Rational = T.rational.decode(entry.cdr);
  const place = entry.car;
  const [octave, step] = place instanceof Pair ? [place.car, place.cdr] : [0, place];
  if (typeof octave !== 'number' || typeof step !== 'number') return entry;
  const moved = new Pitch(octave, step, alteration).transposed(delta);
  const movedPlace = place instanceof Pair ? new Pair(moved.octave, moved.step) : moved.step;
  return new Pair(movedPlace, T.rational.encode(moved.alteration));
}

/** Transposes a list of alterations whose keys are steps, or pairs of an octave and a step. */
export function transposeKey(alterations: Scm, delta: Pitch): Scm {
  return listFrom(toArray(alterations).map((entry) => transposeKeyEntry(entry, delta)));
}

/** Moves, in place, every pitch and key by the interval from middle C to `delta`. */
export function transposeMusic(music: Music, delta: Pitch): Music {
  walkMusic(music, (each) => {
    if (each.get(M.untransposable)) return false;
    for (const [name, value] of each.entries) {
      if (!(value instanceof Pitch)) continue;
      const moved = value.transposed(delta);
      // A key may be as remote as it likes, and has no octave.
      if (name === M.tonic.name) each.set(M.tonic, new Pitch(-1, moved.step, moved.alteration));
      else each.setNamed(name, withPlayableSpelling(moved));
    }
    const key = each.get(M.pitchAlist);
    if (key !== undefined) each.set(M.pitchAlist, transposeKey(key, delta));
    return true;
  });
  return music;
}
