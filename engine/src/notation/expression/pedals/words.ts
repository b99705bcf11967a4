import { declareWords, grobType } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: [
    'piano-pedal-bracket-interface',
    'piano-pedal-interface',
    'piano-pedal-script-interface',
  ],
  contextProperties: {
    pedalSostenutoStrings: T.list,
    pedalSostenutoStyle: T.symbol,
    pedalSustainStrings: T.list,
    pedalSustainStyle: T.symbol,
    pedalUnaCordaStrings: T.list,
    pedalUnaCordaStyle: T.symbol,
  },
  grobLinks: {
    pedalText: grobType,
  },
});

export const { C, O } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    pedals: typeof WORDS;
  }
}
