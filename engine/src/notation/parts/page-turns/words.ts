import { declareWords, lengthAsNumber } from '../../../interpret/index.ts';

export const WORDS = declareWords({
  contextProperties: {
    pageTurnMinimumRestLength: lengthAsNumber,
    pageTurnMinimumRepeatLength: lengthAsNumber,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'page-turns': typeof WORDS;
  }
}
