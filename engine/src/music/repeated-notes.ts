import type { Compilation } from '../base/index.ts';
import { listFrom, toArray } from '../scheme/index.ts';
import type { Duration } from './duration.ts';
import { M } from './music-properties.ts';
import { Music } from './music.ts';
import { articulationsOf, elementsOf, mapSomeMusic, walkMusic } from './traversal.ts';

function hasAnyType(event: Music, types: readonly string[]): boolean {
  return types.some((type) => event.types.has(type));
}

/** The notes of a chord again, with only those of its post-events that are of the given types. */
export function repeatOf(
  chord: Music,
  repeat: Music,
  duration: Duration,
  kept: readonly string[],
): Music[] {
  const copies = elementsOf(chord)
    .filter((each) => each.is('rhythmic-event') || hasAnyType(each, kept))
    .map((each) => each.clone().at(repeat.origin));
  for (const note of copies.filter((each) => each.is('rhythmic-event'))) {
    const articulations = articulationsOf(note).filter((each) => hasAnyType(each, kept));
    note.set(M.articulations, articulations.length > 0 ? articulations : undefined);
    note.set(M.duration, duration).set(M.cautionary, undefined).set(M.forceAccidental, undefined);
  }
  return copies;
}

function handOnTweaks(repeat: Music, events: readonly Music[]): void {
  const tweaks = toArray(repeat.get(M.tweaks));
  if (tweaks.length === 0) return;
  for (const note of events.filter((each) => each.is('rhythmic-event')))
    note.set(M.tweaks, listFrom([...tweaks, ...toArray(note.get(M.tweaks))]));
  repeat.set(M.tweaks, undefined);
}

/** Fills each `q` with the notes of the chord before it, in place. */
export function expandRepeatChords(cx: Compilation, music: Music, kept: readonly string[]): Music {
  let previous: Music | undefined;
  walkMusic(music, (each) => {
    if (each.name !== 'EventChord') return !each.is('event');
    const duration = each.get(M.duration);
    if (duration && previous) {
      const notes = repeatOf(previous, each, duration, kept);
      handOnTweaks(each, notes);
      each.set(M.elements, [...notes, ...elementsOf(each)]).set(M.duration, undefined);
    } else if (duration) {
      cx.diagnostics.warning('Bad chord repetition', each.origin);
    } else if (elementsOf(each).some((event) => event.get(M.duration))) {
      previous = each;
    }
    return false;
  });
  return music;
}

function isSounding(event: Music): boolean {
  return event.get(M.pitch) !== undefined || event.get(M.drumType) !== undefined;
}

/** Gives each bare duration the pitch, or the chord, of the note before it, in place. */
export function expandRepeatNotes(music: Music, repeatsFigures: boolean = false): Music {
  let previous: Music | undefined;
  return mapSomeMusic(music, (each) => {
    if (each.name === 'EventChord') {
      const notes = elementsOf(each).filter((event) => event.name === 'NoteEvent');
      const hasFigures =
        repeatsFigures && elementsOf(each).some((event) => event.name === 'BassFigureEvent');
      if (hasFigures || notes.some(isSounding)) previous = each;
      return each;
    }
    if (each.name !== 'NoteEvent') return each.is('event') ? each : undefined;
    const duration = each.get(M.duration);
    if (isSounding(each)) previous = each;
    else if (previous?.name === 'NoteEvent') {
      each.set(M.pitch, previous.get(M.pitch)).set(M.drumType, previous.get(M.drumType));
    } else if (previous && duration) {
      const elements = [...repeatOf(previous, each, duration, []), ...articulationsOf(each)];
      return new Music('EventChord', each.origin).set(M.elements, elements);
    }
    return each;
  });
}
