import { type Compilation, Rational } from '../../../base/index.ts';
import { type Stencil, markup } from '../../../drawing/index.ts';
import { C, Callback, P, pureCallback } from '../../../interpret/index.ts';
import { grobGlyph } from '../../../layout/index.ts';
import {
  M,
  type Markup,
  type Music,
  Pitch,
  articulationsOf,
  findMusic,
  markupType,
  music,
  musicFunction,
  musicType,
  pitchType,
  pushProperty,
  revertProperty,
  sequential,
  setProperty,
  unsetProperty,
} from '../../../music/index.ts';
import { type Definition, T, primitive } from '../../../scheme/index.ts';
import { drawFret } from './tab-head.ts';

/** The partials from the second to the ninth, as steps above the open string. */
const PARTIAL_STEPS = [7, 11, 14, 16, 18, 20, 21, 22];
/** The seventh partial is written as a flat seventh. */
const FLAT_PARTIAL = 7;
const HIGHEST_PARTIAL = PARTIAL_STEPS.length + 1;
/** In frets: a node nearer than this to a fret is named by it. */
const NEAR_FRET = 0.25;

/** The fret over the node at this fraction of the string from the nut. */
function nodeFret(ratio: number): number {
  const exact = -12 * Math.log2(1 - ratio);
  const whole = Math.round(exact);
  return Math.abs(exact - whole) < NEAR_FRET && !isSeventh(ratio)
    ? whole
    : Math.round(10 * exact) / 10;
}

function isSeventh(ratio: number): boolean {
  return Rational.near(ratio).den === FLAT_PARTIAL;
}

/** The lowest partial that has a node at the fret. */
function partialAt(fret: number): number | undefined {
  for (let partial = 2; partial <= HIGHEST_PARTIAL; partial++) {
    for (let node = 1; node < partial; node++)
      if (nodeFret(node / partial) === fret) return partial;
  }
  return undefined;
}

function intervalOf(partial: number | undefined): Pitch | undefined {
  const steps = PARTIAL_STEPS[(partial ?? 0) - 2];
  if (steps === undefined) return undefined;
  return new Pitch(0, steps, Rational.of(partial === FLAT_PARTIAL ? -1 : 0, 2));
}

function raise(source: Music, interval: Pitch): Music[] {
  const notes = findMusic(source, (each) => each.is('note-event'));
  for (const note of notes) note.set(M.pitch, note.get(M.pitch)?.transposed(interval));
  return notes;
}

/** Where no harmonic lies, the string sounds open. */
function soundOf(partial: number | undefined): Pitch {
  return intervalOf(partial) ?? new Pitch(0, 0);
}

function fretLabel(text: Markup): Callback<Stencil> {
  return new Callback('custom-fret-label', P.stencil, (head) =>
    drawFret(head, markup.vcenter.of(text)),
  );
}

/** Notes given as open strings sound the partial, and the tablature shows where to touch. */
function touched(cx: Compilation, notes: Music, fret: number, partial: number | undefined): Music {
  const interval = intervalOf(partial);
  if (!interval) {
    cx.diagnostics.warning(`no harmonic lies at fret ${fret}`, cx.location);
    return notes;
  }
  for (const note of raise(notes, interval)) {
    note.set(M.articulations, [...articulationsOf(note), music('HarmonicEvent')]);
  }
  const label = fretLabel(`${fret}`);
  const diamond = pureCallback('note-head::print-harmonic', P.stencil, (head) => {
    const isHollow = head.number(P.durationLog) < 2;
    return grobGlyph(head, isHollow ? 'noteheads.s0harmonic' : 'noteheads.s2harmonic');
  });
  return sequential([
    setProperty('Bottom', C.harmonicDots, true),
    pushProperty('Bottom', 'TabNoteHead', ['stencil'], label),
    pushProperty('Bottom', 'NoteHead', ['stencil'], diamond),
    notes,
    unsetProperty('Bottom', C.harmonicDots),
    revertProperty('Bottom', 'TabNoteHead', 'stencil'),
    revertProperty('Bottom', 'NoteHead', 'stencil'),
  ]);
}

export const HARMONIC_COMMANDS: readonly Definition[] = [
  primitive('tab-note-head::print-custom-fret-label', [markupType], T.any, (_cx, text) =>
    fretLabel(text),
  ),
  musicFunction(
    'harmonicByFret',
    'Makes open strings into the harmonics that sound when they are touched at a fret.',
    [T.number, musicType],
    (cx, fret, notes) => touched(cx, notes, fret, partialAt(fret)),
  ),
  musicFunction(
    'harmonicByRatio',
    'Makes open strings into the harmonics that sound when a fraction of them is touched.',
    [T.rational, musicType],
    (cx, ratio, notes) => touched(cx, notes, nodeFret(ratio.toNumber()), ratio.den),
  ),
  primitive('ratio->pitch', [T.rational], pitchType, (_cx, ratio) => soundOf(ratio.den)),
  primitive('fret->pitch', [T.string], pitchType, (_cx, fret) => soundOf(partialAt(Number(fret)))),
  primitive('calc-harmonic-pitch', [pitchType, musicType], musicType, (_cx, interval, source) => {
    raise(source, interval);
    return source;
  }),
  primitive('ratio->fret', [T.number], T.string, (_cx, ratio) => `${nodeFret(ratio)}`),
];
