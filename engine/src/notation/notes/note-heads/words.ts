import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['gregorian-ligature-interface', 'ligature-head-interface'],
  musicProperties: {
    pitchApproximate: T.boolean,
  },
  contextProperties: {
    shapeNoteStyles: T.vector,
  },
  grobProperties: {
    noteNames: T.vector,
  },
});

export const { C, M, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'note-heads': typeof WORDS;
  }
}
