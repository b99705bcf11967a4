import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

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
  grobProperties: { leftDownStem: T.boolean, rightDownStem: T.boolean, rightUpStem: T.boolean },
});

export const { P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    ligatures: typeof WORDS;
  }
}
