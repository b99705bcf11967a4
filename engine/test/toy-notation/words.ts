import { declareWords } from '../../src/interpret/index.ts';
import { T } from '../../src/scheme/index.ts';

export const WORDS = declareWords({
  music: { SighEvent: 'post-event sigh-event event' },
  signs: { SighEvent: '\\sigh' },
  events: { 'sigh-event': 'music-event' },
  interfaces: ['sigh-interface'],
  contextProperties: { sighsAreShown: T.boolean },
  grobProperties: { sighLength: T.number },
});

export const { C, P } = WORDS;

declare module '../../src/music/index.ts' {
  interface Vocabulary {
    sighs: typeof WORDS;
  }
}
