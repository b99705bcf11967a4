import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    PageBreakEvent: 'break-event page-break-event event',
  },
  events: {
    'page-break-event': 'break-event',
  },
  interfaces: [
    'musical-paper-column-interface',
    'non-musical-paper-column-interface',
    'paper-column-interface',
    'spaceable-grob-interface',
  ],
  grobProperties: {
    breakVisibilityPassageDefault: T.vector,
    breakVisibilityPassageEnd: T.vector,
    breakVisibilityPassageStart: T.vector,
    passageDirection: T.direction,
  },
});

export const { P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    columns: typeof WORDS;
  }
}
