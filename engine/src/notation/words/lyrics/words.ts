import { contextType, declareWords } from '../../../interpret/index.ts';
import { markupType } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    VowelTransitionEvent: 'post-event vowel-transition-event event',
  },
  events: {
    'vowel-transition-event': 'music-event',
  },
  interfaces: [
    'lyric-extender-interface',
    'lyric-hyphen-interface',
    'lyric-interface',
    'lyric-repeat-count-interface',
    'lyric-space-interface',
    'lyric-syllable-interface',
    'stanza-number-interface',
  ],
  contextProperties: {
    associatedVoice: T.string,
    associatedVoiceContext: contextType,
    associatedVoiceType: T.symbol,
    autoExtenders: T.boolean,
    extendersOverRests: T.boolean,
    ignoreMelismata: T.boolean,
    includeGraceNotes: T.boolean,
    lyricMelismaAlignment: T.number,
    lyricRepeatCountFormatter: T.procedure,
    melismaBusy: T.boolean,
    melismaBusyProperties: T.symbols,
    searchForVoice: T.boolean,
    stanza: markupType,
  },
  grobProperties: {
    leftPadding: T.number,
    removeShortAutoextender: T.boolean,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    lyrics: typeof WORDS;
  }
}
