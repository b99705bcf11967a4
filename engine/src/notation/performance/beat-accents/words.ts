import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  contextProperties: {
    barExtraVelocity: T.integer,
    beatExtraVelocity: T.integer,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'beat-accents': typeof WORDS;
  }
}
