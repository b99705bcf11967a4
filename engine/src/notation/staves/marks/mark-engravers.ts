import {
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  O,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { ALL_VISIBLE } from '../../../layout/index.ts';
import { type Key, M, type Markup, markupType } from '../../../music/index.ts';
import { type Procedure, as, list } from '../../../scheme/index.ts';
import { CodaMark, JumpScript, RehearsalMark, SectionLabel, SegnoMark, TextMark } from './grobs.ts';
import { labelOf } from './mark-tracker.ts';
import { C } from './words.ts';

/** Makes marks that stand clear of all the staves of its context. */
export abstract class SystemMarkEngraver extends Engraver {
  /** The marks of this moment, and once it is over, of the latest one. */
  protected marks: Grob[] = [];

  override startTimestep(): void {
    if (this.marks.length > 0) this.marks = [];
  }

  override stopTimestep(): void {
    for (const mark of this.marks)
      mark.set(O.sideSupportElements, [...(this.get(C.stavesFound) ?? [])]);
  }

  protected makeMark(
    type: GrobType,
    event: StreamEvent,
    text: Markup | undefined,
  ): Grob | undefined {
    if (text === undefined) return undefined;
    const mark = this.make(type, event);
    if (mark.data(P.text) === undefined) mark.set(P.text, text);
    this.marks.push(mark);
    return mark;
  }

  protected format(formatter: Key<Procedure>, number: number): Markup | undefined {
    return as(markupType, this.get(formatter)?.apply(this.cx, [number, this.context]));
  }
}

class MarkEngraver extends SystemMarkEngraver {
  override processMusic(): void {
    const performance = this.get(C.currentPerformanceMarkEvent);
    const rehearsal = this.get(C.currentRehearsalMarkEvent);
    if (performance?.is('segno-mark-event'))
      this.makeLabelled(SegnoMark, performance, C.segnoMarkFormatter);
    else if (performance?.is('coda-mark-event'))
      this.makeLabelled(CodaMark, performance, C.codaMarkFormatter);
    else if (performance) this.makeMark(SectionLabel, performance, performance.get(M.text));
    if (rehearsal) this.makeLabelled(RehearsalMark, rehearsal, C.rehearsalMarkFormatter);
    if (!this.context.interpretation.previous) this.finalize();
  }

  /** The very start and end have no other side of the break to show a mark on. */
  override finalize(): void {
    for (const mark of this.marks) mark.set(P.breakVisibility, ALL_VISIBLE);
  }

  private makeLabelled(type: GrobType, event: StreamEvent, formatter: Key<Procedure>): void {
    this.makeMark(
      type,
      event,
      event.get(M.text) ?? this.format(formatter, labelOf(this.context, event)),
    );
  }
}

class TextMarkEngraver extends SystemMarkEngraver {
  override readonly sleepsUntil = 'event';
  private events: StreamEvent[] = [];

  override listeners(): Listeners {
    return { 'text-mark-event': (event) => void this.events.push(event) };
  }

  /** Marks of one moment are stacked in the order in which they are written. */
  override processMusic(): void {
    this.events.forEach((event, i) => {
      const mark = this.makeMark(TextMark, event, event.get(M.text));
      const priority = mark?.get(P.outsideStaffPriority);
      if (priority !== undefined) mark?.set(P.outsideStaffPriority, priority + i);
    });
  }

  override isBusy(): boolean {
    return this.marks.length > 0;
  }

  override stopTimestep(): void {
    super.stopTimestep();
    if (this.events.length > 0) this.events = [];
  }
}

class JumpEngraver extends SystemMarkEngraver {
  override readonly sleepsUntil = 'event';
  private jump: StreamEvent | undefined;
  private dalSegno: StreamEvent | undefined;
  private fine: StreamEvent | undefined;
  private fineMark: Grob | undefined;
  private hasPassedFine = false;

  override listeners(): Listeners {
    return {
      'ad-hoc-jump-event': (event) => void (this.jump = this.first(this.jump, event)),
      'dal-segno-event': (event) => void (this.dalSegno = this.first(this.dalSegno, event)),
      'fine-event': (event) => void (this.fine ??= event),
    };
  }

  override processMusic(): void {
    const { jump, dalSegno, fine } = this;
    if (jump) this.makeMark(JumpScript, jump, jump.get(M.text));
    if (dalSegno) this.makeMark(JumpScript, dalSegno, this.dalSegnoText(dalSegno));
    const mark = fine && this.makeMark(JumpScript, fine, this.get(C.fineText));
    this.fineMark = this.get(C.finalFineTextVisibility) ? undefined : mark;
  }

  override isBusy(): boolean {
    return this.marks.length > 0 || this.fineMark !== undefined;
  }

  override stopTimestep(): void {
    super.stopTimestep();
    this.hasPassedFine ||= this.fine !== undefined;
    this.jump = this.dalSegno = this.fine = undefined;
  }

  /** At the written end of the music, "Fine" goes without saying. */
  override finalize(): void {
    this.fineMark?.suicide();
  }

  private dalSegnoText(event: StreamEvent): Markup | undefined {
    // The jump is to the latest segno that was printed, or else to the start.
    const segnos = this.number(C.segnoMarkCount);
    const start = segnos > 0 && (this.format(C.segnoMarkFormatter, segnos) ?? '');
    const marks = list(
      start,
      ...this.goals(event.number(M.alternativeNumber)).map((goal) => goal ?? false),
    );
    const text = this.get(C.dalSegnoTextFormatter)?.apply(this.cx, [
      this.context,
      event.number(M.returnCount),
      marks,
    ]);
    return as(markupType, text);
  }

  /** The mark to play up to, and the one to go on from. Each alternative has a coda mark. */
  private goals(alternative: number): (Markup | undefined)[] {
    if (alternative === 0)
      return [this.hasPassedFine ? this.get(C.fineText) : undefined, undefined];
    const codas = this.number(C.codaMarkCount);
    const next = this.get(C.currentPerformanceMarkEvent);
    const label = next?.is('segno-mark-event')
      ? this.format(C.segnoMarkFormatter, labelOf(this.context, next))
      : next?.get(M.text);
    return [
      this.format(C.codaMarkFormatter, codas - alternative + 1),
      next && (label ?? this.format(C.codaMarkFormatter, next.get(M.label) ?? codas + 1)),
    ];
  }
}

export const MARK_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver(
    'Mark_engraver',
    'Sets rehearsal, segno and coda marks and section labels.',
    MarkEngraver,
    { Score: 100 },
  ),
  defineEngraver(
    'Text_mark_engraver',
    'Sets the texts of `\\textMark` and `\\textEndMark`.',
    TextMarkEngraver,
    { Score: 110 },
  ),
  defineEngraver('Jump_engraver', 'Sets instructions such as “D.S.” and “Fine”.', JumpEngraver, {
    Score: 120,
  }),
];
