import { declareWords } from '../../../interpret/index.ts';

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
});

declare module '../../../music/index.ts' {
  interface Vocabulary {
    columns: typeof WORDS;
  }
}
