import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    StaffHighlightEvent: 'staff-highlight-event span-event event',
  },
  events: {
    'staff-highlight-event': 'span-event',
  },
  interfaces: ['staff-highlight-interface'],
  musicProperties: {
    color: T.color,
  },
  grobProperties: {
    boundPrefatoryPaddings: T.interval,
  },
});

export const { M, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    staff: typeof WORDS;
  }
}
