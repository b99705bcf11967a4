import { stencilType } from '../../../drawing/index.ts';
import { declareWords } from '../../../interpret/index.ts';
import { metreType } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['time-signature-interface'],
  contextProperties: {
    initialTimeSignatureVisibility: T.vector,
  },
  grobProperties: {
    denominatorStyle: T.symbol,
    fraction: T.fraction,
    nestedFractionMixed: T.boolean,
    nestedFractionOrientation: T.symbol,
    nestedFractionRelativeFontSize: T.number,
    noteDotsDirection: T.direction,
    noteFlagStyle: T.symbol,
    noteHeadStyle: T.symbol,
    noteStaffPosition: T.number,
    senzaMisuraStencil: stencilType,
    timeSignature: metreType,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'time-signatures': typeof WORDS;
  }
}
