import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['custos-interface', 'signum-repetitionis-interface'],
  grobProperties: {
    neutralPosition: T.number,
  },
});

export const { P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'early-music': typeof WORDS;
  }
}
