import { declareWords } from '../../../interpret/index.ts';

export const WORDS = declareWords({
  music: { OptionalMaterialEvent: 'optional-material-event span-event event' },
  events: { 'optional-material-event': 'span-event' },
  interfaces: ['optional-material-bracket-interface'],
});

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'optional-material': typeof WORDS;
  }
}
