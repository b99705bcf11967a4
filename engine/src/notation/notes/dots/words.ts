import { stencilType } from '../../../drawing/index.ts';
import { declareWords, grobArrayType } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['dot-column-interface', 'dots-interface'],
  grobProperties: {
    chordDotsLimit: T.integer,
    dotStencil: stencilType,
  },
  grobLinks: {
    dots: grobArrayType,
  },
});

export const { O, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    dots: typeof WORDS;
  }
}
