import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['accidental-placement-interface', 'accidental-suggestion-interface'],
  contextProperties: {
    accidentalGrouping: T.symbol,
    harmonicAccidentals: T.boolean,
    nullAccidentals: T.boolean,
    suggestAccidentals: T.booleanOrSymbol,
  },
  grobProperties: {
    accidentalGrobs: T.list,
    hideTiedAccidentalAfterBreak: T.boolean,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    accidentals: typeof WORDS;
  }
}
