import { unread } from '../../../music/index.ts';
import { declareWords, grobType } from '../../../interpret/index.ts';

export const WORDS = declareWords({
  music: {
    NoteGroupingEvent: 'post-event event note-grouping-event',
  },
  signs: {
    NoteGroupingEvent: '\\startGroup \\stopGroup',
  },
  events: {
    'note-grouping-event': 'music-event',
  },
  interfaces: ['horizontal-bracket-text-interface'],
  grobLinks: {
    bracketText: unread(grobType),
  },
});

export const { O } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'analysis-brackets': typeof WORDS;
  }
}
