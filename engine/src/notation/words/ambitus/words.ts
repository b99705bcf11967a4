import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['ambitus-interface'],
  grobProperties: {
    maximumGap: T.number,
  },
});

export const { P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    ambitus: typeof WORDS;
  }
}
