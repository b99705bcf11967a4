import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  musicProperties: {
    quotedContextId: T.string,
    quotedContextType: T.symbol,
  },
  contextProperties: {
    quotedCueEventTypes: T.symbols,
    quotedEventTypes: T.symbols,
  },
});

export const { C, M } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    quotes: typeof WORDS;
  }
}
