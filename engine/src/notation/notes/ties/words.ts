import { declareWords, grobArrayType } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: [
    'semi-tie-column-interface',
    'semi-tie-interface',
    'tie-column-interface',
    'tie-interface',
  ],
  grobProperties: {
    headDirection: T.direction,
    tieConfiguration: T.list,
  },
  grobLinks: {
    ties: grobArrayType,
  },
});

export const { O, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    ties: typeof WORDS;
  }
}
