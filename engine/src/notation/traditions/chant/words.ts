import { declareWords } from '../../../interpret/index.ts';

export const WORDS = declareWords({
  music: {
    EpisemaEvent: 'post-event span-event event episema-event',
  },
  events: {
    'episema-event': 'span-event',
  },
  interfaces: ['episema-interface'],
});

declare module '../../../music/index.ts' {
  interface Vocabulary {
    chant: typeof WORDS;
  }
}
