import { declareWords } from '../../../interpret/index.ts';

import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['bar-line-interface', 'span-bar-interface'],
  contextProperties: {
    printInitialRepeatBar: T.boolean,
  },
  grobProperties: {
    rightJustified: T.boolean,
    shortBarExtent: T.interval,
    glyphRight: T.string,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'bar-lines': typeof WORDS;
  }
}
