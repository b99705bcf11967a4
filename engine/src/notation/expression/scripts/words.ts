import { declareWords, grobType } from '../../../interpret/index.ts';
import { neutrally } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['script-column-interface'],
  contextProperties: {
    scriptDefinitions: T.list,
    toeHeelStyle: T.symbol,
  },
  grobProperties: {
    scriptStencil: T.pair,
    sideRelativeDirection: neutrally(T.direction, 1),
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
