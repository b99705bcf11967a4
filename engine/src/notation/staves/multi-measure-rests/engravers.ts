import { LEFT, RIGHT, Rational } from '../../../base/index.ts';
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
import { addSupport } from '../../../layout/index.ts';
import { M, Moment } from '../../../music/index.ts';
import { defineScript } from '../../expression/scripts/index.ts';
import {
  MultiMeasureRest,
  MultiMeasureRestNumber,
  MultiMeasureRestScript,
  MultiMeasureRestText,
} from './grobs.ts';
import { C } from './words.ts';

/** A rest as it is shown from one bar line to the next. */
interface Shown {
  readonly rest: Grob;
  readonly number: Grob;
  readonly spanners: readonly Grob[];
  readonly firstBar: number;
  readonly threshold: number;
}

class MultiMeasureRestEngraver extends Engraver {
  private event: StreamEvent | undefined;
  private attachments: StreamEvent[] = [];
  private until = Rational.ZERO;
  private shown: Shown | undefined;
  /** The column of the bar line, which lies before any grace notes. */
  private measureStart: Grob | undefined;

  override listeners(): Listeners {
    const attach = (event: StreamEvent): void => void this.attachments.push(event);
    return {
      'multi-measure-rest-event': (event) => {
        this.event = event;
        this.until = this.now.main.plus((event.get(M.length) ?? Moment.ZERO).main);
      },
      'multi-measure-text-event': attach,
      'multi-measure-articulation-event': attach,
    };
  }

  override processMusic(): void {
    if (this.get(C.measureStartNow) || !this.measureStart) {
      this.measureStart = this.commandColumn;
      this.finalize();
    }
    if (this.now.main.compare(this.until) >= 0) this.event = undefined;
    if (this.event && !this.shown) this.shown = this.makeRest(this.event);
  }

  override stopTimestep(): void {
    if (this.attachments.length > 0) this.attachments = [];
  }

  override finalize(): void {
    if (!this.shown) return;
    const { rest, number, spanners, firstBar, threshold } = this.shown;
    const count = Math.max(1, this.number(C.internalBarNumber) - firstBar);
    rest.set(P.measureCount, count);
    for (const spanner of spanners) {
      spanner.setBound(RIGHT, this.commandColumn);
      this.end(spanner);
    }
    if (number.data(P.text) === undefined) {
      if (count > threshold) number.set(P.text, `${count}`);
      else number.suicide();
    }
    this.shown = undefined;
  }

  private makeRest(event: StreamEvent): Shown {
    const rest = this.make(MultiMeasureRest, event);
    const number = this.make(MultiMeasureRestNumber, rest);
    const scriptsFirst = this.attachments.toSorted(
      (a, b) => Number(a.is('multi-measure-text-event')) - Number(b.is('multi-measure-text-event')),
    );
    const stack = [number, ...scriptsFirst.map((each) => this.makeAttachment(each))];
    stack.forEach((grob, i) => {
      grob.xParent = grob.yParent = rest;
      addSupport(grob, rest);
      const below = stack
        .slice(0, i)
        .findLast((other) => other.get(P.direction) === grob.get(P.direction));
      if (below) addSupport(grob, below);
    });
    const spanners = [rest, ...stack];
    for (const spanner of spanners) spanner.setBound(LEFT, this.measureStart);
    return {
      rest,
      number,
      spanners,
      firstBar: this.number(C.internalBarNumber),
      threshold: this.number(C.restNumberThreshold),
    };
  }

  private makeAttachment(event: StreamEvent): Grob {
    const isText = event.is('multi-measure-text-event');
    const grob = this.make(isText ? MultiMeasureRestText : MultiMeasureRestScript, event);
    if (isText) grob.set(P.text, event.get(M.text));
    else defineScript(grob, this.context, event.get(M.articulationType) ?? '', 0);
    const direction = event.get(M.direction);
    if (direction) grob.set(P.direction, direction);
    return grob;
  }
}

/** Voices that rest together for equally long share one number. */
class NumberMerger extends Engraver {
  override readonly sleepsUntil = 'event or grob';
  private numbers: Grob[] = [];
  private groups: Grob[][] = [];

  override acknowledgers(): Acknowledgers {
    return { 'multi-measure-rest-number-interface': (number) => void this.numbers.push(number) };
  }

  override stopTimestep(): void {
    if (this.numbers.length > 1) this.groups.push(this.numbers);
    if (this.numbers.length > 0) this.numbers = [];
  }

  override finalize(): void {
    for (const [first, ...others] of this.groups) {
      if (others.every((other) => other.get(P.text) === first.get(P.text))) {
        for (const other of others) other.suicide();
      }
    }
  }
}

export const REST_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver(
    'Multi_measure_rest_engraver',
    'Draws the rests of `R`, with their numbers and texts.',
    MultiMeasureRestEngraver,
    { Voice: 60 },
  ),
  defineEngraver(
    'Merge_mmrest_numbers_engraver',
    'Shows one number for equal rests in several voices.',
    NumberMerger,
    { Staff: 300 },
  ),
];
