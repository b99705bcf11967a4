import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['staff-grouper-interface'],
  contextProperties: {
    hasAxisGroup: T.boolean,
    keepAliveInterfaces: T.symbols,
    topLevelAlignment: T.boolean,
  },
  grobProperties: {
    removeLayer: T.key,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'staff-spacing': typeof WORDS;
  }
}
