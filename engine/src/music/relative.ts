import type { Compilation } from '../base/index.ts';
import { as } from '../scheme/index.ts';
import { M } from './music-properties.ts';
import type { Music } from './music.ts';
import { Pitch, pitchType } from './pitch.ts';
import { articulationsOf, elementsOf } from './traversal.ts';

function inOrder(cx: Compilation, pieces: readonly Music[], start: Pitch): Pitch {
  let previous = start;
  for (const piece of pieces) previous = makeAbsolute(cx, piece, previous);
  return previous;
}

/** Each note of a chord follows the one before it; what comes after follows the first. */
function inChord(cx: Compilation, chord: Music, start: Pitch): Pitch {
  let first: Pitch | undefined;
  let previous = start;
  for (const element of elementsOf(chord)) {
    previous = makeAbsolute(cx, element, previous);
    if (previous !== start) first ??= previous;
  }
  return first ?? start;
}

function checkOctave(cx: Compilation, check: Music, previous: Pitch): Pitch {
  const expected = check.get(M.pitch);
  if (!expected) return previous;
  const found = new Pitch(-1, expected.step, expected.alteration).relativeTo(previous);
  if (found.octave === expected.octave) return previous;
  cx.diagnostics.warning(`Failed octave check, got: ${found}`, check.origin);
  return previous.transposed(new Pitch(expected.octave - found.octave, 0));
}

function placeNote(cx: Compilation, note: Music, written: Pitch, previous: Pitch): Pitch {
  let pitch = written.relativeTo(previous);
  const octave = note.get(M.absoluteOctave);
  if (octave !== undefined && octave !== pitch.octave) {
    const expected = new Pitch(octave, pitch.step, pitch.alteration);
    const problem = `octave check failed; expected "${expected}", found: "${pitch}"`;
    cx.diagnostics.warning(problem, note.origin);
    pitch = expected;
  }
  note.set(M.pitch, pitch);
  return pitch;
}

/** Reads the pitches of music as relative input, in place. Gives the pitch that the next follows. */
export function makeAbsolute(cx: Compilation, music: Music, previous: Pitch): Pitch {
  const callback = music.get(M.toRelativeCallback);
  if (callback) return as(pitchType, callback.apply(cx, [music, previous])) ?? previous;
  switch (music.name) {
    case 'RelativeOctaveMusic':
    case 'TransposedMusic':
    case 'UnrelativableMusic':
      return previous;
    case 'RelativeOctaveCheck':
      return checkOctave(cx, music, previous);
    case 'EventChord':
      return inChord(cx, music, previous);
    default: {
      const written = music.get(M.pitch);
      const own = written ? placeNote(cx, music, written, previous) : previous;
      const element = music.get(M.element);
      const last = element ? makeAbsolute(cx, element, own) : own;
      inOrder(cx, articulationsOf(music), last);
      return inOrder(cx, elementsOf(music), last);
    }
  }
}
