import { declareWords } from '../../../interpret/index.ts';
import { unread } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    BendAfterEvent: 'post-event bend-after-event event',
  },
  events: {
    'bend-after-event': 'music-event',
  },
  interfaces: ['bend-after-interface', 'glissando-interface'],
  musicProperties: {
    deltaStep: T.number,
  },
  contextProperties: {
    followVoice: T.boolean,
    glissandoMap: T.list,
  },
  grobProperties: {
    deltaPosition: T.number,
    glissandoIndex: unread(T.integer),
    glissandoSkip: T.boolean,
  },
});

export const { C, M, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    glissandi: typeof WORDS;
  }
}
