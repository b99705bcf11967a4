import { declareWords, grobArrayType } from '../../../interpret/index.ts';
import { unread } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['chord-square-interface', 'grid-chord-name-interface'],
  grobProperties: {
    measureDivision: T.numbers,
    measureDivisionChordPlacementAlist: T.list,
    measureDivisionLinesAlist: T.list,
  },
  grobLinks: {
    chordNames: unread(grobArrayType),
  },
});

export const { O, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'chord-grids': typeof WORDS;
  }
}
