import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['key-cancellation-interface', 'key-signature-interface'],
  contextProperties: {
    createKeyOnClefChange: T.boolean,
    explicitKeySignatureVisibility: T.vector,
    lastKeyAlterations: T.list,
  },
  grobProperties: {
    alterationAlist: T.list,
    c0Position: T.integer,
    flatPositions: T.list,
    sharpPositions: T.list,
  },
});

export const { C, P } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    keys: typeof WORDS;
  }
}
