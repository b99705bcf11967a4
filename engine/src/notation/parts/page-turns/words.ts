import { declareWords } from '../../../interpret/index.ts';
import { momentType } from '../../../music/index.ts';

export const WORDS = declareWords({
  contextProperties: {
    minimumPageTurnLength: momentType,
    minimumRepeatLengthForPageTurn: momentType,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'page-turns': typeof WORDS;
  }
}
