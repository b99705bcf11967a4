import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    ArpeggioEvent: 'post-event arpeggio-event event',
    ChordSlurEvent: 'post-event chord-slur-event event',
    NonArpeggiatoEvent: 'post-event non-arpeggiato-event event',
  },
  signs: {
    ArpeggioEvent: '\\arpeggio',
    ChordSlurEvent: '\\chordSlur',
    NonArpeggiatoEvent: '\\nonArpeggiato',
  },
  events: {
    'arpeggio-event': 'music-event',
    'chord-slur-event': 'music-event',
    'non-arpeggiato-event': 'music-event',
  },
  interfaces: ['arpeggio-interface', 'chord-bracket-interface', 'chord-slur-interface'],
  contextProperties: {
    connectArpeggios: T.boolean,
    connectChordBrackets: T.boolean,
    connectChordSlurs: T.boolean,
  },
  grobProperties: {
    arpeggioDirection: T.direction,
    protrusion: T.number,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    arpeggios: typeof WORDS;
  }
}
