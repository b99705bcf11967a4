import { declareWords } from '../../../interpret/index.ts';

export const WORDS = declareWords({
  interfaces: ['instrument-specific-markup-interface'],
});

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'text-scripts': typeof WORDS;
  }
}
