import { declareWords } from '../../../interpret/index.ts';
import { markupType, musicType } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  music: {
    FootnoteEvent: 'event footnote-event',
  },
  events: {
    'footnote-event': 'music-event',
  },
  musicProperties: {
    automaticallyNumbered: T.boolean,
    footnoteText: markupType,
  },
  grobProperties: {
    footnoteMusic: musicType,
    textAlignmentX: T.number,
    textAlignmentY: T.number,
    XAttachment: T.number,
    YAttachment: T.number,
  },
});

export const { M, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    footnotes: typeof WORDS;
  }
}
