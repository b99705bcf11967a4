import { type Compilation, Rational, Slot } from '../../../base/index.ts';
import {
  type ChordModifier,
  type ChordStep,
  Duration,
  M,
  Pitch,
  constructChord,
  isChordModifier,
  musicType,
  pitchListType,
  syntaxFunction,
} from '../../../music/index.ts';
import {
  type Definition,
  HashTable,
  NIL,
  type Scm,
  T,
  alist,
  cons,
  define,
  hashTableType,
  listFrom,
  optional,
  primitive,
  sym,
  unionType,
} from '../../../scheme/index.ts';
import { type TuningName, chordPitches, diagramKey, tuningOf } from '../tablature/index.ts';
import { readTerse } from './definitions.ts';
import { GUITAR_CHORDS, GUITAR_NINTHS, MANDOLIN_CHORDS, UKULELE_CHORDS } from './fingerings.ts';
import { marking, shiftedMarkings } from './markings.ts';

export const FRET_TABLE: Slot<HashTable> = new Slot(() => new HashTable(), 'setting');
const CHORD_SHAPES = new Slot(() => new HashTable());

/** The guitar's chords without open strings that files may move along the neck, by their names. */
const GUITAR_SHAPES: Readonly<Record<string, string>> = {
  f: 'F',
  'f:m': 'F:m',
  'f:7': 'F:7',
  'f:m7': 'F:m7',
  'f:9': 'F:9',
  bes: 'Bb',
  'bes:m': 'Bb:m',
  'bes:dim': 'Bb:dim',
  'bes:7': 'Bb:7',
  'bes:maj7': 'Bb:maj7',
  'bes:m7': 'Bb:m7',
  'c:aug': 'C:aug',
  'c:dim7': 'C:dim7',
  'c:9': 'C:9',
  cis: 'C#',
  'd:dim': 'D:dim',
  'ees:dim7': 'Eb:dim7',
};

function fingeringsIn(table: string): Map<string, string> {
  return new Map(
    table
      .trim()
      .split(/\s+/u)
      .map((chord) => chord.split('=') as [string, string]),
  );
}

function markingsOf(fingering: string): Scm {
  const [frets, fingers, ...barres] = fingering.split('/');
  const strings = [...frets].map((sign, i) => {
    const string = frets.length - i;
    if (sign === 'x' || sign === '0') return marking(sign === 'x' ? 'mute' : 'open', string);
    const finger = fingers[i] === '.' ? [] : [Number(fingers[i])];
    return marking('place-fret', string, parseInt(sign, 16), ...finger);
  });
  const bars = barres.map((barre) => marking('barre', ...[...barre].map((n) => parseInt(n, 16))));
  return listFrom([...strings.reverse(), ...bars]);
}

/** The notes that chord mode gives for a name such as `F#:m7.5-`. */
function pitchesOf(name: string): Pitch[] {
  const [note, quality = ''] = name.split(':');
  const alteration = Rational.of(note.length === 1 ? 0 : note[1] === '#' ? 1 : -1, 2);
  const root = new Pitch(-1, 'CDEFGAB'.indexOf(note[0]), alteration);
  const items = (quality.match(/[a-z]+|\d+[-+]?/gu) ?? []).map((word): ChordModifier | ChordStep =>
    isChordModifier(word)
      ? word
      : {
          step: parseInt(word, 10),
          semitones: word.endsWith('-') ? -1 : Number(word.endsWith('+')),
        },
  );
  const notes = constructChord({ root, items, removals: [] }, new Duration(0));
  return notes.flatMap((each) => each.get(M.pitch) ?? []);
}

function storeAll(cx: Compilation, tuning: TuningName, table: string): Definition[] {
  const strings = tuningOf(tuning);
  for (const [name, fingering] of fingeringsIn(table)) {
    cx.use(FRET_TABLE).set(diagramKey(strings, pitchesOf(name)), markingsOf(fingering));
  }
  return [];
}

function shapeKey(name: string, tuning: readonly Pitch[]): Scm {
  return cons(sym(name), listFrom(tuning));
}

function storeGuitarChords(cx: Compilation): Definition[] {
  const fingerings = fingeringsIn(GUITAR_CHORDS);
  for (const [name, chord] of Object.entries(GUITAR_SHAPES)) {
    const shape = markingsOf(fingerings.get(chord) ?? '');
    cx.use(CHORD_SHAPES).set(shapeKey(name, tuningOf('guitar')), shape);
  }
  return storeAll(cx, 'guitar', GUITAR_CHORDS);
}

export const FRETBOARD_FILES: Readonly<Record<string, (cx: Compilation) => Definition[]>> = {
  'predefined-guitar-fretboards.ly': storeGuitarChords,
  'predefined-guitar-ninth-fretboards.ly': (cx) => storeAll(cx, 'guitar', GUITAR_NINTHS),
  'predefined-mandolin-fretboards.ly': (cx) => storeAll(cx, 'mandolin', MANDOLIN_CHORDS),
  'predefined-ukulele-fretboards.ly': (cx) => storeAll(cx, 'ukulele', UKULELE_CHORDS),
};

const diagramType = unionType('string-or-pair?', 'string or pair', T.string, T.pair);

function verbose(diagram: Scm): Scm {
  return T.string.test(diagram) ? readTerse(T.string.decode(diagram)).markings : diagram;
}

export const PREDEFINED_DEFINITIONS: readonly Definition[] = [
  define('default-fret-table', (cx) => cx.use(FRET_TABLE)),
  define('chord-shape-table', (cx) => cx.use(CHORD_SHAPES)),
  primitive('make-fretboard-table', [optional(hashTableType)], hashTableType, (_cx, source) => {
    const table = new HashTable();
    for (const { car, cdr } of source?.entries ?? []) table.set(car, cdr);
    return table;
  }),
  primitive('parse-terse-string', [T.string], T.any, (_cx, text) => verbose(text)),
  primitive('offset-fret', [T.integer, T.any], T.any, (_cx, frets, diagram) =>
    shiftedMarkings(verbose(diagram), frets),
  ),
  primitive('chord-shape', [T.symbol, pitchListType], T.any, (cx, name, tuning) => {
    return cx.use(CHORD_SHAPES).handle(shapeKey(name, tuning))?.cdr ?? NIL;
  }),
  primitive(
    'get-chord-shape',
    [T.symbol, pitchListType, hashTableType],
    T.any,
    (_cx, name, tuning, shapes) => shapes.handle(shapeKey(name, tuning))?.cdr ?? NIL,
  ),
  primitive(
    'fret-parse-terse-definition-string',
    [T.list, T.string],
    T.pair,
    (_cx, props, text) => {
      const { markings, details } = readTerse(text);
      return cons(cons(alist({ 'fret-diagram-details': alist(details) }), props), markings);
    },
  ),
  syntaxFunction(
    'addChordShape',
    'Names a diagram that can be moved along the neck.',
    [T.symbol, pitchListType, diagramType],
    T.void,
    (cx, name, tuning, shape) =>
      void cx.use(CHORD_SHAPES).set(shapeKey(name, tuning), verbose(shape)),
  ),
  syntaxFunction(
    'storePredefinedDiagram',
    'Puts the diagram of a chord in some tuning into a table.',
    [hashTableType, musicType, pitchListType, diagramType],
    T.void,
    (_cx, table, chord, tuning, diagram) =>
      void table.set(diagramKey(tuning, chordPitches(chord)), verbose(diagram)),
  ),
];
