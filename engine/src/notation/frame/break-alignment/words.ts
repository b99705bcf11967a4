import { declareWords } from '../../../interpret/index.ts';

export const WORDS = declareWords({
  interfaces: ['break-alignment-interface'],
});

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'break-alignment': typeof WORDS;
  }
}
