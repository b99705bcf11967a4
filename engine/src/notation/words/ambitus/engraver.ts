import { Rational } from '../../../base/index.ts';
import {
  type Acknowledgers,
  C,
  Engraver,
  type EngraverType,
  type Grob,
  O,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addElement } from '../../../layout/index.ts';
import { M, type Pitch } from '../../../music/index.ts';
import { type Procedure, type Scm, T, as } from '../../../scheme/index.ts';
import { ACCIDENTAL_PLACEMENT, addToPlacement } from '../../notes/accidentals/index.ts';
import { keyEntries } from '../../staves/keys/index.ts';
import { AMBITUS, AMBITUS_ACCIDENTAL, AMBITUS_HEAD, AMBITUS_LINE } from './grobs.ts';

interface Limit {
  readonly pitch: Pitch;
  readonly event: StreamEvent;
}

/** The grobs of a range, with the clef and key under which they are read. */
interface Figure {
  readonly group: Grob;
  readonly line: Grob;
  readonly placement: Grob;
  readonly heads: readonly Grob[];
  readonly accidentals: readonly Grob[];
  readonly middleC: number;
  readonly positioner: Procedure | undefined;
  readonly key: Scm | undefined;
}

/** The grobs are made at the start, and given their pitches when all notes have been heard. */
class AmbitusEngraver extends Engraver {
  private figure: Figure | undefined = undefined;
  private lowest: Limit | undefined = undefined;
  private highest: Limit | undefined = undefined;

  override acknowledgers(): Acknowledgers {
    return {
      'note-head-interface': (head) => {
        const { event } = head;
        const pitch = event?.is('note-event') ? event.get(M.pitch) : undefined;
        if (!event || !pitch || head.get(P.ignoreAmbitus)) return;
        if (!this.lowest || isLower(pitch, this.lowest.pitch)) this.lowest = { pitch, event };
        if (!this.highest || isLower(this.highest.pitch, pitch)) this.highest = { pitch, event };
      },
    };
  }

  override processMusic(): void {
    this.figure ??= this.makeFigure();
  }

  override finalize(): void {
    const { figure, lowest, highest } = this;
    if (!figure) return;
    const { group, line, placement, heads, accidentals } = figure;
    if (!lowest || !highest) {
      for (const grob of [group, line, placement, ...heads, ...accidentals]) grob.suicide();
      return;
    }
    const isOneStep = lowest.pitch.steps === highest.pitch.steps;
    const needsBoth = isOneStep && !lowest.pitch.isEqual(highest.pitch);
    [lowest, highest].forEach((limit, i) => {
      this.place(figure, heads[i], limit);
      const { alteration } = limit.pitch;
      if (!needsBoth && alteration.equals(alterationInKey(figure.key, limit.pitch))) {
        accidentals[i].suicide();
      } else {
        accidentals[i].set(P.alteration, alteration);
        addToPlacement(placement, accidentals[i]);
      }
    });
  }

  private place({ middleC, positioner }: Figure, head: Grob, { pitch, event }: Limit): void {
    const steps = as(T.number, positioner?.apply(this.cx, [pitch])) ?? pitch.steps;
    head.cause = event;
    head.set(P.staffPosition, middleC + steps);
  }

  private makeFigure(): Figure {
    const line = this.make(AMBITUS_LINE);
    const group = this.make(AMBITUS);
    const placement = this.make(ACCIDENTAL_PLACEMENT);
    const heads = [this.make(AMBITUS_HEAD), this.make(AMBITUS_HEAD)];
    const accidentals = heads.map((head) => {
      const accidental = this.make(AMBITUS_ACCIDENTAL);
      accidental.yParent = head;
      head.set(O.accidentalGrob, accidental);
      line.add(O.noteHeads, head);
      return accidental;
    });
    line.xParent = heads[0];
    for (const grob of [...heads, ...accidentals, line, placement]) addElement(group, grob);
    // An ottava or a cue clef at the start does not move the range.
    const isShifted = this.get(C.middleCOffset) || this.get(C.middleCCuePosition) !== undefined;
    const middleC = this.number(isShifted ? C.middleCClefPosition : C.middleCPosition);
    const [positioner, key] = [this.get(C.staffLineLayoutFunction), this.get(C.keyAlterations)];
    return { group, line, placement, heads, accidentals, middleC, positioner, key };
  }
}

/** By sound, so of two spellings of a limit the first is shown. */
function isLower(pitch: Pitch, other: Pitch): boolean {
  return pitch.tones.compare(other.tones) < 0;
}

function alterationInKey(key: Scm | undefined, { step, octave }: Pitch): Rational {
  const entry = keyEntries(key).find(
    (each) => each.step === step && (each.octave ?? octave) === octave,
  );
  return entry?.alteration ?? Rational.ZERO;
}

export const AMBITUS_ENGRAVER: EngraverType = defineEngraver(
  'Ambitus_engraver',
  'Shows the range of the notes that it hears.',
  AmbitusEngraver,
);
