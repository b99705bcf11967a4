import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['time-signature-interface'],
  contextProperties: {
    initialTimeSignatureVisibility: T.vector,
  },
  grobProperties: {
    fraction: T.fraction,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'time-signatures': typeof WORDS;
  }
}
