import { declareWords } from '../../../interpret/index.ts';
import { momentType } from '../../../music/index.ts';

export const WORDS = declareWords({
  interfaces: ['grid-line-interface', 'grid-point-interface'],
  contextProperties: {
    gridInterval: momentType,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'grid-lines': typeof WORDS;
  }
}
