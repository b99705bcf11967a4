// The second pass: writes each note out, now that its time is known.
import type { Compilation, Rational } from '../../../base/index.ts';
import { C } from '../../../interpret/index.ts';
import {
  Duration,
  M,
  Moment,
  type Music,
  elementsOf,
  music,
  musicLength,
  scaleDurations,
  setProperty,
} from '../../../music/index.ts';
import { factor } from './factors.ts';
import { ORNAMENTS, realized } from './ornaments.ts';
import { type Note, asChord } from './reading.ts';

/** Cuts a chord down to a length, if it is longer. With none left, only its marks remain. */
function limit(chord: Music, length: Rational): void {
  const own = musicLength(chord).main;
  if (own.isZero || own.compare(length) <= 0) return;
  if (length.sign > 0) scaleDurations(chord, length.over(own));
  else {
    const marks = elementsOf(chord).filter(
      (each) => !each.get(M.duration) && !each.is('tie-event'),
    );
    chord.set(M.elements, marks);
  }
}

/** A note fills its slot with the strokes of its ornament, or else with a sound and a silence. */
function filling(cx: Compilation, { chord, manner, key, slot: { length } }: Note): Music[] {
  limit(chord, length);
  if (length.isZero || !elementsOf(chord).some((each) => each.is('note-event'))) return [chord];
  const strokes = ORNAMENTS[manner.ornament ?? '']?.(length);
  if (strokes) return realized(chord, strokes, key, manner.upperNote);
  const silence = length.minus(length.times(factor(cx, manner.touch)));
  if (silence.sign <= 0) return [chord];
  limit(chord, length.minus(silence));
  const rest = music('RestEvent', M.duration.is(Duration.within(silence, true)));
  return [chord, asChord(rest.at(chord.origin))];
}

export function play(cx: Compilation, note: Note): void {
  const pieces = filling(cx, note);
  let left = note.slot.played;
  for (const piece of left.equals(note.slot.length) ? [] : pieces) {
    limit(piece, left);
    left = left.minus(musicLength(piece).main);
  }
  const tempos = note.tempos.map((tempo) =>
    setProperty('Score', C.tempoWholesPerMinute, new Moment(tempo)),
  );
  note.blank.set(M.elements, [...tempos, ...pieces]);
}
