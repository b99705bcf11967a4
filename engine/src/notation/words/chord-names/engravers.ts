import { LEFT, interval } from '../../../base/index.ts';
import {
  type Callback,
  Engraver,
  type EngraverType,
  type GrobDefaults,
  type GrobType,
  type Listeners,
  P,
  type StreamEvent,
  action,
  defineEngraver,
  defineGrob,
} from '../../../interpret/index.ts';
import { heightFromStencil, printText } from '../../../layout/index.ts';
import { M, type Markup, Pitch, markupType } from '../../../music/index.ts';
import { NIL, type Scm, as, isEqual, listFrom } from '../../../scheme/index.ts';
import { C } from './words.ts';

/** A chord that has not changed is shown again only as the first thing on a line. */
const hideWithinLine: Callback<boolean> = action('ly:chord-name::after-line-breaking', (chord) => {
  if (!chord.get(P.beginOfLineVisible)) return;
  const first = chord.system?.bound(LEFT)?.rank ?? 0;
  if ((chord.column?.rank ?? 0) > first + 1) chord.suicide();
});

/** What chord names and fretboards have in common. */
export function chordSymbolDefaults(): GrobDefaults {
  return {
    afterLineBreaking: hideWithinLine,
    extraSpacingHeight: interval(0.2, -0.2),
    extraSpacingWidth: interval(-0.5, 0.5),
    YExtent: heightFromStencil,
  };
}

export const CHORD_NAME: GrobType = defineGrob({
  name: 'ChordName',
  description: 'The name of a chord.',
  kind: 'item',
  interfaces: [
    'accidental-switch-interface',
    'chord-name-interface',
    'font-interface',
    'outside-staff-interface',
    'rhythmic-grob-interface',
    'text-interface',
  ],
  defaults: () => ({
    ...chordSymbolDefaults(),
    fontFamily: 'sans',
    fontSize: 1.5,
    stencil: printText,
    wordSpace: 0,
  }),
});

class ChordTextEngraver extends Engraver {
  private readonly notes: StreamEvent[] = [];
  private rest: StreamEvent | undefined = undefined;

  override listeners(): Listeners {
    return {
      'note-event': (event) => this.notes.push(event),
      'general-rest-event': (event) => (this.rest ??= event),
    };
  }

  override preProcessMusic(): void {
    const cause = this.rest ?? this.notes.at(-1);
    const text = this.rest ? this.get(C.noChordSymbol) : this.name();
    this.context.set(C.currentChordCause, cause);
    this.context.set(C.currentChordText, text);
  }

  override stopTimestep(): void {
    this.notes.length = 0;
    this.rest = undefined;
  }

  /** An inverted chord is named as it stood before its notes were moved down. */
  private name(): Markup | undefined {
    if (this.notes.length === 0) return undefined;
    const pitches: Pitch[] = [];
    let [bass, inversion]: Scm[] = [NIL, NIL];
    for (const note of this.notes) {
      const pitch = note.get(M.pitch);
      if (!pitch) continue;
      if (note.get(M.inversion)) inversion = pitch;
      if (note.get(M.bass)) bass = pitch;
      else pitches.push(pitch.transposed(new Pitch(-note.number(M.octavation), 0)));
    }
    const args = [listFrom(pitches.sort((a, b) => a.compare(b))), bass, inversion, this.context];
    return as(markupType, this.get(C.chordNameFunction)?.apply(this.cx, args));
  }
}

class ChordNameEngraver extends Engraver {
  override processMusic(): void {
    const text = this.get(C.currentChordText);
    if (text === undefined) return;
    const name = this.make(CHORD_NAME, this.get(C.currentChordCause));
    if (!name.data(P.text)) name.set(P.text, text);
    const last = this.get(C.lastChord);
    if (this.get(C.chordChanges) && last !== undefined && isEqual(last, text)) {
      name.set(P.beginOfLineVisible, true);
    }
    this.context.set(C.lastChord, text);
  }
}

export const CHORD_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver(
    'Current_chord_text_engraver',
    'Names the notes or the rest of each moment, in `currentChordText`.',
    ChordTextEngraver,
    { ChordNames: 30, ChordGrid: 20 },
  ),
  defineEngraver('Chord_name_engraver', 'Prints `currentChordText`.', ChordNameEngraver, {
    ChordNames: 40,
  }),
];
