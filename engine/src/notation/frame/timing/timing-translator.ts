import { LEFT, RIGHT, Rational } from '../../../base/index.ts';
import {
  type Context,
  Engraver,
  type EngraverType,
  type Listeners,
  type StreamEvent,
  alias,
  defineEngraver,
  FIRST_BAR,
} from '../../../interpret/index.ts';
import {
  type Key,
  M,
  type Metre,
  Moment,
  isSaneMetre,
  metreLength,
  simpleMetre,
} from '../../../music/index.ts';
import { type BarStart, barStartOf } from './bar-checks.ts';
import { beatsOf } from './beat-settings.ts';
import { C } from './words.ts';

export const COMMON_TIME: Metre = simpleMetre([4, 4]);

export function measureLengthOf(context: Context): Rational {
  return context.get(C.measureLength)?.main ?? Rational.ONE;
}

/** Keeps the place in the bar and the bar number, for its context and all below. */
class TimingTranslator extends Engraver {
  private alternative: StreamEvent | undefined = undefined;
  /** The number of the bar in which the first of the current alternatives starts. */
  private alternativesStart = 0;
  private nextAlternative = 1;
  private isNew = true;
  private readonly barStart: BarStart = barStartOf(this.context);
  /** After the first bar line, a place before zero, as in a long upbeat, only lengthens its bar. */
  private isPastOpening = false;
  /** A `\fine` that is not within a written repeat: nothing should follow it. */
  private fine: StreamEvent | undefined = undefined;

  override listeners(): Listeners {
    return {
      'alternative-event': (event) => {
        // Where one group of alternatives ends as another starts, the start counts.
        if (!this.alternative || event.get(M.alternativeDir) === LEFT) this.alternative = event;
      },
      'bar-event': (event) => this.context.set(C.whichBar, event.get(M.barType)),
      'fine-event': (event) => {
        if (!event.get(M.fineFolded)) this.fine = event;
      },
    };
  }

  override initialize(): void {
    const { context } = this;
    if (!context.definition.isAlias('Timing')) {
      context.definition = context.definition.modified([alias('Timing')]);
    }
    const stated = this.get(C.timeSignature);
    const metre = stated && isSaneMetre(stated) ? stated : COMMON_TIME;
    const beats = beatsOf(metre, this.get(C.timeSignatureSettings));
    const hasOwnTime = context.own(C.timeSignature) !== undefined;
    const take = <Value>(key: Key<Value>, fallback: Value, isInherited: boolean = true): void =>
      context.set(key, (isInherited ? context.get(key) : context.own(key)) ?? fallback);
    take(C.timeSignature, metre);
    take(C.measureLength, new Moment(metreLength(metre)), !hasOwnTime);
    take(C.beatBase, new Moment(beats.base), !hasOwnTime);
    take(C.beatStructure, beats.structure, !hasOwnTime);
    take(C.submeasureStructure, beats.submeasures, !hasOwnTime);
    take(C.beamExceptions, beats.beamExceptions, !hasOwnTime);
    take(C.currentBarNumber, 1);
    take(C.internalBarNumber, 1);
    take(C.timing, true);
    take(C.measurePosition, new Moment(Rational.ZERO, this.now.grace));
    // One that enters within a bar of the score has no bar line there.
    if (this.get(C.measurePosition)?.main.isZero) take(C.measureStartNow, true);
  }

  override startTimestep(): void {
    const { context, now } = this;
    const { previous } = context.interpretation;
    if (!previous || this.isNew) return;
    context.unset(C.whichBar);
    if (this.fine) this.cx.diagnostics.warning('found music after \\fine', this.fine.origin);
    this.fine = undefined;
    const elapsed = now.main.minus(previous.main);
    const isTimed = this.get(C.timing) ?? false;
    let position = this.get(C.measurePosition)?.main ?? Rational.ZERO;
    const isInLongUpbeat = position.sign < 0 && this.isPastOpening;
    if (isTimed) position = this.carryBars(position.plus(elapsed));
    context.set(C.measurePosition, new Moment(position, now.grace));
    const isStart = isTimed && position.isZero && !elapsed.isZero && !isInLongUpbeat;
    context.set(C.measureStartNow, isStart ? true : undefined);
    this.isPastOpening ||= isStart;
    if (isStart) this.barStart.time = now.main;
    if (isStart || (!isTimed && !elapsed.isZero)) this.barStart.isBeforeCadenza = !isStart;
  }

  override preProcessMusic(): void {
    const { alternative, context } = this;
    if (!alternative) return;
    const place = alternative.get(M.alternativeDir);
    if (place === RIGHT) return context.set(C.alternativeNumber, undefined);
    if (place === LEFT) {
      this.alternativesStart = this.get(C.currentBarNumber) ?? FIRST_BAR;
      this.nextAlternative = 1;
    } else if (this.get(C.alternativeNumberingStyle) !== undefined) {
      context.set(C.currentBarNumber, this.alternativesStart);
    }
    context.set(C.alternativeNumber, this.nextAlternative);
    this.nextAlternative += alternative.get(M.voltaNumbers)?.length || 1;
  }

  override stopTimestep(): void {
    this.isNew = false;
    this.alternative = undefined;
    if (!this.get(C.timing) || this.get(C.skipBars)) return;
    const position = this.get(C.measurePosition)?.main ?? Rational.ZERO;
    const barEnd = position.sign < 0 ? Rational.ZERO : measureLengthOf(this.context);
    if (!barEnd.isFinite) return;
    this.context.interpretation.visit(new Moment(this.now.main.plus(barEnd.minus(position))));
  }

  /** Counts the whole bars within a position, and gives what is left. */
  private carryBars(position: Rational): Rational {
    const length = measureLengthOf(this.context);
    if (length.sign <= 0 || position.compare(length) < 0) return position;
    const bars = position.over(length).floor();
    for (const key of [C.currentBarNumber, C.internalBarNumber]) {
      this.context.set(key, (this.get(key) ?? 1) + bars);
    }
    return position.minus(length.times(bars));
  }
}

export const TIMING_TRANSLATOR: EngraverType = defineEngraver(
  'Timing_translator',
  'Keeps the place in the bar and the bar number.',
  TimingTranslator,
  { Score: 50 },
);
