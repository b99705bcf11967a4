import { declareWords } from '../../../interpret/index.ts';

export const WORDS = declareWords({
  music: {
    AnnotateOutputEvent: 'event annotate-output-event post-event',
  },
  events: {
    'annotate-output-event': 'music-event',
  },
});

declare module '../../../music/index.ts' {
  interface Vocabulary {
    balloons: typeof WORDS;
  }
}
