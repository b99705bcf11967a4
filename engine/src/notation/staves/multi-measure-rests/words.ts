import { declareWords } from '../../../interpret/index.ts';
import { neutrally } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['multi-measure-interface', 'multi-measure-rest-number-interface'],
  contextProperties: {
    restNumberThreshold: neutrally(T.number, 1),
  },
  grobProperties: {
    expandLimit: neutrally(T.integer, Infinity),
    maxSymbolSeparation: neutrally(T.number, Infinity),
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
