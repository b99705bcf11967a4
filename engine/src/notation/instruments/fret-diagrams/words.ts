import { declareWords } from '../../../interpret/index.ts';

export const WORDS = declareWords({
  interfaces: ['fret-diagram-interface'],
});

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'fret-diagrams': typeof WORDS;
  }
}
