import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['control-point-interface', 'control-polygon-interface'],
  grobProperties: {
    extroversion: T.number,
    filled: T.boolean,
    showControlPoints: T.boolean,
  },
});

export const { P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'control-points': typeof WORDS;
  }
}
