import { Rational } from '../../../base/index.ts';
import {
  Duration,
  M,
  type Music,
  Pitch,
  elementsOf,
  music,
  musicLength,
} from '../../../music/index.ts';
import type { KeyEntry } from '../../staves/keys/index.ts';

/** One note of an ornament: its steps from the main note, and its share of the time. */
type Stroke = readonly [steps: number, weight: Rational];

const THIRTY_SECOND = Rational.of(1, 32);

function evenly(steps: readonly number[]): Stroke[] {
  return steps.map((step) => [step, Rational.ONE]);
}

function leadingIn(steps: readonly number[], length: Rational): Stroke[] {
  return [...steps.map((step): Stroke => [step, THIRTY_SECOND]), [0, length]];
}

/**
 * How each ornament fills a note of some length. A trill beats once in each thirty-second.
 * These readings are those of GNU LilyPond's `articulate`.
 */
export const ORNAMENTS: Readonly<Record<string, ((length: Rational) => Stroke[]) | undefined>> = {
  trill: (length) => {
    const beats = Math.max(2, length.over(THIRTY_SECOND).floor());
    return evenly(Array.from({ length: 2 * beats }, (_, i) => 1 - (i % 2)));
  },
  prall: (length) => leadingIn([1, 0, 1], length),
  mordent: (length) => leadingIn([0, -1], length),
  turn: () => evenly([1, 0, -1, 0]),
};

function neighbour(pitch: Pitch, steps: number, key: readonly KeyEntry[]): Pitch {
  if (steps === 0) return pitch;
  const { octave, step } = new Pitch(pitch.octave, pitch.step + steps);
  return new Pitch(octave, step, key.find((entry) => entry.step === step)?.alteration);
}

/** The chords that an ornament is played as. The first takes over the marks of the written one. */
export function realized(
  chord: Music,
  strokes: readonly Stroke[],
  key: readonly KeyEntry[],
  upperNote: Pitch | undefined,
): Music[] {
  const length = musicLength(chord).main;
  const total = strokes.reduce((sum, [, weight]) => sum.plus(weight), Rational.ZERO);
  const notes = elementsOf(chord).filter((each) => each.is('note-event'));
  const marks = elementsOf(chord).filter((each) => !each.is('note-event'));
  return strokes.map(([steps, weight], i) => {
    const share = length.times(weight).over(total);
    const struck = notes.map((note) => {
      const pitch = note.get(M.pitch);
      const played = (steps > 0 ? upperNote : undefined) ?? (pitch && neighbour(pitch, steps, key));
      return note
        .renamed(note.name)
        .set(M.pitch, played)
        .set(M.duration, Duration.within(share, true))
        .set(M.articulations, undefined);
    });
    const own = marks.filter((mark) => i === (mark.is('tie-event') ? strokes.length - 1 : 0));
    return music('EventChord', M.elements.is([...struck, ...own])).at(chord.origin);
  });
}
