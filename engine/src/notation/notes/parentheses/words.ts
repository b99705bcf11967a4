import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  grobProperties: {
    parenthesisId: T.symbol,
  },
});

export const { P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    parentheses: typeof WORDS;
  }
}
