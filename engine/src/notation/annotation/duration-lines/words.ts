import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    DurationLineEvent: 'duration-line-event post-event event',
  },
  events: {
    'duration-line-event': 'music-event',
  },
  interfaces: ['duration-line-interface'],
  contextProperties: {
    endAtSkip: T.boolean,
    startAtNoteColumn: T.boolean,
    startAtSkip: T.boolean,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'duration-lines': typeof WORDS;
  }
}
