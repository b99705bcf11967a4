import { Rational } from '../../../base/index.ts';
import {
  M,
  Pitch,
  findMusic,
  type Music,
  musicType,
  pitchListType,
  syntaxFunction,
} from '../../../music/index.ts';
import {
  type Definition,
  T,
  cons,
  define,
  listFrom,
  machineOf,
  primitive,
  sym,
} from '../../../scheme/index.ts';

const MIDDLE_OCTAVE = 4;

/** The open strings as a player lists them, which ends with the first string. C4 is middle C. */
const TUNINGS = {
  guitar: 'E2 A2 D3 G3 B3 E4',
  'guitar-seven-string': 'B1 E2 A2 D3 G3 B3 E4',
  'guitar-drop-d': 'D2 A2 D3 G3 B3 E4',
  'guitar-drop-c': 'C2 G2 C3 F3 A3 D4',
  'guitar-open-g': 'D2 G2 D3 G3 B3 D4',
  'guitar-open-d': 'D2 A2 D3 F#3 A3 D4',
  'guitar-dadgad': 'D2 A2 D3 G3 A3 D4',
  'guitar-lute': 'E2 A2 D3 F#3 B3 E4',
  'guitar-asus4': 'E2 A2 D3 E3 A3 E4',
  bass: 'E1 A1 D2 G2',
  'bass-four-string': 'E1 A1 D2 G2',
  'bass-drop-d': 'D1 A1 D2 G2',
  'bass-five-string': 'B0 E1 A1 D2 G2',
  'bass-six-string': 'B0 E1 A1 D2 G2 C3',
  mandolin: 'G3 D4 A4 E5',
  'banjo-open-g': 'G4 D3 G3 B3 D4',
  'banjo-c': 'G4 C3 G3 B3 D4',
  'banjo-modal': 'G4 D3 G3 C4 D4',
  'banjo-open-d': 'A4 D3 F#3 A3 D4',
  'banjo-open-dm': 'A4 D3 F3 A3 D4',
  'banjo-double-c': 'G4 C3 G3 C4 D4',
  'banjo-double-d': 'A4 D3 G3 D4 E4',
  ukulele: 'G4 C4 E4 A4',
  'ukulele-d': 'A4 D4 F#4 B4',
  'tenor-ukulele': 'G3 C4 E4 A4',
  'baritone-ukulele': 'D3 G3 B3 E4',
  violin: 'G3 D4 A4 E5',
  viola: 'C3 G3 D4 A4',
  cello: 'C2 G2 D3 A3',
  'double-bass': 'E1 A1 D2 G2',
};

export type TuningName = keyof typeof TUNINGS;

/** The pitches of a tuning, from the first string on. */
export function tuningOf(name: TuningName): Pitch[] {
  const pitches = TUNINGS[name].split(' ').map((note) => {
    const alteration = Rational.of(note.includes('#') ? 1 : 0, 2);
    return new Pitch(Number(note.at(-1)) - MIDDLE_OCTAVE, 'CDEFGAB'.indexOf(note[0]), alteration);
  });
  return pitches.reverse();
}

const NAMES = Object.keys(TUNINGS) as TuningName[];

export const TUNING_DEFINITIONS: readonly Definition[] = [
  ...NAMES.map((name) => define(`${name}-tuning`, () => listFrom(tuningOf(name)))),
  define('defaultStringTunings', () =>
    listFrom(NAMES.map((name) => cons(sym(`${name}-tuning`), listFrom(tuningOf(name))))),
  ),
  syntaxFunction(
    'stringTuning',
    'The tuning whose open strings are the notes of a chord, the first string last.',
    [musicType],
    pitchListType,
    (_cx, chord) => chordPitches(chord).reverse(),
  ),
  syntaxFunction(
    'makeDefaultStringTuning',
    'Gives a name to a list of open strings.',
    [T.symbol, pitchListType],
    T.void,
    (cx, name, pitches) => void machineOf(cx).module.define(name, listFrom(pitches)),
  ),
  primitive('four-string-banjo', [pitchListType], pitchListType, (_cx, strings) =>
    strings.slice(0, -1),
  ),
];

export function chordPitches(chord: Music): Pitch[] {
  return findMusic(chord, (each) => each.is('note-event')).flatMap(
    (note) => note.get(M.pitch) ?? [],
  );
}
