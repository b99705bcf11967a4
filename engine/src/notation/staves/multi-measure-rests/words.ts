import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['multi-measure-interface', 'multi-measure-rest-number-interface'],
  contextProperties: {
    restNumberThreshold: T.number,
  },
  grobProperties: {
    expandLimit: T.integer,
    maxSymbolSeparation: T.number,
    roundUpExceptions: T.list,
    roundUpToLongerRest: T.boolean,
    spaceIncrement: T.number,
    usableDurationLogs: T.numbers,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'multi-measure-rests': typeof WORDS;
  }
}
