import { START, STOP } from '../../../base/index.ts';
import type { Notation } from '../../../interpret/index.ts';
import { command, spanEvent } from '../../../music/index.ts';
import { COUNTER_ENGRAVER, MeasureCounter } from './counters.ts';
import { GROUPING_ENGRAVER, MeasureGrouping } from './grouping.ts';
import { MeasureSpanner, SPANNER_ENGRAVER } from './spanners.ts';
import { WORDS } from './words.ts';

export const MEASURES: Notation = {
  name: 'measures',
  words: WORDS,
  grobs: [MeasureCounter, MeasureSpanner, MeasureGrouping],
  engravers: [COUNTER_ENGRAVER, SPANNER_ENGRAVER, GROUPING_ENGRAVER],
  definitions: [
    command('startMeasureCount', () => spanEvent('MeasureCounterEvent', START)),
    command('stopMeasureCount', () => spanEvent('MeasureCounterEvent', STOP)),
    command('startMeasureSpanner', () => spanEvent('MeasureSpannerEvent', START)),
    command('stopMeasureSpanner', () => spanEvent('MeasureSpannerEvent', STOP)),
  ],
};
