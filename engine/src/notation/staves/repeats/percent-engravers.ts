import { LEFT, RIGHT, type Rational } from '../../../base/index.ts';
import {
  Engraver,
  type EngraverType,
  type Grob,
  type GrobType,
  type Listeners,
  P,
  type StreamEvent,
  defineEngraver,
} from '../../../interpret/index.ts';
import { addSupport } from '../../../layout/index.ts';
import { Moment } from '../../../music/index.ts';
import {
  DoublePercentRepeat,
  DoublePercentRepeatCounter,
  DoubleRepeatSlash,
  PercentRepeat,
  PercentRepeatCounter,
  RepeatSlash,
} from './percent-grobs.ts';
import { C, M } from './words.ts';

abstract class CountingEngraver extends Engraver {
  protected event: StreamEvent | undefined;
  /** When the next thing is to be done, not counting grace notes. */
  protected due: Rational | undefined;

  protected get isDue(): boolean {
    return this.due !== undefined && this.now.main.compare(this.due) >= 0;
  }

  protected wakeAfter(length: Moment | undefined): void {
    this.due = this.now.main.plus((length ?? Moment.ZERO).main);
    this.context.interpretation.visit(new Moment(this.due));
  }

  protected makeCounter(type: GrobType, sign: Grob): Grob | undefined {
    const count = sign.event?.get(M.repeatCount);
    if (count === undefined || !this.get(C.countPercentRepeats)) return undefined;
    if (this.get(C.repeatCountVisibility)?.apply(this.cx, [count, this.context]) === false)
      return undefined;
    const counter = this.make(type, sign.cause);
    counter.set(P.text, `${count}`);
    counter.xParent = counter.yParent = sign;
    addSupport(counter, sign);
    return counter;
  }
}

class PercentEngraver extends CountingEngraver {
  private spanners: Grob[] = [];
  /** The column of the bar line, which lies before any grace notes. */
  private opening: Grob | undefined;

  override listeners(): Listeners {
    return { 'percent-event': (event) => void (this.event = event) };
  }

  override processMusic(): void {
    const { previous } = this.context.interpretation;
    if (!this.opening || !previous?.main.equals(this.now.main)) this.opening = this.commandColumn;
    if (this.isDue) this.finalize();
    if (!this.event) return;
    const sign = this.make(PercentRepeat, this.event);
    const counter = this.makeCounter(PercentRepeatCounter, sign);
    this.spanners = counter ? [sign, counter] : [sign];
    for (const spanner of this.spanners) spanner.setBound(LEFT, this.opening);
    this.wakeAfter(this.event.get(M.length));
  }

  override stopTimestep(): void {
    this.event = undefined;
  }

  override finalize(): void {
    for (const spanner of this.spanners) spanner.setBound(RIGHT, this.commandColumn);
    this.spanners = [];
    this.due = undefined;
  }
}

class DoublePercentEngraver extends CountingEngraver {
  override readonly sleepsUntil = 'event';
  override listeners(): Listeners {
    return {
      'double-percent-event': (event) => {
        this.event = event;
        this.wakeAfter(this.get(C.measureLength));
      },
    };
  }

  override isBusy(): boolean {
    return this.due !== undefined;
  }

  override preProcessMusic(): void {
    if (this.isDue) this.context.interpretation.score?.set(C.forbidBreak, true);
  }

  override processMusic(): void {
    if (!this.isDue) return;
    this.makeCounter(DoublePercentRepeatCounter, this.make(DoublePercentRepeat, this.event));
    this.due = undefined;
  }
}

class SlashEngraver extends Engraver {
  override readonly sleepsUntil = 'event';
  private event: StreamEvent | undefined;

  override listeners(): Listeners {
    return { 'repeat-slash-event': (event) => void (this.event = event) };
  }

  override processMusic(): void {
    const { event } = this;
    if (event) this.make(event.get(M.slashCount) === 0 ? DoubleRepeatSlash : RepeatSlash, event);
  }

  override stopTimestep(): void {
    this.event = undefined;
  }
}

export const PERCENT_ENGRAVERS: readonly EngraverType[] = [
  defineEngraver(
    'Percent_repeat_engraver',
    'Draws the signs of repeated measures.',
    PercentEngraver,
    { Voice: 280, ChordGrid: 90 },
  ),
  defineEngraver(
    'Double_percent_repeat_engraver',
    'Draws the signs of repeated pairs of measures.',
    DoublePercentEngraver,
    { Voice: 270, ChordGrid: 100 },
  ),
  defineEngraver('Slash_repeat_engraver', 'Draws the signs of repeated figures.', SlashEngraver, {
    Voice: 290,
  }),
];
