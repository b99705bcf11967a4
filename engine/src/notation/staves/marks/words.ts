import { declareWords } from '../../../interpret/index.ts';
import { markupType, neutrally } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: [
    'coda-mark-interface',
    'jump-script-interface',
    'mark-interface',
    'metronome-mark-interface',
    'rehearsal-mark-interface',
    'section-label-interface',
    'segno-mark-interface',
    'text-mark-interface',
  ],
  contextProperties: {
    codaMarkCount: T.index,
    dalSegnoTextFormatter: T.procedure,
    finalFineTextVisibility: T.boolean,
    fineText: markupType,
    metronomeMarkFormatter: T.procedure,
    rehearsalMark: neutrally(T.integer, 1),
    segnoMarkCount: T.index,
    tempoCountPrecision: T.rational,
    tempoHideNote: T.boolean,
  },
  grobProperties: {
    flagStyle: T.symbol,
    nonBreakAlignSymbols: T.symbols,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    marks: typeof WORDS;
  }
}
