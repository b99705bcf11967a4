import { declareWords } from '../../../interpret/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  interfaces: ['note-name-interface'],
  contextProperties: {
    noteNameFunction: T.procedure,
    noteNameSeparator: T.string,
    printAccidentalNames: T.booleanOrSymbol,
    printNotesLanguage: T.string,
    printOctaveNames: T.booleanOrSymbol,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'note-names': typeof WORDS;
  }
}
