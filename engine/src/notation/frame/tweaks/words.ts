import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    SpanEvent: 'event',
  },
  contextProperties: {
    magnifyStaffValue: T.number,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    tweaks: typeof WORDS;
  }
}
