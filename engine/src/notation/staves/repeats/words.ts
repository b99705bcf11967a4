import { declareWords, grobArrayType, lengthType } from '../../../interpret/index.ts';
import { momentType, neutrally } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    DoublePercentEvent: 'event double-percent-event rhythmic-event',
    PercentEvent: 'event percent-event rhythmic-event',
    RepeatSlashEvent: 'event repeat-slash-event rhythmic-event',
  },
  events: {
    'double-percent-event': 'rhythmic-event',
    'percent-event': 'music-event',
    'repeat-slash-event': 'rhythmic-event',
  },
  interfaces: ['percent-repeat-interface', 'volta-bracket-interface', 'volta-interface'],
  musicProperties: {
    slashCount: T.integer,
    voltaDepth: neutrally(T.index, 1),
  },
  contextProperties: {
    alternativeRestores: T.symbols,
    countPercentRepeats: T.boolean,
    printTrivialVoltaRepeats: T.boolean,
    repeatCountVisibility: T.procedure,
    voltaSpannerDuration: lengthType,
  },
  grobProperties: {
    dotNegativeKern: T.number,
    musicalLength: momentType,
    rangeCollapseThreshold: T.index,
    slashNegativeKern: T.number,
    voltaNumberOffset: T.point,
  },
  grobLinks: {
    bars: grobArrayType,
  },
});

export const { C, M, O, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    repeats: typeof WORDS;
  }
}
