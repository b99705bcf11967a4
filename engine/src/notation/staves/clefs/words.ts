import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['clef-interface', 'clef-modifier-interface'],
  contextProperties: {
    clefTranspositionFormatter: T.procedure,
    clefTranspositionStyle: T.symbol,
    cueClefGlyph: T.string,
    cueClefPosition: T.number,
    cueClefTransposition: T.integer,
    cueClefTranspositionFormatter: T.procedure,
    cueClefTranspositionStyle: T.symbol,
    explicitClefVisibility: T.vector,
    explicitCueClefVisibility: T.vector,
    firstClef: T.boolean,
    forceClef: T.boolean,
  },
  grobProperties: {
    clefAlignments: T.list,
    fullSizeChange: T.boolean,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    clefs: typeof WORDS;
  }
}
