import { type Compilation, byDialect } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import { type Notation, P, assign, push } from '../../../interpret/index.ts';
import { type Music, command, sequential, setProperty } from '../../../music/index.ts';
import { type Primitive } from '../../../scheme/index.ts';
import { CHORD_ENGRAVERS, CHORD_NAME } from './engravers.ts';
import { EXCEPTION_DEFINITIONS, standardExceptions, triangleMarkup } from './exceptions.ts';
import { IGNATZEK_NAMES } from './naming.ts';
import {
  ENGLISH_NAMER,
  GERMAN_BASS_NAMER,
  INPUT_NAMER,
  ROOT_NAME_DEFINITIONS,
  germanRootNamer,
  syllableRootNamer,
} from './root-names.ts';
import { C, WORDS } from './words.ts';

export { chordSymbolDefaults } from './engravers.ts';

function germanChords(dropsFlat: boolean): Music {
  return sequential([
    setProperty('Bottom', C.chordRootNamer, germanRootNamer(dropsFlat)),
    setProperty('Bottom', C.chordNoteNamer, GERMAN_BASS_NAMER),
  ]);
}

function chordsNamedBy(namer: Primitive, spacer: number, namesBass: boolean): Music {
  return sequential([
    setProperty('Bottom', C.chordRootNamer, namer),
    ...(namesBass ? [setProperty('Bottom', C.chordNoteNamer, namer)] : []),
    setProperty('Bottom', C.chordPrefixSpacer, spacer),
  ]);
}

/** Otherwise the bass is named as the root is, unless a file says how. */
const hasBassNamer = byDialect({ '2.24': false, '2.26': true });

function syllableChords(cx: Compilation, isFrench: boolean): Music {
  return chordsNamedBy(syllableRootNamer(isFrench), 0.4, hasBassNamer(cx));
}

export const CHORD_NAMES: Notation = {
  name: 'chord-names',
  words: WORDS,
  grobs: [CHORD_NAME],
  engravers: CHORD_ENGRAVERS,
  definitions: [
    IGNATZEK_NAMES,
    ...ROOT_NAME_DEFINITIONS,
    ...EXCEPTION_DEFINITIONS,
    command('germanChords', () => germanChords(true)),
    command('semiGermanChords', () => germanChords(false)),
    command('italianChords', (cx) => syllableChords(cx, false)),
    command('englishChords', () => chordsNamedBy(ENGLISH_NAMER, 0, true)),
    command('frenchChords', (cx) => syllableChords(cx, true)),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.chordNameFunction, IGNATZEK_NAMES),
        assign(C.chordRootNamer, INPUT_NAMER),
        assign(C.chordNameExceptions, standardExceptions(true)),
        assign(C.chordNameLowercaseMinor, false),
        assign(C.chordNameSeparator, markup.hspace.of(0.5)),
        assign(C.chordPrefixSpacer, 0),
        assign(C.additionalPitchPrefix, ''),
        assign(C.majorSevenSymbol, triangleMarkup(false)),
        assign(C.minorChordModifier, 'm'),
        assign(C.noChordSymbol, 'N.C.'),
        assign(C.slashChordSeparator, '/'),
      ],
    },
    {
      name: 'Score',
      dialect: '2.26',
      operations: [
        assign(C.chordRootNamer, ENGLISH_NAMER),
        assign(C.chordNoteNamer, ENGLISH_NAMER),
        assign(C.chordNameExceptions, standardExceptions(false)),
        assign(C.additionalPitchPrefix, 'add'),
      ],
    },
    { name: 'ChordNames', operations: [push('Parentheses', P.fontSize, 1.5)] },
  ],
};
