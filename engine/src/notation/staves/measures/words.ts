import { declareWords } from '../../../interpret/index.ts';
import { markupType, neutrally } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    MeasureCounterEvent: 'measure-counter-event span-event event',
    MeasureSpannerEvent: 'measure-spanner-event span-event event',
  },
  events: {
    'measure-counter-event': 'span-event',
    'measure-spanner-event': 'span-event',
  },
  interfaces: [
    'measure-counter-interface',
    'measure-grouping-interface',
    'measure-spanner-interface',
  ],
  grobProperties: {
    countFrom: neutrally(T.integer, 1),
    leftNumberText: markupType,
    numberRangeSeparator: markupType,
    rightNumberText: markupType,
  },
});

export const { P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    measures: typeof WORDS;
  }
}
