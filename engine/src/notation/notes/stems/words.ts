import { declareWords, grobType } from '../../../interpret/index.ts';
import { neutrally } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['flag-interface', 'melody-spanner-interface', 'stem-tremolo-interface'],
  contextProperties: {
    stemLeftBeamCount: T.integer,
    stemRightBeamCount: T.integer,
    suspendMelodyDecisions: T.boolean,
  },
  grobProperties: {
    flagCount: neutrally(T.number, 1),
    knee: T.boolean,
  },
  grobLinks: {
    melodySpanner: grobType,
    tremoloFlag: grobType,
  },
});

export const { C, O, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    stems: typeof WORDS;
  }
}
