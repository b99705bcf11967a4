import { declareWords } from '../../../interpret/index.ts';
import { markupType } from '../../../music/index.ts';

export const WORDS = declareWords({
  interfaces: ['system-start-text-interface'],
  contextProperties: {
    instrumentCueName: markupType,
    shortVocalName: markupType,
    vocalName: markupType,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'instrument-names': typeof WORDS;
  }
}
