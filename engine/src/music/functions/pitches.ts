import type { Compilation } from '../../base/index.ts';
import { type Definition, T, optional, primitive } from '../../scheme/index.ts';
import { sequential } from '../builders.ts';
import { musicFunction } from '../music-function.ts';
import { M } from '../music-properties.ts';
import { type Music, music, musicType } from '../music.ts';
import { Pitch, pitchType } from '../pitch.ts';
import { makeAbsolute } from '../relative.ts';
import { transposeKey, transposeMusic } from '../transposition.ts';
import { elementsOf, findMusic, walkMusic } from '../traversal.ts';

const STEPS_PER_OCTAVE = 7;
/** Seen from the F below middle C, each note name lies in the octave that absolute input gives it. */
const NEUTRAL_START = new Pitch(-1, 3);

function absolute(element: Music): Music {
  return music('RelativeOctaveMusic', M.element.is(element));
}

function changePitches(source: Music, change: (pitch: Pitch) => Pitch): Music {
  walkMusic(source, (each) => {
    const pitch = each.get(M.pitch);
    if (pitch) each.set(M.pitch, change(pitch));
  });
  return source;
}

function inverted(_cx: Compilation, around: Pitch, to: Pitch, source: Music): Music {
  return changePitches(source, (pitch) => to.transposed(around.minus(pitch)));
}

/** Moves by octaves all but what an inner `\relative`, `\fixed` or `\absolute` has settled. */
function shiftOctaves(source: Music, octaves: number): void {
  walkMusic(source, (each) => {
    const pitch = each.get(M.pitch);
    if (pitch) each.set(M.pitch, new Pitch(pitch.octave + octaves, pitch.step, pitch.alteration));
    return each.name !== 'RelativeOctaveMusic';
  });
}

export function pitchesIn(source: Music): Pitch[] {
  return findMusic(source, (each) => each.get(M.pitch) !== undefined).map(
    (each) => each.get(M.pitch) as Pitch,
  );
}

/** Moves each pitch of a scale to the degree that `move` gives, which is told `from` and `to`. */
function inScale(
  cx: Compilation,
  [from, to, scale, source]: [Pitch, Pitch, Music, Music],
  move: (degree: number, from: number, to: number) => number,
): Music {
  const degrees = pitchesIn(scale).filter(
    (pitch, i, all) => all.findIndex((other) => sameName(other, pitch)) === i,
  );
  const degreeOf = (pitch: Pitch): number | undefined => {
    const index = degrees.findIndex((each) => sameName(each, pitch));
    if (index >= 0) return index + (pitch.octave - degrees[index].octave) * degrees.length;
    cx.diagnostics.warning(`pitch ${pitch} is not in the scale; ignoring it`, cx.location);
    return undefined;
  };
  const [start, end] = [degreeOf(from), degreeOf(to)];
  if (start === undefined || end === undefined) return source;
  return changePitches(source, (pitch) => {
    const degree = degreeOf(pitch);
    if (degree === undefined) return pitch;
    const moved = move(degree, start, end);
    const octaves = Math.floor(moved / degrees.length);
    return degrees[moved - octaves * degrees.length].transposed(new Pitch(octaves, 0));
  });
}

function transposedDegree(degree: number, from: number, to: number): number {
  return degree + to - from;
}

function invertedDegree(degree: number, around: number, to: number): number {
  return to + around - degree;
}

function sameName(a: Pitch, b: Pitch): boolean {
  return a.step === b.step && a.alteration.equals(b.alteration);
}

/**
 * Moves one note of each chord, counted from the top if `direction` is down and else from the
 * bottom, by as many octaves as take it past all the others.
 */
export function moveChordNote(source: Music, position: number, direction: number): Music {
  for (const chord of findMusic(source, (each) => each.name === 'EventChord')) {
    const pitchOf = (note: Music): Pitch => note.get(M.pitch) as Pitch;
    const notes = elementsOf(chord)
      .filter((each) => each.get(M.pitch))
      .toSorted((a, b) => direction * pitchOf(a).compare(pitchOf(b)));
    const note = position === 0 ? undefined : notes.at(position > 0 ? position - 1 : position);
    if (!note || note === notes.at(-1)) continue;
    const gap = direction * (pitchOf(notes[notes.length - 1]).steps - pitchOf(note).steps);
    const octaves = direction * (Math.floor(gap / STEPS_PER_OCTAVE) + 1);
    note.set(M.pitch, pitchOf(note).transposed(new Pitch(octaves, 0)));
    note.set(M.octavation, note.number(M.octavation) + octaves);
  }
  return source;
}

/** The same change as a procedure of one pitch. */
function pitchChanger(name: string, move: typeof transposedDegree): Definition {
  return primitive(name, [pitchType, pitchType, musicType], T.procedure, (_cx, ...mode) =>
    primitive(name, [pitchType], pitchType, (cx, pitch) => {
      const note = inScale(cx, [...mode, music('NoteEvent', M.pitch.is(pitch))], move);
      return note.get(M.pitch) ?? pitch;
    }),
  );
}

const MAX_INVERSIONS = 100;

export const PITCH_FUNCTIONS: readonly Definition[] = [
  musicFunction(
    'relative',
    'Reads each octave as the one nearest to the note before.',
    [optional(pitchType, NEUTRAL_START), musicType],
    (cx, start, source) => {
      makeAbsolute(cx, source, start);
      return absolute(source);
    },
  ),
  musicFunction('absolute', 'Shields music from an outer \\relative.', [musicType], (_cx, source) =>
    absolute(source),
  ),
  musicFunction(
    'fixed',
    'Reads notes without octave marks in the octave of a pitch.',
    [pitchType, musicType],
    (_cx, reference, source) => {
      shiftOctaves(source, reference.octave + 1);
      return absolute(source);
    },
  ),
  musicFunction('octaveCheck', 'Checks the octave of the note before.', [pitchType], (_cx, pitch) =>
    music('RelativeOctaveCheck', M.pitch.is(pitch)),
  ),
  musicFunction(
    'resetRelativeOctave',
    'Sets the pitch that the next relative note follows.',
    [pitchType],
    (_cx, pitch) =>
      sequential([]).set(
        M.toRelativeCallback,
        primitive('reset-relative-octave', [T.any, T.any], pitchType, () => pitch),
      ),
  ),
  musicFunction(
    'transpose',
    'Moves music by the interval between two pitches.',
    [pitchType, pitchType, musicType],
    (_cx, from, to, source) =>
      music('TransposedMusic', M.element.is(transposeMusic(source, to.minus(from)))),
  ),
  musicFunction(
    'inversion',
    'Turns each interval from one pitch into the opposite interval from another.',
    [pitchType, pitchType, musicType],
    inverted,
  ),
  primitive('music-invert', [pitchType, pitchType, musicType], musicType, inverted),
  musicFunction(
    'modalTranspose',
    'Transposes by degrees of a scale.',
    [pitchType, pitchType, musicType, musicType],
    (cx, ...args) => inScale(cx, args, transposedDegree),
  ),
  musicFunction(
    'modalInversion',
    'Inverts by degrees of a scale.',
    [pitchType, pitchType, musicType, musicType],
    (cx, ...args) => inScale(cx, args, invertedDegree),
  ),
  musicFunction(
    'dropNote',
    'Puts a note of each chord, counted from the top, below the others.',
    [T.integer, musicType],
    (_cx, position, source) => moveChordNote(source, position, -1),
  ),
  musicFunction(
    'raiseNote',
    'Puts a note of each chord, counted from the bottom, above the others.',
    [T.integer, musicType],
    (_cx, position, source) => moveChordNote(source, position, 1),
  ),
  musicFunction(
    'invertChords',
    'Inverts each chord so many times, downward if the number is negative.',
    [T.integer, musicType],
    (_cx, count, source) => {
      for (let i = 0; i < Math.min(Math.abs(count), MAX_INVERSIONS); i++)
        moveChordNote(source, 1, Math.sign(count));
      return source;
    },
  ),
  pitchChanger('make-modal-transposer', transposedDegree),
  pitchChanger('make-modal-inverter', invertedDegree),
  primitive('ly:make-music-relative!', [musicType, pitchType], pitchType, makeAbsolute),
  primitive('ly:music-transpose', [musicType, pitchType], musicType, (_cx, source, delta) =>
    transposeMusic(source, delta),
  ),
  primitive('ly:transpose-key-alist', [T.list, pitchType], T.list, (_cx, key, delta) =>
    transposeKey(key, delta),
  ),
];
