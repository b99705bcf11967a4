import { declareWords } from '../../../interpret/index.ts';
import { neutrally } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    InitialContextMusic: 'initial-context-music',
    SpanEvent: 'event',
  },
  contextProperties: {
    magnifyStaffValue: neutrally(T.number, 1),
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    tweaks: typeof WORDS;
  }
}
