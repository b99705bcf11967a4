import { declareWords, grobType } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    DurationLineEvent: 'duration-line-event post-event event',
  },
  events: {
    'duration-line-event': 'music-event',
  },
  interfaces: ['duration-line-interface'],
  grobLinks: {
    /** The column of clefs and bar lines at the moment when a line ends. */
    signsBeforeEnd: grobType,
  },
  contextProperties: {
    endAtSkip: T.boolean,
    startAtNoteColumn: T.boolean,
    startAtSkip: T.boolean,
  },
});

export const { C, O } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'duration-lines': typeof WORDS;
  }
}
