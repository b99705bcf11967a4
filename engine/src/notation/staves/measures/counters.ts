import { CENTER, LEFT, RIGHT, START, UP, Y } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import {
  C,
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  type StreamEvent,
  callback,
  defineEngraver,
  defineGrob,
  goesOn,
} from '../../../interpret/index.ts';
import { printText, yAlignedSide } from '../../../layout/index.ts';
import { M, type Markup } from '../../../music/index.ts';
import { cons, list, sym } from '../../../scheme/index.ts';
import { centeredBetweenSigns } from '../../frame/break-alignment/index.ts';
import { alternativeIndex, letters } from '../bar-numbers/index.ts';
import { P } from './words.ts';

/** A compressed rest shows a range; the rest of a measure after a line break is in parentheses. */
function counterText(counter: Grob): Markup {
  const first = counter.get(P.leftNumberText) ?? '';
  const last = counter.get(P.rightNumberText);
  const text =
    last === undefined
      ? first
      : markup.line.of(list(first, counter.get(P.numberRangeSeparator) ?? '', last));
  return goesOn(counter, LEFT) ? markup.parenthesize.of(text) : text;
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
    text: callback('measure-counter::text', P.text, counterText),
    wordSpace: 0.2,
    XOffset: centeredBetweenSigns,
    YOffset: yAlignedSide,
  }),
  dialects: { '2.26': () => ({ numberRangeSeparator: '–' }) },
});

class CounterEngraver extends Engraver {
  private start: StreamEvent | undefined;
  private stop: StreamEvent | undefined;
  private cause: StreamEvent | undefined;
  private counter: Grob | undefined;
  private firstBar: number | undefined;
  /** The open counter's count, and the bar that it started in, never renumbered. */
  private count = 0;
  private since = 0;
  /** What follows the figures of the open counter: the letter of an alternative. */
  private suffix = '';

  override listeners(): Listeners {
    return {
      'measure-counter-event': (event) => {
        if (event.get(M.spanDirection) === START) this.start = event;
        else this.stop = event;
      },
    };
  }

  override processMusic(): void {
    const isNewMeasure = this.get(C.measureStartNow);
    if (isNewMeasure) this.endCounter();
    this.readEvents();
    if (isNewMeasure && this.cause) this.startCounter();
  }

  override finalize(): void {
    if (this.cause) this.cx.diagnostics.warning('measure count left unfinished', this.cause.origin);
    this.counter?.suicide();
  }

  private readEvents(): void {
    const { start, stop } = this;
    const { diagnostics } = this.cx;
    if (stop && !this.cause)
      diagnostics.warning("can't stop measure count; none started", stop.origin);
    if (stop) this.cause = this.firstBar = undefined;
    if (start && this.cause)
      diagnostics.warning('count not ended before another begun', start.origin);
    this.cause ??= start;
    this.start = this.stop = undefined;
  }

  private startCounter(): void {
    const bar = this.number(C.currentBarNumber);
    this.firstBar ??= bar;
    this.counter = this.make(MeasureCounter, this.cause);
    this.count = this.counter.number(P.countFrom) + bar - this.firstBar;
    this.since = this.number(C.internalBarNumber);
    this.suffix = letters(alternativeIndex(this.context));
    this.counter.set(P.leftNumberText, `${this.count}${this.suffix}`);
    this.counter.setBound(LEFT, this.commandColumn);
  }

  private endCounter(): void {
    const further = this.number(C.internalBarNumber) - this.since - 1;
    if (further > 0) this.counter?.set(P.rightNumberText, `${this.count + further}${this.suffix}`);
    this.counter?.setBound(RIGHT, this.commandColumn);
    this.counter = undefined;
  }
}

export const COUNTER_ENGRAVER: EngraverType = defineEngraver(
  'Measure_counter_engraver',
  'Counts the measures of a passage.',
  CounterEngraver,
);
