import { Rational } from '../../../base/index.ts';
import { type Notation, assign, grobType } from '../../../interpret/index.ts';
import { ALL_VISIBLE } from '../../../layout/index.ts';
import { M, type Music, Pitch, music, musicFunction, pitchType } from '../../../music/index.ts';
import {
  type Scm,
  T,
  cons,
  define,
  list,
  listFrom,
  optional,
  primitive,
} from '../../../scheme/index.ts';
import { KEY_ENGRAVER } from './engraver.ts';
import { KeyCancellation, KeySignature, alterationPositions } from './grobs.ts';
import { STEPS_PER_OCTAVE, keyEntries } from './key-entries.ts';
import { C, WORDS } from './words.ts';

export { type KeyEntry, keyEntries } from './key-entries.ts';

/** The step on which each mode starts, if it is played on the white keys. */
const MODES = {
  major: 0,
  minor: 5,
  ionian: 0,
  dorian: 1,
  phrygian: 2,
  lydian: 3,
  mixolydian: 4,
  aeolian: 5,
  locrian: 6,
};
const STEPS_OF_SHARPS = [3, 0, 4, 1, 5, 2, 6];

function scaleEntry({ step, alteration }: Pitch): Scm {
  return cons(step, T.rational.encode(alteration));
}

/** The alterations of a mode's scale on C. */
function modeOnC(firstStep: number): Scm {
  const first = new Pitch(0, firstStep);
  return listFrom(
    Array.from({ length: STEPS_PER_OCTAVE }, (_, i) =>
      scaleEntry(new Pitch(0, firstStep + i).minus(first)),
    ),
  );
}

function keyChange(tonic: Pitch | undefined, mode: Scm | undefined): Music {
  const change = music('KeyChangeEvent');
  if (!tonic || !mode) return change;
  const scale = keyEntries(mode).map(({ step, octave, alteration }) => {
    const pitch = new Pitch(octave ?? 0, step, alteration).transposed(
      new Pitch(0, tonic.step, tonic.alteration),
    );
    return octave === undefined
      ? scaleEntry(pitch)
      : cons(cons(pitch.octave, pitch.step), T.rational.encode(pitch.alteration));
  });
  return change.set(M.tonic, tonic).set(M.pitchAlist, listFrom(scale));
}

/** Flats, sharps, double flats and double sharps, each round the circle of fifths. */
function alterationOrder(): Scm {
  const rows = [-1, 1, -2, 2].map((semitones) =>
    (semitones < 0 ? STEPS_OF_SHARPS.toReversed() : STEPS_OF_SHARPS).map((step) =>
      scaleEntry(new Pitch(0, step, Rational.of(semitones, 2))),
    ),
  );
  return listFrom(rows.flat());
}

export const KEYS: Notation = {
  name: 'keys',
  words: WORDS,
  grobs: [KeySignature, KeyCancellation],
  engravers: [KEY_ENGRAVER],
  definitions: [
    musicFunction(
      'key',
      'Sets the key, or with `\\default` shows it again.',
      [optional(pitchType), optional(T.list)],
      (_cx, tonic, mode) => keyChange(tonic, mode),
    ),
    ...Object.entries(MODES).map(([name, step]) => define(name, () => modeOnC(step))),
    primitive(
      'key-signature-interface::alteration-positions',
      [T.pair, T.integer, grobType],
      T.numbers,
      (_cx, entry, middleC, signature) =>
        keyEntries(list(entry)).flatMap((each) => alterationPositions(signature, each, middleC)),
    ),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.explicitKeySignatureVisibility, ALL_VISIBLE),
        assign(C.keyAlterationOrder, alterationOrder()),
        assign(C.printKeyCancellation, true),
      ],
    },
  ],
};
