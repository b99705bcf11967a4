import { type Compilation, Rational } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import {
  type Context,
  Engraver,
  type GrobType,
  type Listeners,
  type Notation,
  P,
  type StreamEvent,
  assign,
  contextType,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { alignedOnXParent, heightFromStencil, printText } from '../../../layout/index.ts';
import {
  M,
  type Markup,
  Pitch,
  isMarkup,
  lookupNamed,
  markupType,
  pitchType,
} from '../../../music/index.ts';
import {
  NIL,
  Pair,
  Sym,
  T,
  as,
  listFrom,
  lookup,
  optional,
  primitive,
  sym,
  toArray,
} from '../../../scheme/index.ts';
import { alterationMarkup } from './alterations.ts';
import { C, WORDS } from './words.ts';

export { alterationMarkup, inLine, isFlat, raisedAccidental } from './alterations.ts';

const NOTE_NAME: GrobType = defineGrob({
  name: 'NoteName',
  description: "A note's name, as text.",
  kind: 'item',
  interfaces: [
    'accidental-switch-interface',
    'font-interface',
    'note-name-interface',
    'text-interface',
  ],
  defaults: () => ({ stencil: printText, YExtent: heightFromStencil }),
  dialects: { '2.26': () => ({ selfAlignmentX: 0, XOffset: alignedOnXParent }) },
});

/** The first name of the note in a language, or in that of the input. */
function nameIn(
  cx: Compilation,
  language: string | undefined,
  step: number,
  alteration: Rational,
): string | undefined {
  const chosen = language && lookup(lookupNamed(cx, 'language-pitch-names') ?? NIL, language);
  for (const entry of toArray(chosen || lookupNamed(cx, 'pitchnames'))) {
    if (!(entry instanceof Pair && entry.car instanceof Sym && entry.cdr instanceof Pitch))
      continue;
    if (entry.cdr.step === step && entry.cdr.alteration.equals(alteration)) return entry.car.name;
  }
  return undefined;
}

export function naturalName(cx: Compilation, { step }: Pitch, language?: string): string {
  return nameIn(cx, language, step, Rational.ZERO) ?? 'cdefgab'[step];
}

export function fullName(cx: Compilation, pitch: Pitch, language?: string): string {
  return nameIn(cx, language, pitch.step, pitch.alteration) ?? naturalName(cx, pitch, language);
}

/** A name, and what is left for an accidental to say: nothing for the `b` that is the flat of `h`. */
export function splitName(
  cx: Compilation,
  pitch: Pitch,
  language?: string,
): { name: string; alteration: Rational } {
  const name = naturalName(cx, pitch, language);
  return name === 'h' && fullName(cx, pitch, language) === 'b'
    ? { name: 'b', alteration: Rational.ZERO }
    : { name, alteration: pitch.alteration };
}

/** The number of the octave from middle C up, in scientific pitch notation. */
const MIDDLE_OCTAVE = 4;

function octaveMarks({ octave }: Pitch): string {
  return octave >= 0 ? "'".repeat(octave + 1) : ','.repeat(-octave - 1);
}

function noteName(cx: Compilation, pitch: Pitch, context: Context): Markup {
  const language = context.get(C.printNotesLanguage);
  const style = context.get(C.printAccidentalNames);
  const spelt =
    style === sym('lily') ? nameIn(cx, undefined, pitch.step, pitch.alteration) : undefined;
  const parts: Markup[] = [spelt ?? naturalName(cx, pitch, language)];
  if (style && !spelt && !pitch.alteration.isZero) parts.push(alterationMarkup(pitch.alteration));
  const octaves = context.get(C.printOctaveNames);
  if (octaves === sym('scientific'))
    parts.push(markup.subscript.of(`${pitch.octave + MIDDLE_OCTAVE}`));
  else if (octaves) parts.push(octaveMarks(pitch));
  return markup.concat.of(listFrom(parts));
}

const noteNameMarkup = primitive(
  'note-name-markup',
  [pitchType, contextType],
  markupType,
  noteName,
);

class NoteNameEngraver extends Engraver {
  private readonly notes: StreamEvent[] = [];

  override listeners(): Listeners {
    return { 'note-event': (event) => this.notes.push(event) };
  }

  override processMusic(): void {
    if (this.notes.length === 0) return;
    const separator = this.get(C.noteNameSeparator) ?? ' ';
    const names = this.notes
      .flatMap((note) => note.get(M.pitch) ?? [])
      .map((pitch) => this.get(C.noteNameFunction)?.apply(this.cx, [pitch, this.context]))
      .filter(isMarkup)
      .flatMap((name, i) => (i > 0 ? [separator, name] : [name]));
    this.make(NOTE_NAME, this.notes[0]).set(P.text, markup.concat.of(listFrom(names)));
  }

  override stopTimestep(): void {
    this.notes.length = 0;
  }
}

export const NOTE_NAMES: Notation = {
  name: 'note-names',
  words: WORDS,
  grobs: [NOTE_NAME],
  engravers: [
    defineEngraver('Note_name_engraver', 'Prints the names of notes.', NoteNameEngraver, {
      NoteNames: 30,
    }),
  ],
  definitions: [
    noteNameMarkup,
    primitive('note-name->string', [pitchType, optional(T.symbol)], T.string, naturalName),
    primitive(
      'pitch->name',
      [pitchType, optional(T.any)],
      T.string,
      (cx, pitch, language) => splitName(cx, pitch, as(T.symbol, language)).name,
    ),
    primitive(
      'pitch->alteration',
      [pitchType, optional(T.any)],
      T.rational,
      (cx, pitch, language) => splitName(cx, pitch, as(T.symbol, language)).alteration,
    ),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.noteNameFunction, noteNameMarkup),
        assign(C.noteNameSeparator, '/'),
        assign(C.printOctaveNames, false),
        assign(C.printAccidentalNames, true),
      ],
    },
  ],
};
