import { declareWords, grobType } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['note-collision-interface', 'rest-collision-interface'],
  grobProperties: {
    faMergeDirection: T.direction,
    faStyles: T.symbols,
    forceHshift: T.number,
    mergeDifferentlyDotted: T.boolean,
    mergeDifferentlyHeaded: T.boolean,
    preferDottedRight: T.boolean,
  },
  grobLinks: {
    restCollision: grobType,
  },
});

export const { O, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    collisions: typeof WORDS;
  }
}
