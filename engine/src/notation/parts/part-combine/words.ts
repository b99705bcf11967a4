import { declareWords } from '../../../interpret/index.ts';
import { markupType } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    SoloOneEvent: 'event part-combine-event solo-one-event',
    SoloTwoEvent: 'event part-combine-event solo-two-event',
    UnisonoEvent: 'event part-combine-event unisono-event',
  },
  events: {
    'part-combine-event': 'music-event',
    'solo-one-event': 'part-combine-event',
    'solo-two-event': 'part-combine-event',
    'unisono-event': 'part-combine-event',
  },
  contextProperties: {
    aDueText: markupType,
    partCombineForced: T.symbol,
    partCombineTextsOnNote: T.boolean,
    printPartCombineTexts: T.boolean,
    soloIIText: markupType,
    soloText: markupType,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'part-combine': typeof WORDS;
  }
}
