import { declareWords } from '../../../interpret/index.ts';

export const WORDS = declareWords({
  music: {
    ClusterNoteEvent: 'cluster-note-event melodic-event rhythmic-event event',
  },
  events: {
    'cluster-note-event': 'melodic-event',
  },
  interfaces: ['cluster-beacon-interface', 'cluster-interface'],
});

declare module '../../../music/index.ts' {
  interface Vocabulary {
    clusters: typeof WORDS;
  }
}
