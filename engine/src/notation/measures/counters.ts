import { CENTER, LEFT, RIGHT, START, STOP, UP, Y } from '../../base/index.ts';
import { markup } from '../../drawing/index.ts';
import {
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  P,
  type StreamEvent,
  callback,
  defineEngraver,
  defineGrob,
} from '../../interpret/index.ts';
import { printText, yAlignedSide } from '../../layout/index.ts';
import { M, type Markup } from '../../music/index.ts';
import { cons, list, sym } from '../../scheme/index.ts';
import { centeredBetweenSigns } from '../break-alignment/index.ts';

/** A compressed rest shows a range; the rest of a measure after a line break is in parentheses. */
function counterText(counter: Grob): Markup {
  const first = counter.get(P.leftNumberText) ?? '';
  const last = counter.get(P.rightNumberText);
  const text =
    last === undefined
      ? first
      : markup.line.of(list(first, counter.get(P.numberRangeSeparator) ?? '', last));
  return counter.neighbor(LEFT) ? markup.parenthesize.of(text) : text;
}

export const MeasureCounter: GrobType = defineGrob({
  name: 'MeasureCounter',
  description: 'The count over one measure of a passage.',
  kind: 'spanner',
  interfaces: [
    'centered-spanner-interface',
    'font-interface',
    'measure-counter-interface',
    'outside-staff-interface',
    'self-alignment-interface',
    'side-position-interface',
    'text-interface',
  ],
  defaults: () => ({
    countFrom: 1,
    direction: UP,
    fontEncoding: 'fetaText',
    fontFeatures: list('cv47'),
    fontSize: -2,
    numberRangeSeparator: '-',
    outsideStaffHorizontalPadding: 0.5,
    outsideStaffPriority: 750,
    selfAlignmentX: CENTER,
    sideAxis: Y,
    spacingPair: cons(sym('break-alignment'), sym('break-alignment')),
    staffPadding: 0.5,
    stencil: printText,
    text: callback('measure-counter::text', counterText),
    wordSpace: 0.2,
    XOffset: centeredBetweenSigns,
    YOffset: yAlignedSide,
  }),
});

class CounterEngraver extends Engraver {
  private start: StreamEvent | undefined;
  private stop: StreamEvent | undefined;
  private cause: StreamEvent | undefined;
  private counter: Grob | undefined;
  private firstBar: number | undefined;
  private counterBar = 0;

  override listeners(): Listeners {
    return {
      'measure-counter-event': (event) => {
        if (event.get(M.spanDirection) === START) this.start = event;
        if (event.get(M.spanDirection) === STOP) this.stop = event;
      },
    };
  }

  override processMusic(): void {
    const isNewMeasure = this.get(C.measureStartNow);
    const bar = this.get(C.currentBarNumber) ?? 0;
    if (isNewMeasure) this.endCounter(bar);
    if (this.stop && !this.cause)
      this.cx.diagnostics.warning("can't stop measure count; none started", this.stop.origin);
    if (this.stop) this.cause = undefined;
    if (this.start && this.cause)
      this.cx.diagnostics.warning('count not ended before another begun', this.start.origin);
    else if (this.start) [this.cause, this.firstBar] = [this.start, undefined];
    this.start = this.stop = undefined;
    if (!isNewMeasure || !this.cause) return;
    this.firstBar ??= bar;
    this.counterBar = bar;
    this.counter = this.make(MeasureCounter, this.cause);
    this.counter.setBound(LEFT, this.commandColumn);
  }

  override finalize(): void {
    if (this.cause) this.cx.diagnostics.warning('measure count left unfinished', this.cause.origin);
    this.counter?.suicide();
  }

  private endCounter(nextBar: number): void {
    const { counter, counterBar } = this;
    if (!counter) return;
    const offset = (counter.get(P.countFrom) ?? 1) - (this.firstBar ?? counterBar);
    counter.set(P.leftNumberText, `${counterBar + offset}`);
    if (nextBar - counterBar > 1) counter.set(P.rightNumberText, `${nextBar - 1 + offset}`);
    counter.setBound(RIGHT, this.commandColumn);
    this.counter = undefined;
  }
}

export const COUNTER_ENGRAVER: EngraverType = defineEngraver(
  'Measure_counter_engraver',
  'Counts the measures of a passage.',
  CounterEngraver,
);
