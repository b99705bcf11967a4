import type { Notation } from '../../../interpret/index.ts';
import { M, type Music, musicFunction, musicType, walkMusic } from '../../../music/index.ts';
import { spanCommands } from '../line-spanners/index.ts';
import { PITCHED_TRILL_ENGRAVER, TRILL_PITCH_GROBS } from './pitch.ts';
import { TRILL_SPANNER, TRILL_SPANNER_ENGRAVER } from './spanner.ts';
import { WORDS } from './words.ts';

function eventsNamed(name: string, within: Music): Music[] {
  const found: Music[] = [];
  walkMusic(within, (each) => void (each.name === name && found.push(each)));
  return found;
}

const pitchedTrill = musicFunction(
  'pitchedTrill',
  'Gives the trill that starts on a note the pitch of a second note.',
  [musicType, musicType],
  (cx, main, secondary) => {
    const [note] = eventsNamed('NoteEvent', secondary);
    if (!note) {
      cx.diagnostics.warning(
        'Second argument of \\pitchedTrill should be single note',
        cx.location,
      );
    }
    for (const trill of note ? eventsNamed('TrillSpanEvent', main) : []) {
      trill.set(M.pitch, note.get(M.pitch)).set(M.forceAccidental, note.get(M.forceAccidental));
    }
    return main;
  },
);

export const TRILLS: Notation = {
  name: 'trills',
  words: WORDS,
  grobs: [TRILL_SPANNER, ...TRILL_PITCH_GROBS],
  engravers: [TRILL_SPANNER_ENGRAVER, PITCHED_TRILL_ENGRAVER],
  definitions: [...spanCommands('TrillSpanEvent', 'startTrillSpan', 'stopTrillSpan'), pitchedTrill],
};
