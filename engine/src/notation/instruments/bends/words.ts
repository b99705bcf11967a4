import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    BendSpanEvent: 'bend-span-event post-event span-event event',
  },
  events: {
    'bend-span-event': 'span-event',
  },
  grobProperties: {
    /** It is left out of bends only because its string is open. */
    ringsOpen: T.boolean,
    bendMe: T.boolean,
  },
});

export const { P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    bends: typeof WORDS;
  }
}
