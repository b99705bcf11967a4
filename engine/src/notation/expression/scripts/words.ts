import { declareWords, grobType } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['script-column-interface'],
  contextProperties: {
    scriptDefinitions: T.list,
  },
  grobProperties: {
    scriptStencil: T.pair,
    sideRelativeDirection: T.direction,
    towardStemShift: T.number,
    towardStemShiftInColumn: T.number,
  },
  grobLinks: {
    scriptColumn: grobType,
  },
});

export const { C, O, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    scripts: typeof WORDS;
  }
}
