import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  contextProperties: {
    systemStartDelimiter: T.symbol,
    systemStartDelimiterHierarchy: T.pair,
  },
  grobProperties: {
    collapseHeight: T.number,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'system-start': typeof WORDS;
  }
}
