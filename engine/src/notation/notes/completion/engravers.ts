import { LEFT, RIGHT, Rational } from '../../../base/index.ts';
import {
  Engraver,
  type EngraverType,
  type Grob,
  type Listeners,
  type StreamEvent,
  contextType,
  defineEngraver,
} from '../../../interpret/index.ts';
import { Duration, type Key, M, Moment, durationType } from '../../../music/index.ts';
import { type Primitive, Procedure, T, as, primitive } from '../../../scheme/index.ts';
import { makeNoteHead } from '../note-heads/index.ts';
import { makeRest } from '../rests/index.ts';
import { TIE, TIE_COLUMN, addToTieColumn } from '../ties/index.ts';
import { C } from './words.ts';

/** The parts of a note that is longer than a measure do not keep its scale factor. */
export const unityIfMultimeasure: Primitive = primitive(
  'unity-if-multimeasure',
  [contextType, durationType],
  T.rational,
  (_cx, context, duration) => {
    const measure = context.get(C.measureLength) ?? Moment.of(1);
    return measure.isBefore(duration.length) ? Rational.ONE : duration.factor;
  },
);

/** Writes notes or rests that cross a bar line, or a `completionUnit`, as several. */
abstract class CompletionEngraver extends Engraver {
  protected abstract readonly busyKey: Key<boolean>;
  private events: StreamEvent[] = [];
  private isNew = false;
  /** What is still to be written, and when its next part starts. */
  private remaining = Rational.ZERO;
  private nextPart = Moment.ZERO;
  private factor = Rational.ONE;

  /** Makes the grobs of one part. */
  protected abstract write(events: readonly StreamEvent[], isFirst: boolean): void;

  protected hear(event: StreamEvent): void {
    if (!this.isNew) this.events = [];
    this.isNew = true;
    this.events.push(event);
  }

  override startTimestep(): void {
    this.context.set(this.busyKey, this.remaining.sign > 0);
  }

  override processMusic(): void {
    const { isNew } = this;
    this.isNew = false;
    const written = this.events.at(0)?.get(M.duration);
    if (!written) return;
    if (isNew) {
      this.remaining = written.length.main;
      this.factor = this.factorOf(written);
    } else if (this.remaining.sign <= 0 || this.now.isBefore(this.nextPart)) return;

    const room = this.now.isGrace ? Rational.INFINITY : this.room();
    const fits = this.remaining.compare(room) <= 0;
    const duration = isNew && fits ? written : this.longestWithin(fits ? this.remaining : room);
    this.remaining = this.remaining.minus(duration.length.main);
    this.nextPart = this.now.plus(duration.length);
    if (this.remaining.sign > 0) this.context.interpretation.visit(this.nextPart);
    this.write(
      this.events.map((event) => this.partOf(event, duration)),
      isNew,
    );
  }

  private factorOf(duration: Duration): Rational {
    const rule = this.get(C.completionFactor);
    const factor = rule instanceof Procedure ? rule.apply(this.cx, [this.context, duration]) : rule;
    return as(T.rational, factor) ?? duration.factor;
  }

  private longestWithin(length: Rational): Duration {
    const plain = length.over(this.factor);
    const duration = Duration.within(plain, false);
    const isTooLong = duration.length.main.compare(plain) > 0;
    return (isTooLong ? Duration.within(plain, true) : duration).scaled(this.factor);
  }

  /** The time to the end of the measure, of the unit, or of a power of two of whole units. */
  private room(): Rational {
    const position = this.get(C.measurePosition)?.main;
    const measure = this.get(C.measureLength)?.main;
    if (!position || !measure || !this.get(C.timing)) return Rational.INFINITY;
    const toBarLine = position.sign < 0 ? position.negated() : measure.minus(position);
    if (toBarLine.sign <= 0) return Rational.INFINITY;
    const unit = this.get(C.completionUnit)?.main;
    if (!unit || unit.sign <= 0) return toBarLine;
    const intoUnit = position.modulo(unit);
    if (!intoUnit.isZero) return unit.minus(intoUnit);
    const span = this.remaining.compare(toBarLine) < 0 ? this.remaining : toBarLine;
    const units = span.over(unit).floor();
    return units < 1 ? span : unit.times(2 ** Math.floor(Math.log2(units)));
  }

  /** What belongs to one note of a chord, such as a harmonic or a string, holds for each part. */
  private partOf(event: StreamEvent, duration: Duration): StreamEvent {
    const part = event.clone().set(M.duration, duration).set(M.length, duration.length);
    return part.set(M.autosplitEnd, this.remaining.sign > 0);
  }
}

class CompletionHeadsEngraver extends CompletionEngraver {
  protected readonly busyKey = C.completionBusy;
  private heads: readonly Grob[] = [];

  override listeners(): Listeners {
    return { 'note-event': (event) => this.hear(event) };
  }

  protected write(events: readonly StreamEvent[], isFirst: boolean): void {
    const earlier = this.heads;
    this.heads = events.map((event) => makeNoteHead(this, event));
    if (isFirst) return;
    const column = this.make(TIE_COLUMN);
    this.heads.forEach((head, i) => {
      const tie = this.make(TIE);
      tie.setBound(LEFT, earlier[i]);
      tie.setBound(RIGHT, head);
      addToTieColumn(column, tie);
      this.end(tie);
    });
  }
}

class CompletionRestEngraver extends CompletionEngraver {
  protected readonly busyKey = C.restCompletionBusy;

  override listeners(): Listeners {
    return { 'rest-event': (event) => this.hear(event) };
  }

  protected write(events: readonly StreamEvent[]): void {
    for (const event of events) makeRest(this, event);
  }
}

export const COMPLETION_HEADS_ENGRAVER: EngraverType = defineEngraver(
  'Completion_heads_engraver',
  'Makes note heads, and splits notes at bar lines into tied ones.',
  CompletionHeadsEngraver,
);

export const COMPLETION_REST_ENGRAVER: EngraverType = defineEngraver(
  'Completion_rest_engraver',
  'Makes rests, and splits them at bar lines.',
  CompletionRestEngraver,
);
