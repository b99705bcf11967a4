import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: [
    'bar-number-interface',
    'centered-bar-number-interface',
    'centered-bar-number-line-spanner-interface',
  ],
  contextProperties: {
    barNumberFormatter: T.procedure,
    barNumberVisibility: T.procedure,
    centerBarNumbers: T.boolean,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'bar-numbers': typeof WORDS;
  }
}
