import { declareWords } from '../../../interpret/index.ts';

export const WORDS = declareWords({
  interfaces: [
    'pitched-trill-interface',
    'trill-pitch-accidental-interface',
    'trill-spanner-interface',
  ],
});

declare module '../../../music/index.ts' {
  interface Vocabulary {
    trills: typeof WORDS;
  }
}
