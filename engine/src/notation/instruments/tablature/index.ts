import { type Notation, assign } from '../../../interpret/index.ts';
import {
  command,
  expandRepeatChords,
  musicFunction,
  musicType,
  repeatedEventTypes,
  syntaxFunction,
} from '../../../music/index.ts';
import { T, machineOf, optional, symbols } from '../../../scheme/index.ts';
import { TAB_ENGRAVERS } from './engravers.ts';
import { FRET_NUMBERS, STRING_POSITION, TAB_FORMATS } from './formats.ts';
import { DETERMINE_FRETS } from './fret-function.ts';
import { HARMONIC_COMMANDS } from './harmonics.ts';
import { fullNotation, plainTablature, splitTiedNotes } from './styles.ts';
import { TAB_NOTE_HEAD, printFretOrCross, tabGlyphName } from './tab-head.ts';
import { TUNING_DEFINITIONS, tuningOf } from './tunings.ts';
import { C, WORDS } from './words.ts';
import * as staffCallbacks from './staff-callbacks.ts';

export { FrettingEngraver, diagramKey } from './fret-function.ts';
export { hideHead } from './tab-head.ts';
export { type TuningName, chordPitches, tuningOf } from './tunings.ts';

const STRINGS_AND_FINGERS = ['string-number-event', 'fingering-event'];

const CHORD_REPEAT_COMMANDS = [
  musicFunction(
    'tabChordRepeats',
    'Writes out each `q` with the string numbers and fingers of its chord.',
    [optional(T.symbols, []), musicType],
    (cx, types, chords) =>
      expandRepeatChords(cx, chords, [...STRINGS_AND_FINGERS, ...types, ...repeatedEventTypes(cx)]),
  ),
  syntaxFunction(
    'tabChordRepetition',
    'Makes every later `q` keep the string numbers and fingers of its chord.',
    [],
    T.void,
    (cx) =>
      void machineOf(cx).module.define('$chord-repeat-events', symbols(...STRINGS_AND_FINGERS)),
  ),
];

export const TABLATURE: Notation = {
  name: 'tablature',
  words: WORDS,
  grobs: [TAB_NOTE_HEAD],
  engravers: TAB_ENGRAVERS,
  definitions: [
    DETERMINE_FRETS,
    printFretOrCross,
    tabGlyphName,
    ...Object.values(staffCallbacks),
    ...TAB_FORMATS,
    ...TUNING_DEFINITIONS,
    ...HARMONIC_COMMANDS,
    ...CHORD_REPEAT_COMMANDS,
    command('tabFullNotation', fullNotation),
    command('showSplitTiedTabNotes', () => splitTiedNotes(true)),
    command('hideSplitTiedTabNotes', () => splitTiedNotes(false)),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.highStringOne, true),
        assign(C.noteToFretFunction, DETERMINE_FRETS),
        assign(C.predefinedDiagramTable, false),
        assign(C.stringOneTopmost, true),
        assign(C.stringTunings, tuningOf('guitar')),
        assign(C.tablatureFormat, FRET_NUMBERS),
        assign(C.tabStaffLineLayoutFunction, STRING_POSITION),
      ],
    },
    ...['TabStaff', 'FretBoards'].map((name) => ({
      name,
      operations: [
        assign(C.handleNegativeFrets, 'recalculate'),
        assign(C.restrainOpenStrings, false),
      ],
    })),
    { name: 'TabStaff', operations: plainTablature() },
  ],
};
