import { declareWords, lengthType } from '../../../interpret/index.ts';

export const WORDS = declareWords({
  interfaces: ['grid-line-interface', 'grid-point-interface'],
  contextProperties: {
    gridInterval: lengthType,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'grid-lines': typeof WORDS;
  }
}
