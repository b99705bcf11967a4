import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['ledger-line-spanner-interface'],
  grobProperties: {
    minimumLengthFraction: T.number,
  },
});

export const { P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'ledger-lines': typeof WORDS;
  }
}
