import { declareWords, grobArrayType, grobType, lengthType } from '../../../interpret/index.ts';
import { neutrally } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['tuplet-number-interface'],
  contextProperties: {
    tupletFullLength: T.boolean,
    tupletFullLengthNote: T.boolean,
    tupletSpannerDuration: lengthType,
  },
  grobProperties: {
    maxSlopeFactor: neutrally(T.number, Infinity),
    spanAllNoteHeads: T.boolean,
    avoidScripts: T.boolean,
    edgeText: T.pair,
    fullLengthPadding: T.number,
    fullLengthToExtent: T.boolean,
    kneeToBeam: T.boolean,
    visibleOverNoteHeads: T.boolean,
  },
  grobLinks: {
    tupletNumber: grobType,
    tuplets: grobArrayType,
  },
});

export const { C, O, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    tuplets: typeof WORDS;
  }
}
