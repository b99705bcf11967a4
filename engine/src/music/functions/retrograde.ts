import { START } from '../../base/index.ts';
import { M } from '../music-properties.ts';
import type { MusicName } from '../music-types.ts';
import type { Music } from '../music.ts';
import { attachPostEvents } from '../post-events.ts';
import { expandRepeatNotes } from '../repeated-notes.ts';
import { elementsOf, filterMusic, findMusic, mapMusic, walkMusic } from '../traversal.ts';

/** Played backward, a tie or a glissando starts from the note where it ended. */
function moveLinks(source: Music): void {
  const isLink = (event: Music): boolean => event.is('tie-event') || event.is('glissando-event');
  let arriving: Music[] = [];
  for (const note of findMusic(
    source,
    (each) => each.name === 'EventChord' || each.is('rhythmic-event'),
  )) {
    const leaving = findMusic(note, isLink);
    filterMusic(note, (each) => !isLink(each));
    attachPostEvents(note, arriving);
    arriving = leaving.filter(
      (link, i) => leaving.findIndex(({ name }) => name === link.name) === i,
    );
  }
}

/** Each spanner swaps its ends, and a crescendo becomes a decrescendo. */
function turnSpanners(source: Music): Music {
  let opposite: MusicName = 'CrescendoEvent';
  return mapMusic(source, (each) => {
    if (each.is('laissez-vibrer-event')) return each.renamed('RepeatTieEvent');
    if (each.is('repeat-tie-event')) return each.renamed('LaissezVibrerEvent');
    const direction = each.get(M.spanDirection);
    if (direction === undefined) return each;
    each.set(M.spanDirection, -direction);
    if (!each.is('span-dynamic-event')) return each;
    if (direction === START)
      opposite = each.is('crescendo-event') ? 'DecrescendoEvent' : 'CrescendoEvent';
    return each.renamed(opposite);
  });
}

export function retrograde(source: Music): Music {
  const complete = expandRepeatNotes(source);
  moveLinks(complete);
  const turned = turnSpanners(complete);
  walkMusic(turned, (each) => {
    if (each.name === 'SequentialMusic') each.set(M.elements, elementsOf(each).toReversed());
  });
  return turned;
}
