import { M } from './music-properties.ts';
import type { Music } from './music.ts';
import { articulationsOf, elementsOf } from './traversal.ts';

/** The single events of a post-event, which may be a bundle; each takes the bundle's settings. */
export function unbundle(event: Music): readonly Music[] {
  if (event.name !== 'PostEvents') return [event];
  const events = elementsOf(event).flatMap(unbundle);
  for (const [name, value] of event.entries) {
    if (name === M.elements.name) continue;
    for (const each of events) each.setNamed(name, value);
  }
  return events;
}

/** A multi-measure rest has its own kinds of text and articulation. */
function forMultiMeasureRest(event: Music): Music {
  if (event.name === 'TextScriptEvent') return event.renamed('MultiMeasureTextEvent');
  if (event.name === 'ArticulationEvent') return event.renamed('MultiMeasureArticulationEvent');
  return event;
}

/** Attaches post-events to the note, rest or chord that ends the music, if there is one. */
export function attachPostEvents(music: Music, events: readonly Music[]): boolean {
  if (music.name === 'EventChord') {
    music.set(M.elements, [...elementsOf(music), ...events]);
  } else if (music.name === 'MultiMeasureRestMusic') {
    music.set(M.articulations, [...articulationsOf(music), ...events.map(forMultiMeasureRest)]);
  } else if (music.is('rhythmic-event') || music.name === 'CaesuraEvent') {
    music.set(M.articulations, [...articulationsOf(music), ...events]);
  } else {
    const isWrapper = music.is('music-wrapper-music') || music.name === 'TimeScaledMusic';
    const last = music.is('sequential-music') ? elementsOf(music).at(-1) : undefined;
    const inner = isWrapper ? music.get(M.element) : last;
    return inner !== undefined && attachPostEvents(inner, events);
  }
  return true;
}
