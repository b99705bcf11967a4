import {
  type Compilation,
  DOWN,
  Rational,
  START,
  STOP,
  UP,
  interval,
} from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import { C, type Notation, P, push } from '../../../interpret/index.ts';
import {
  BOTTOM,
  Duration,
  M,
  type Markup,
  type Music,
  Pitch,
  callNamed,
  command,
  lookupNamed,
  music,
  musicFunction,
  musicType,
  overrideProperty,
  revertProperty,
  sequential,
  setProperty,
  spanEvent,
} from '../../../music/index.ts';
import {
  type Definition,
  NIL,
  type Scm,
  T,
  cons,
  define,
  list,
  listFrom,
  sym,
} from '../../../scheme/index.ts';
import { layoutWith } from '../../frame/contexts/index.ts';
import { CHANTER, embellishments } from './embellishments.ts';

const G_STEP = 4;
const GRACE_LOG = 5;
const SHARP = Rational.of(1, 2);

/** The chanter's C and F are sharp. Beyond its nine notes lie a high B and C. */
function pitchOf(name: string): Pitch {
  const isSharp = 'cfC'.includes(name);
  return new Pitch(0, G_STEP + `${CHANTER}BC`.indexOf(name), isSharp ? SHARP : undefined);
}

function noteNames(): Scm {
  const flats = [...'cfg'].flatMap((name) => {
    const { octave, step } = pitchOf(name);
    return ['flat', '-flat'].map((ending) =>
      cons(sym(name + ending), new Pitch(octave, step, Rational.of(-1, 2))),
    );
  });
  return listFrom([...[...`${CHANTER}BC`].map((name) => cons(sym(name), pitchOf(name))), ...flats]);
}

function called(cx: Compilation, name: string, ...args: Scm[]): Music {
  return musicType.decode(callNamed(cx, name, args));
}

/** Pipers' grace notes are smaller and closer than others. */
function pipeGrace(cx: Compilation, notes: Music): Music {
  return sequential([
    overrideProperty('Score', 'GraceSpacing', P.spacingIncrement, 0),
    overrideProperty('Score', 'Stem', P.beamletMaxLengthProportion, interval(0.5, 0.5)),
    setProperty(BOTTOM, C.fontSize, -1),
    called(cx, 'grace', notes),
    setProperty(BOTTOM, C.fontSize, 0),
    revertProperty('Score', 'Stem', P.beamletDefaultLength.name),
  ]);
}

function graceNotes(spelling: string): Music {
  const notes = [...spelling.matchAll(/(\D)(\d?)/g)].map(([, name, log]) =>
    music(
      'NoteEvent',
      M.pitch.is(pitchOf(name)),
      M.duration.is(new Duration(Number(log || GRACE_LOG))),
    ),
  );
  if (notes.length > 1) {
    notes[0].set(M.articulations, [spanEvent('BeamEvent', START)]);
    notes[notes.length - 1].set(M.articulations, [spanEvent('BeamEvent', STOP)]);
  }
  return sequential(notes);
}

/** The two sharps are always there, and are often not printed. */
function pipeKey(cx: Compilation, isShown: boolean): Music {
  return sequential([
    isShown
      ? revertProperty('Staff', 'KeySignature', P.stencil.name)
      : overrideProperty('Staff', 'KeySignature', P.stencil, false),
    setProperty('Staff', C.extraNatural, false),
    called(cx, 'key', new Pitch(-1, 1), lookupNamed(cx, 'major') ?? NIL),
    called(cx, 'accidentalStyle', list(sym('forget'))),
  ]);
}

function beaming(byHalves: boolean): Music {
  const eighths = list(Rational.of(1, 8), 4);
  const triplets = list(Rational.of(1, 12), 3, 3, 3, 3);
  return setProperty(
    'Staff',
    C.beamExceptions,
    byHalves ? list(list(sym('end'), eighths, triplets)) : NIL,
  );
}

/** The letters that stand for a taorluath and a crunluath; turned over, for their a mach forms. */
function abbreviations(): Definition[] {
  const stacked = (skip: number, ...lines: Markup[]): Markup =>
    markup.override.of(cons(sym('baseline-skip'), skip), markup.column.of(list(...lines)));
  const tenuto = markup.musicglyph.of('scripts.tenuto');
  const letters = ['', 'am'].flatMap((form) => {
    const [taor, crun] = ['T', 'C'].map((letter) =>
      markup.centerAlign.of(form ? markup.scale.of({ x: -1, y: -1 }, letter) : letter),
    );
    const all = { taor, crun, taorcrun: stacked(1.8, taor, crun) };
    return Object.entries(all).map(([name, text]) => define(`tx${name}${form}`, () => text));
  });
  return [...letters, define('trebling', () => stacked(0.4, tenuto, tenuto, tenuto))];
}

function bagpipeDefinitions(cx: Compilation): readonly Definition[] {
  callNamed(cx, 'ly:parser-set-note-names', [noteNames()]);
  const time = (count: number, unit: number): Music => called(cx, 'time', cons(count, unit));
  return [
    layoutWith({
      Voice: [
        push('Stem', P.direction, DOWN),
        push('Slur', P.direction, UP),
        push('Tie', P.direction, UP),
      ],
    }),
    define('pitchnamesBagpipe', noteNames),
    musicFunction('pgrace', 'Grace notes as pipers write them.', [musicType], pipeGrace),
    musicFunction('stemspace', 'Sets the width of the next stem.', [T.interval], (_cx, width) => {
      const change = overrideProperty('Staff', 'Stem', P.XExtent, width);
      change.get(M.element)?.set(M.once, true);
      return change;
    }),
    ...[...embellishments()].map(([name, notes]) =>
      command(name, () => pipeGrace(cx, graceNotes(notes))),
    ),
    command('hideKeySignature', () => pipeKey(cx, false)),
    command('showKeySignature', () => pipeKey(cx, true)),
    command('quarterBeaming', () => beaming(false)),
    command('halfBeaming', () => beaming(true)),
    command('reelTime', () => sequential([time(2, 2), beaming(true)])),
    command('marchTime', () =>
      sequential([
        time(4, 4),
        overrideProperty('Timing', 'TimeSignature', P.style, 'numbered'),
        beaming(false),
      ]),
    ),
    ...abbreviations(),
  ];
}

export const BAGPIPE: Notation = {
  name: 'bagpipe',
  includes: { 'bagpipe.ly': bagpipeDefinitions },
};
