import {
  type Acknowledgers,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { M, Pitch } from '../../../music/index.ts';
import { NIL, listFrom } from '../../../scheme/index.ts';
import { mayBreakNow } from '../../frame/break-alignment/index.ts';
import { KeyCancellation, KeySignature, printKey } from './grobs.ts';
import { type KeyEntry, isSameNote, keyEntries } from './key-entries.ts';
import { C, P } from './words.ts';

class KeyEngraver extends Engraver {
  private event: StreamEvent | undefined;
  private signature: Grob | undefined;

  override listeners(): Listeners {
    return {
      'key-change-event': (event) => {
        this.event = this.first(this.event, event);
        if (this.event === event) this.takeKey(event);
      },
    };
  }

  override acknowledgers(): Acknowledgers {
    return {
      'clef-interface': () => {
        if (this.get(C.createKeyOnClefChange)) this.makeChange();
      },
    };
  }

  override initialize(): void {
    const { context } = this;
    context.set(C.keyAlterations, this.get(C.keyAlterations) ?? NIL);
    context.set(C.lastKeyAlterations, NIL);
    context.set(C.tonic, this.get(C.tonic) ?? new Pitch(0, 0));
  }

  override processMusic(): void {
    const key = this.get(C.keyAlterations) ?? NIL;
    if (this.event || key !== this.get(C.lastKeyAlterations)) this.makeChange();
    else if (this.mayStartLine && (key !== NIL || this.needsEmptyKey)) this.makeSignature();
  }

  override stopTimestep(): void {
    this.context.set(C.lastKeyAlterations, this.get(C.keyAlterations) ?? NIL);
    this.event = this.signature = undefined;
  }

  private get mayStartLine(): boolean {
    return !this.context.interpretation.previous || mayBreakNow(this.context);
  }

  /**
   * A key without accidentals draws nothing, unless the user gives it a stencil: that one is drawn
   * after any break. The plain one is needed where it may be the only sign, since a system has a
   * left edge only if it has some sign.
   */
  private get needsEmptyKey(): boolean {
    const isOwn = this.context.overrides.defaultsOf(KeySignature)[P.stencil.id] !== printKey;
    return this.get(C.currentBarLine) ? isOwn : mayBreakNow(this.context);
  }

  private takeKey(event: StreamEvent): void {
    const scale = event.get(M.pitchAlist);
    if (!scale) return;
    const order = keyEntries(this.get(C.keyAlterationOrder));
    const place = (entry: KeyEntry): number => {
      const index = order.findIndex(
        (each) => isSameNote(each, entry) && each.alteration.equals(entry.alteration),
      );
      return index < 0 ? order.length : index;
    };
    const altered = keyEntries(scale).filter(({ alteration }) => !alteration.isZero);
    if (altered.some((entry) => place(entry) === order.length)) {
      this.cx.diagnostics.warning('Incomplete keyAlterationOrder for key signature', event.origin);
    }
    const sorted = altered.toSorted((a, b) => place(a) - place(b));
    this.context.set(C.keyAlterations, listFrom(sorted.map(({ source }) => source)));
    this.context.set(C.tonic, event.get(M.tonic));
  }

  private makeSignature(): Grob {
    return (this.signature ??= this.makeRow(KeySignature, keyEntries(this.get(C.keyAlterations))));
  }

  private makeChange(): void {
    const cancelled = this.signature ? [] : this.cancelledEntries();
    const signature = this.makeSignature();
    if (cancelled.length > 0) this.makeRow(KeyCancellation, cancelled);
    signature.set(P.breakVisibility, this.get(C.explicitKeySignatureVisibility));
    signature.set(P.nonDefault, true);
  }

  /** A change to a key without accidentals would not show at all without its naturals. */
  private cancelledEntries(): KeyEntry[] {
    const key = keyEntries(this.get(C.keyAlterations));
    if (key.length > 0 && !this.get(C.printKeyCancellation)) return [];
    return keyEntries(this.get(C.lastKeyAlterations)).filter((old) => {
      const kept = key.find((entry) => isSameNote(entry, old));
      if (!kept) return true;
      const isLessened = kept.alteration.compare(old.alteration) * old.alteration.sign < 0;
      return isLessened && this.get(C.extraNatural);
    });
  }

  private makeRow(type: GrobType, entries: readonly KeyEntry[]): Grob {
    const row = this.make(type, this.event);
    row.set(P.alterationAlist, listFrom(entries.map(({ source }) => source).toReversed()));
    row.set(P.c0Position, this.get(C.middleCClefPosition));
    return row;
  }
}

export const KEY_ENGRAVER: EngraverType = defineEngraver(
  'Key_engraver',
  'Draws the key signature at each change and each line’s start.',
  KeyEngraver,
  { Staff: 120, TabStaff: false, DrumStaff: false },
);
