import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['caesura-script-interface'],
  contextProperties: {
    breathMarkDefinitions: T.list,
    breathMarkType: T.symbol,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    breaths: typeof WORDS;
  }
}
