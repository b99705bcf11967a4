import { declareWords } from '../../../interpret/index.ts';
import { unread } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['tab-note-head-interface'],
  contextProperties: {
    additionalBassStrings: T.list,
    defaultStrings: T.list,
    fretLabels: T.list,
    handleNegativeFrets: T.symbol,
    highStringOne: unread(T.boolean),
    maximumFretStretch: T.number,
    minimumFret: T.number,
    noteToFretFunction: T.procedure,
    restrainOpenStrings: T.boolean,
    stringOneTopmost: T.boolean,
    tabFullNotation: T.boolean,
    tablatureFormat: T.procedure,
    tabStaffLineLayoutFunction: T.procedure,
  },
  grobProperties: {
    /** Its ties are drawn, so it is shown even if it is tied. */
    isInFullNotation: T.boolean,
    spanStart: T.boolean,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    tablature: typeof WORDS;
  }
}
