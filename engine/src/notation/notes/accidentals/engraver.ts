import { LEFT, RIGHT, X } from '../../../base/index.ts';
import {
  type Acknowledgers,
  type Context,
  Engraver,
  type EngraverType,
  type Grob,
  O,
  P,
  type StreamEvent,
  defineEngraver,
  eventEnd,
} from '../../../interpret/index.ts';
import { addConditionalItem, addSupport, sideAxis } from '../../../layout/index.ts';
import { M, type Pitch } from '../../../music/index.ts';
import { type Scm, sym } from '../../../scheme/index.ts';
import {
  ACCIDENTAL,
  ACCIDENTAL_CAUTIONARY,
  ACCIDENTAL_SUGGESTION,
  makeReminder,
} from './accidental.ts';
import { barOf, forgetAlterations, remember, startKey } from './memory.ts';
import { ACCIDENTAL_PLACEMENT, addToPlacement } from './placement.ts';
import { CANCELLATION, type Need, SIGN, needByRules } from './rules.ts';
import { C } from './words.ts';

interface Note {
  readonly head: Grob;
  readonly event: StreamEvent;
  readonly pitch: Pitch;
  /** The engraver of its head: the accidental is made there, to get the overrides of that voice. */
  readonly maker: Engraver;
  accidental: Grob | undefined;
}

function weight(need: Need): number {
  return Number((need & SIGN) !== 0) + Number((need & CANCELLATION) !== 0);
}

function tiesEqualPitches(tie: Grob): boolean {
  const [from, to] = [LEFT, RIGHT].map((side) => tie.bound(side)?.event?.get(M.pitch));
  return !from || !to || from.compare(to) === 0;
}

class AccidentalEngraver extends Engraver {
  private key: Scm | undefined = undefined;
  private notes: Note[] = [];
  private decided = 0;
  private placement: Grob | undefined = undefined;
  private ties: Grob[] = [];
  private columns: Grob[] = [];
  /** What must stand to the left of the accidentals: arpeggios and fingerings. */
  private outsiders: Grob[] = [];

  override acknowledgers(): Acknowledgers {
    return {
      'rhythmic-head-interface': (head, maker) => this.hear(head, maker),
      'clef-interface': (clef) => clef.get(P.nonDefault) && forgetAlterations(this.context),
      'note-column-interface': (column) => this.columns.push(column),
      'arpeggio-interface': (arpeggio) => this.outsiders.push(arpeggio),
      'finger-interface': (finger) => this.outsiders.push(finger),
    };
  }

  override endAcknowledgers(): Acknowledgers {
    return { 'tie-interface': (tie) => this.ties.push(tie) };
  }

  override processAcknowledged(): void {
    const key = this.get(C.keyAlterations);
    if (key !== this.key) startKey(this.context, (this.key = key));
    while (this.decided < this.notes.length) this.decide(this.notes[this.decided++]);
  }

  override stopTimestep(): void {
    const { notes, placement } = this;
    // Of simultaneous notes, the one in the first voice counts as the latest.
    for (let i = notes.length - 1; i >= 0; i--) {
      const { head, event, pitch, maker, accidental } = notes[i];
      const tie = accidental && this.ties.find((each) => each.bound(RIGHT) === head);
      const isTied = tie !== undefined && tiesEqualPitches(tie);
      if (isTied && accidental) makeReminder(accidental, tie);
      remember(
        maker.context,
        pitch,
        isTied && !accidental?.get(P.forced),
        eventEnd(event, this.now),
      );
    }
    for (const accidental of placement?.list(O.elements) ?? []) {
      for (const column of this.columns) addConditionalItem(column, accidental);
      for (const grob of this.outsiders) if (sideAxis(grob) === X) addSupport(grob, accidental);
    }
    if (notes.length > 0) this.notes = [];
    this.decided = 0;
    this.ties = [];
    this.columns = [];
    this.outsiders = [];
    this.placement = undefined;
  }

  private hear(head: Grob, maker: Engraver): void {
    const { event } = head;
    const pitch = event?.get(M.pitch);
    if (!event || !pitch || !(event.is('note-event') || event.is('trill-span-event'))) return;
    if (maker.get(C.nullAccidentals)) return;
    if (!this.get(C.harmonicAccidentals) && head.get(P.style) === 'harmonic') return;
    this.notes.push({ head, event, pitch, maker, accidental: undefined });
  }

  private decide(note: Note): void {
    const { event, pitch, maker } = note;
    // The note of a pitched trill prints its own accidental, but is remembered like any other.
    if (event.is('trill-span-event')) return;
    const bar = barOf(this.context);
    const required = needByRules(this.get(C.autoAccidentals), maker.context, pitch, bar);
    const advised = needByRules(this.get(C.autoCautionaries), maker.context, pitch, bar);
    const isAdvised = weight(advised) > weight(required);
    const isCautionary = isAdvised || event.get(M.cautionary) === true;
    const isForced = event.get(M.forceAccidental) === true;
    const need = isAdvised ? required | advised : required;
    if (!(need & SIGN) && !isForced) return;

    const suggest = maker.get(C.suggestAccidentals);
    const isSuggested = suggest === true || (isCautionary && suggest === sym('cautionary'));
    const accidental = isSuggested
      ? this.makeSuggestion(note)
      : this.makeInline(note, isCautionary);
    if (need & CANCELLATION && this.get(C.extraNatural)) accidental.set(P.restoreFirst, true);
    if (isForced || isCautionary) accidental.set(P.forced, true);
    note.accidental = accidental;
  }

  private makeInline({ head, maker }: Note, isCautionary: boolean): Grob {
    const accidental = maker.make(isCautionary ? ACCIDENTAL_CAUTIONARY : ACCIDENTAL, head);
    accidental.yParent = head;
    head.set(O.accidentalGrob, accidental);
    this.placement ??= this.make(ACCIDENTAL_PLACEMENT, accidental);
    addToPlacement(this.placement, accidental, this.groupOf(maker.context));
    return accidental;
  }

  private groupOf(voice: Context): number {
    if (this.get(C.accidentalGrouping) !== 'voice') return 1;
    return this.notes.findIndex(({ maker }) => maker.context === voice);
  }

  private makeSuggestion({ head, maker }: Note): Grob {
    const suggestion = maker.make(ACCIDENTAL_SUGGESTION, head);
    const stem = head.get(O.stem);
    addSupport(suggestion, head);
    if (stem) addSupport(suggestion, stem);
    suggestion.xParent = head;
    return suggestion;
  }
}

export const ACCIDENTAL_ENGRAVER: EngraverType = defineEngraver(
  'Accidental_engraver',
  'Decides which notes need accidentals, by the rules of the accidental style, and makes them.',
  AccidentalEngraver,
  { Staff: 190, TabStaff: false, DrumStaff: false },
);
