import {
  type Acknowledgers,
  type EngraverType,
  type Grob,
  type GrobInterface,
  type Listeners,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { isBreakVisible } from '../../../layout/index.ts';
import { markupType } from '../../../music/index.ts';
import { as } from '../../../scheme/index.ts';
import { MetronomeMark } from './grobs.ts';
import { SystemMarkEngraver } from './mark-engravers.ts';
import { C, P } from './words.ts';

/** A tempo starts over the time signature, or failing that over the first note. */
class MetronomeEngraver extends SystemMarkEngraver {
  override readonly sleepsUntil = 'event';
  private event: StreamEvent | undefined;
  private sign: Grob | undefined;
  private bar: Grob | undefined;
  private note: Grob | undefined;

  override listeners(): Listeners {
    return { 'tempo-change-event': (event) => void (this.event = this.first(this.event, event)) };
  }

  override acknowledgers(): Acknowledgers {
    return { 'grob-interface': (grob) => void (this.marks.length > 0 && this.consider(grob)) };
  }

  override processMusic(): void {
    if (!this.event) return;
    const text = this.get(C.metronomeMarkFormatter)?.apply(this.cx, [this.event, this.context]);
    const mark = this.makeMark(MetronomeMark, this.event, as(markupType, text));
    if (mark) mark.xParent = this.musicalColumn;
  }

  override processAcknowledged(): void {
    for (const mark of this.marks) {
      const isOverRest = this.note?.has('multi-measure-rest-interface');
      const parent =
        (this.sign ?? (isOverRest ? this.bar : undefined))?.xParent?.xParent ?? this.note;
      if (parent && !parent.isSpanner) mark.xParent = parent;
      if (this.sign || this.bar) mark.set(P.nonMusical, true);
    }
  }

  override isBusy(): boolean {
    return this.marks.length > 0 || this.event !== undefined;
  }

  override stopTimestep(): void {
    super.stopTimestep();
    // A tempo in music that is passed over still holds where the printing starts again.
    if (!this.get(C.skipTypesetting)) this.event = undefined;
    this.sign = this.bar = this.note = undefined;
  }

  private consider(grob: Grob): void {
    const [mark] = this.marks;
    const symbol = grob.has('break-aligned-interface') ? grob.get(P.breakAlignSymbol) : undefined;
    if (grob.has('axis-group-interface') && symbol) return;
    if (symbol === 'staff-bar') this.bar ??= grob;
    if (symbol && mark.get(P.breakAlignSymbols)?.includes(symbol) && isBreakVisible(grob))
      this.sign ??= grob;
    const isWanted = mark
      .get(P.nonBreakAlignSymbols)
      ?.some((name) => grob.has(name as GrobInterface));
    if (isWanted && !grob.has('paper-column-interface')) this.note = grob;
  }
}

export const METRONOME_ENGRAVER: EngraverType = defineEngraver(
  'Metronome_mark_engraver',
  'Sets the marks of `\\tempo`.',
  MetronomeEngraver,
  { Score: 140 },
);
