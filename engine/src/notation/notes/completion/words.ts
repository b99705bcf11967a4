import { declareWords, lengthType } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  contextProperties: {
    completionFactor: T.any,
    completionUnit: lengthType,
    restCompletionBusy: T.boolean,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    completion: typeof WORDS;
  }
}
