// MIDI numbers its keys, and does not say whether a black one is a sharp or a flat.
import type { Key } from '../model.ts';
import { type Pitch, midiKeyOf, modulo, pitchOfFifths } from '../pitch.ts';
import type { Played } from './performance.ts';

/** The number of fifths above C, from `least` on, that gives a key's note. */
function fifthsOf(key: number, least: number): number {
  return least + modulo(key * 7 - least, 12);
}

/** The signature that leaves the fewest accidentals. It is minor if the piece ends on that tonic. */
export function guessKey(notes: readonly Played[]): Key {
  const last = notes.reduce<Played | undefined>(
    (best, note) =>
      !best || note.end > best.end + 0.25 || (note.end > best.end - 0.25 && note.key < best.key)
        ? note
        : best,
    undefined,
  );
  const counts = Array.from(
    { length: 12 },
    (_, step) => notes.filter(({ key }) => key % 12 === step).length,
  );
  const choices = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6].map((fifths) => {
    const ending = last ? fifthsOf(last.key, fifths - 1) - fifths : 0;
    const isMinor = ending === 3;
    const isForeign = (step: number): boolean => {
      const place = fifthsOf(step, fifths - 1) - fifths;
      return place > 5 && !(isMinor && place === 8);
    };
    const foreign = counts.reduce((sum, count, step) => sum + (isForeign(step) ? count : 0), 0);
    return { fifths, isMinor, cost: foreign + (ending === 0 || isMinor ? 0 : 0.5) };
  });
  const { fifths, isMinor } = choices.sort((one, other) => one.cost - other.cost)[0];
  return { kind: 'key', fifths, mode: isMinor ? 'minor' : 'major' };
}

/**
 * A note outside the key is spelt as a leading note: sharp if the voice rises from it by a
 * semitone, flat if it falls by one. Otherwise it takes the spelling nearest to the key's own notes.
 */
export function spell(key: number, next: readonly number[], { fifths, mode }: Key): Pitch {
  const isMinor = mode === 'minor';
  const least = next.includes(key + 1)
    ? -1
    : next.includes(key - 1) && !isMinor
      ? -5
      : isMinor
        ? -2
        : -3;
  const place = fifthsOf(key, fifths + least);
  const pitch = pitchOfFifths(Math.abs(place - 2) > 17 ? fifthsOf(key, -1) : place);
  return { ...pitch, octave: 4 + (key - midiKeyOf(pitch)) / 12 };
}
