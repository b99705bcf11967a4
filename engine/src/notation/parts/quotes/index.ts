import { type Compilation, Slot, UP } from '../../../base/index.ts';
import { type MusicIterator, type Notation, assign, playing } from '../../../interpret/index.ts';
import {
  BOTTOM,
  type Music,
  elementsOf,
  inContext,
  mapMusic,
  music,
  musicFunction,
  musicType,
  pitchType,
  prepareScoreMusic,
  sequential,
  syntaxFunction,
} from '../../../music/index.ts';
import { HashTable, type Scm, T, cons, define, list, primitive } from '../../../scheme/index.ts';
import { type Step, recordVoice } from '../../frame/recording/index.ts';
import { oneVoiceSettings, voiceSettings } from '../../notes/voices/index.ts';
import { setCueClef, unsetCueClef } from '../../staves/clefs/index.ts';
import { QUOTES, QuoteIterator } from './quote-iterator.ts';
import { C, M, WORDS } from './words.ts';

const CUE_VOICE = { type: 'CueVoice', id: 'cue' };
const CUE_EVENTS = ['note', 'rest', 'tie', 'beam', 'tuplet-span', 'tremolo'];

const QUOTES_FOR_SCHEME = new Slot(() => new HashTable(), 'scratch');

function stepForScheme({ moment, transposition, events }: Step): Scm {
  return list(cons(moment, transposition ?? false), ...events.map((event) => cons(event, true)));
}

function addQuote(cx: Compilation, name: string, source: Music): void {
  const steps = recordVoice(cx, prepareScoreMusic(cx, source.clone()));
  cx.use(QUOTES_FOR_SCHEME).set(name, steps.map(stepForScheme));
  if (steps.length === 0) cx.diagnostics.warning(`quoted music \`${name}' is empty`, source.origin);
  else cx.use(QUOTES).set(name, steps);
}

function quoting(cx: Compilation, name: string, own: Music): Music {
  return music('QuoteMusic', M.quotedMusicName.is(name), M.element.is(own)).at(cx.location);
}

function cueing(cx: Compilation, name: string, direction: number, own: Music): Music {
  return quoting(cx, name, own)
    .set(M.quotedContextType, CUE_VOICE.type)
    .set(M.quotedContextId, CUE_VOICE.id)
    .set(M.quotedVoiceDirection, direction);
}

/** Settings that `oneVoiceSettings` takes back, so that the voice is again as it was. */
function passingVoiceSettings(isUp: boolean): Music {
  const settings = voiceSettings(isUp ? 0 : 1);
  for (const setting of elementsOf(settings)) setting.set(M.popFirst, undefined);
  return settings;
}

/** A cue and the player's own rests are two voices for the while, perhaps with a cue clef. */
const framedCue = playing((cue, { cx }) => {
  const direction = cue.get(M.quotedVoiceDirection);
  const clef = cue.get(M.quotedMusicClef);
  const inCue = (settings: Music): Music =>
    inContext(cue.get(M.quotedContextType) ?? BOTTOM, settings, cue.get(M.quotedContextId));
  const bare = cue.renamed('QuoteMusic').set(M.quotedVoiceDirection, undefined);
  let pieces = [bare.set(M.quotedMusicClef, undefined)];
  if (direction) {
    pieces = [
      inContext(BOTTOM, passingVoiceSettings(direction !== UP)),
      inCue(passingVoiceSettings(direction === UP)),
      ...pieces,
      inCue(oneVoiceSettings()),
      inContext(BOTTOM, oneVoiceSettings()),
    ];
  }
  return clef ? [setCueClef(cx, clef), sequential(pieces), unsetCueClef()] : pieces;
});

function iterateQuote(quote: Music): MusicIterator {
  const isFramed = quote.get(M.quotedVoiceDirection) || quote.get(M.quotedMusicClef);
  return isFramed ? framedCue(quote) : new QuoteIterator(quote);
}

function withoutCue(part: Music): Music {
  const isCue = part.name === 'QuoteMusic' && part.get(M.quotedContextId) === CUE_VOICE.id;
  return isCue ? (part.get(M.element) ?? part) : part;
}

export const QUOTATIONS: Notation = {
  name: 'quotes',
  words: WORDS,
  iterators: { QuoteMusic: iterateQuote },
  definitions: [
    define('musicQuotes', (cx) => cx.use(QUOTES_FOR_SCHEME)),
    syntaxFunction(
      'addQuote',
      'Records a voice under a name, to be quoted.',
      [T.string, musicType],
      T.void,
      addQuote,
    ),
    primitive('add-quotable', [T.string, musicType], T.void, addQuote),
    musicFunction(
      'quoteDuring',
      'Plays a recorded voice for the length of the music.',
      [T.string, musicType],
      quoting,
    ),
    musicFunction(
      'cueDuring',
      'Shows a recorded voice in small notes, above or below the music.',
      [T.string, T.direction, musicType],
      cueing,
    ),
    musicFunction(
      'cueDuringWithClef',
      'Shows a cue in a clef of its own.',
      [T.string, T.direction, T.string, musicType],
      (cx, name, direction, clef, own) =>
        cueing(cx, name, direction, own).set(M.quotedMusicClef, clef),
    ),
    musicFunction(
      'transposedCueDuring',
      'Shows a cue with a sounding middle C printed as the pitch.',
      [T.string, T.direction, pitchType, musicType],
      (cx, name, direction, pitch, own) =>
        cueing(cx, name, direction, own).set(M.quotedTransposition, pitch),
    ),
    musicFunction('killCues', 'Takes the cues out of music.', [musicType], (_cx, part) =>
      mapMusic(part, withoutCue),
    ),
  ],
  contexts: () => {
    const everything = assign(C.quotedEventTypes, ['StreamEvent']);
    const cued = assign(
      C.quotedCueEventTypes,
      CUE_EVENTS.map((name) => `${name}-event`),
    );
    return [
      { name: 'Score', operations: [everything, cued] },
      { name: 'Score', output: 'midi', operations: [everything] },
    ];
  },
};
