import { type Compilation, Slot } from '../../../base/index.ts';
import { C, type Notation, P, assign, push } from '../../../interpret/index.ts';
import {
  M,
  type Music,
  Pitch,
  inContext,
  music,
  musicFunction,
  pitchType,
  setProperty,
  simultaneous,
  syntaxFunction,
} from '../../../music/index.ts';
import { Pair, type Scm, T, as } from '../../../scheme/index.ts';
import { INSTRUMENT_ENGRAVERS } from './engravers.ts';
import { InstrumentName, InstrumentSwitch } from './grobs.ts';
import { WORDS } from './words.ts';

export { printInstrumentName } from './grobs.ts';

/** The staff's settings for each instrument that a file has defined. */
const INSTRUMENTS = new Slot(() => new Map<string, readonly Scm[]>());

/** These do not take over the name of the group that they are in. */
const NAMED_CONTEXTS = [
  'Staff',
  'RhythmicStaff',
  'DrumStaff',
  'TabStaff',
  'Lyrics',
  'StaffGroup',
  'ChoirStaff',
  'GrandStaff',
  'PianoStaff',
  'FretBoards',
];

function switchTo(cx: Compilation, name: string): Music {
  const settings = cx.use(INSTRUMENTS).get(name);
  if (!settings) cx.diagnostics.warning(`No such instrument: ${name}`, cx.location);
  const changes = (settings ?? [])
    .filter((setting) => setting instanceof Pair)
    .map(({ car, cdr }) => music('PropertySet', M.value.is(cdr)).set(M.symbol, as(T.symbol, car)));
  return inContext('Staff', simultaneous(changes));
}

export const INSTRUMENT_NAMES: Notation = {
  name: 'instrument-names',
  words: WORDS,
  grobs: [InstrumentName, InstrumentSwitch],
  engravers: INSTRUMENT_ENGRAVERS,
  definitions: [
    musicFunction(
      'transposition',
      'States the pitch that sounds when middle C is played.',
      [pitchType],
      (_cx, pitch) => setProperty('Staff', C.instrumentTransposition, pitch),
    ),
    syntaxFunction(
      'addInstrumentDefinition',
      'Names a set of settings for `\\instrumentSwitch`.',
      [T.string, T.array],
      T.void,
      (cx, name, settings) => void cx.use(INSTRUMENTS).set(name, settings),
    ),
    musicFunction('instrumentSwitch', 'Changes to a defined instrument.', [T.string], switchTo),
  ],
  contexts: () => [
    { name: 'Score', operations: [assign(C.instrumentTransposition, new Pitch(0, 0))] },
    ...NAMED_CONTEXTS.map((name) => ({
      name,
      operations: [assign(C.instrumentName, false), assign(C.shortInstrumentName, false)],
    })),
    {
      name: 'Lyrics',
      operations: [
        push('InstrumentName', P.selfAlignmentY, false),
        push('InstrumentName', P.fontSize, 1),
      ],
    },
  ],
};
