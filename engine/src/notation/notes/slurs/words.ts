import { declareWords, grobArrayType } from '../../../interpret/index.ts';
import { unread } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['slur-interface'],
  contextProperties: {
    doubleSlurs: T.boolean,
  },
  grobProperties: {
    dashDefinition: T.pair,
    eccentricity: T.number,
    spannerId: unread(T.key),
  },
  grobLinks: {
    encompassObjects: grobArrayType,
  },
});

export const { C, O, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    slurs: typeof WORDS;
  }
}
