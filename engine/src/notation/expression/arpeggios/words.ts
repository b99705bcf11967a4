import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    ArpeggioEvent: 'post-event arpeggio-event event',
  },
  signs: {
    ArpeggioEvent: '\\arpeggio',
  },
  events: {
    'arpeggio-event': 'music-event',
  },
  interfaces: ['arpeggio-interface'],
  contextProperties: {
    connectArpeggios: T.boolean,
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
