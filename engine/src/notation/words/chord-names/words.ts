import { declareWords } from '../../../interpret/index.ts';
import { markupType } from '../../../music/index.ts';
import { T } from '../../../scheme/index.ts';

export const WORDS = declareWords({
  contextProperties: {
    additionalPitchPrefix: T.string,
    chordNameExceptions: T.list,
    chordNameFunction: T.procedure,
    chordNameLowercaseMinor: T.boolean,
    chordNameSeparator: markupType,
    chordNoteNamer: T.procedure,
    chordPrefixSpacer: T.number,
    chordRootNamer: T.procedure,
    lastChord: markupType,
    majorSevenSymbol: markupType,
    minorChordModifier: markupType,
    noChordSymbol: markupType,
    slashChordSeparator: markupType,
  },
});

export const { C } = WORDS;

declare module '../../../music/index.ts' {
  interface Vocabulary {
    'chord-names': typeof WORDS;
  }
}
