import { declareWords } from '../../../interpret/index.ts';
import { markupType, unread } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['ottava-bracket-interface'],
  contextProperties: {
    ottavaStartNow: unread(T.boolean),
    ottavation: markupType,
    ottavationMarkups: T.list,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    ottava: typeof WORDS;
  }
}
