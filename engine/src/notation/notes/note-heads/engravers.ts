import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { type Pitch } from '../../../music/index.ts';
import { T, as } from '../../../scheme/index.ts';
import { APPROXIMATE_HEAD } from './approximate.ts';
import { NOTE_HEAD } from './note-head.ts';
import { C, M } from './words.ts';

const STEPS_PER_OCTAVE = 7;

/** Where a pitch stands on the staff, in half spaces above the middle line. */
function positionOf(engraver: Engraver, pitch: Pitch | undefined): number {
  const layOut = engraver.get(C.staffLineLayoutFunction);
  const steps = pitch && layOut ? as(T.number, layOut.apply(engraver.cx, [pitch])) : pitch?.steps;
  return (steps ?? 0) + engraver.number(C.middleCPosition);
}

/** Shape notes show the degree of the scale. */
function shapeOf(engraver: Engraver, pitch: Pitch | undefined): string | undefined {
  const styles = engraver.get(C.shapeNoteStyles);
  if (!styles || !pitch) return undefined;
  const tonic = engraver.get(C.tonic)?.step ?? 0;
  return as(T.symbol, styles[(pitch.step - tonic + STEPS_PER_OCTAVE) % STEPS_PER_OCTAVE]);
}

export function makeNoteHead(engraver: Engraver, event: StreamEvent): Grob {
  const head = engraver.make(event.get(M.pitchApproximate) ? APPROXIMATE_HEAD : NOTE_HEAD, event);
  const pitch = event.get(M.pitch);
  head.set(P.staffPosition, positionOf(engraver, pitch));
  const shape = shapeOf(engraver, pitch);
  if (shape) head.set(P.style, shape);
  return head;
}

export const NOTE_HEADS_ENGRAVER: EngraverType = defineEngraver(
  'Note_heads_engraver',
  'Makes a head for each note.',
  class extends Engraver {
    override readonly sleepsUntil = 'event';
    private notes: StreamEvent[] = [];

    override listeners(): Listeners {
      return { 'note-event': (event) => this.notes.push(event) };
    }

    override processMusic(): void {
      for (const note of this.notes) makeNoteHead(this, note);
    }

    override stopTimestep(): void {
      if (this.notes.length > 0) this.notes = [];
    }
  },
  { Voice: 170, NullVoice: 10, TabVoice: false, DrumVoice: false },
);

export const PITCH_SQUASH_ENGRAVER: EngraverType = defineEngraver(
  'Pitch_squash_engraver',
  'Puts all heads at `squashedPosition`, so that only the rhythm is shown.',
  class extends Engraver {
    override acknowledgers(): Acknowledgers {
      return {
        'note-head-interface': (head) => {
          const position = this.get(C.squashedPosition);
          if (position !== undefined) head.set(P.staffPosition, position);
        },
      };
    }
  },
  { RhythmicStaff: 80, NullVoice: 20 },
);
