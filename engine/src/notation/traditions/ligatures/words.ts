import { declareWords } from '../../../interpret/index.ts';

export const WORDS = declareWords({
  music: {
    PesOrFlexaEvent: 'pes-or-flexa-event event',
  },
  signs: {
    PesOrFlexaEvent: '\\~',
  },
  events: {
    'pes-or-flexa-event': 'music-event',
  },
  interfaces: ['kievan-ligature-interface'],
  grobProperties: {},
});

export const { P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    ligatures: typeof WORDS;
  }
}
