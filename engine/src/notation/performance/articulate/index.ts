import type { Compilation } from '../../../base/index.ts';
import type { Notation } from '../../../interpret/index.ts';
import {
  Duration,
  M,
  type Music,
  articulationsOf,
  callNamed,
  elementsOf,
  expandRepeatChords,
  expandRepeatNotes,
  mapSomeMusic,
  musicFunction,
  musicLength,
  musicType,
  sequential,
  unfoldedPasses,
  walkMusic,
} from '../../../music/index.ts';
import { NIL, as } from '../../../scheme/index.ts';
import { factorVariables } from './factors.ts';
import { play } from './playing.ts';
import { Reading } from './reading.ts';

/** Writes out `c4:16`. Each stroke keeps the articulations, the last a tie, the first all else. */
function strokesOf(chord: Music): Music | undefined {
  const marks = [...elementsOf(chord), ...articulationsOf(chord)];
  const type = marks.find((mark) => mark.is('tremolo-event'))?.get(M.tremoloType);
  const value = (chord.name === 'EventChord' ? marks[0] : chord)?.get(M.duration);
  if (!type || !value) return undefined;
  const stroke = new Duration(Math.log2(type), 0, value.factor);
  const count = musicLength(chord).main.over(stroke.length.main);
  if (count.den !== 1) return undefined;
  const strokes = Array.from({ length: count.num }, (_, i) => {
    const copy = chord.clone();
    const isKept = (mark: Music): boolean =>
      !mark.is('post-event') ||
      mark.is('articulation-event') ||
      (i === (mark.is('tie-event') ? count.num - 1 : 0) && !mark.is('tremolo-event'));
    walkMusic(copy, (each) => {
      if (each.get(M.duration)) each.set(M.duration, stroke);
      for (const key of [M.elements, M.articulations]) each.set(key, each.get(key)?.filter(isKept));
    });
    return copy;
  });
  return sequential(strokes);
}

function articulate(cx: Compilation, source: Music): Music {
  const spelt = expandRepeatNotes(expandRepeatChords(cx, source, []));
  const unfolded = as(musicType, callNamed(cx, 'unfold-repeats', [NIL, spelt])) ?? spelt;
  const writeOut = (part: Music): Music | undefined =>
    part.name === 'UnfoldedRepeatedMusic'
      ? sequential(unfoldedPasses(part).map((pass) => mapSomeMusic(pass.clone(), writeOut)))
      : strokesOf(part);
  const reading = new Reading(cx);
  const result = reading.read(mapSomeMusic(unfolded, writeOut));
  for (const note of reading.notes) play(cx, note);
  return result;
}

export const ARTICULATE: Notation = {
  name: 'articulate',
  includes: {
    'articulate.ly': () => [
      ...factorVariables(),
      musicFunction(
        'articulate',
        'Rewrites music as it is played: detached or slurred, with its ornaments and changes of tempo.',
        [musicType],
        articulate,
      ),
    ],
  },
};
