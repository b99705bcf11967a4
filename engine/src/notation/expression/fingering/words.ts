import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    FingerGlideEvent: 'finger-glide-event post-event event',
    StrokeFingerEvent: 'post-event stroke-finger-event event',
  },
  events: {
    'finger-glide-event': 'span-event',
    'stroke-finger-event': 'music-event',
  },
  interfaces: [
    'finger-glide-interface',
    'finger-interface',
    'fingering-column-interface',
    'number-interface',
    'string-number-interface',
    'stroke-finger-interface',
  ],
  contextProperties: {
    fingeringOrientations: T.symbols,
    stringNumberOrientations: T.symbols,
    strokeFingerOrientations: T.symbols,
  },
  grobProperties: {
    digitNames: T.vector,
    numberType: T.symbol,
    snapRadius: T.number,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    fingering: typeof WORDS;
  }
}
