import { Rational } from '../../../base/index.ts';
import {
  type Context,
  type Notation,
  SimpleIterator,
  findOrCreate,
  streamEvent,
} from '../../../interpret/index.ts';
import { Moment } from '../../../music/index.ts';
import { type Fraction, T, as } from '../../../scheme/index.ts';
import { beatsOf } from './beat-settings.ts';
import { measureLengthOf } from './timing-translator.ts';
import { C, M } from './words.ts';

/** Both numbers of common time. */
const COMMON = 4;

/** Sets the bar's length and beats in the context that keeps time. */
function setTimeSignature(
  timing: Context,
  fraction: Fraction,
  structure: readonly number[] = [],
): void {
  const beats = beatsOf(fraction, timing.get(C.timeSignatureSettings));
  timing.set(C.timeSignatureFraction, [...fraction]);
  timing.set(C.measureLength, Moment.of(...fraction));
  timing.set(C.baseMoment, beats.baseMoment);
  timing.set(C.beatStructure, structure.length > 0 ? structure : beats.beatStructure);
  timing.set(C.beamExceptions, beats.beamExceptions);
}

class TimeSignatureIterator extends SimpleIterator {
  protected override play(): void {
    const { music } = this;
    const fraction: Fraction = [
      music.get(M.numerator) ?? COMMON,
      music.get(M.denominator) ?? COMMON,
    ];
    // Beside whole staves, it must not make a staff of its own.
    const timing =
      this.context.find('Timing') ?? findOrCreate(this.context, { type: 'Timing', id: '' });
    if (timing) setTimeSignature(timing, fraction, as(T.numbers, music.get(M.beatStructure)));
    const settings = [M.numerator.is(fraction[0]), M.denominator.is(fraction[1])];
    this.context.send(streamEvent('time-signature-event', music.origin, ...settings));
  }
}

/** `\partial`. Within a piece it waits for the moment's end, so that the bar before is finished. */
class PartialIterator extends SimpleIterator {
  protected override play(): void {
    const timing = findOrCreate(this.context, { type: 'Timing', id: '' });
    const length = this.music.get(M.duration)?.length.main;
    if (!timing || !length) return;
    const { now, interpretation } = timing;
    if (now.main.sign <= 0) {
      timing.set(C.measurePosition, new Moment(length.negated(), now.grace));
      timing.set(C.measureStartNow, undefined);
      return;
    }
    timing.set(C.partialBusy, true);
    interpretation.visit(new Moment(now.main.plus(length)));
    interpretation.afterTimestep(() => {
      timing.set(C.measurePosition, new Moment(measureLengthOf(timing).minus(length), now.grace));
      timing.unset(C.partialBusy);
    });
  }
}

/** A failure is reported once, and not again while the music stays out by the same amount. */
class BarCheckIterator extends SimpleIterator {
  protected override play(): void {
    const { context } = this;
    const position = context.get(C.measurePosition);
    const timing = context.whereDefined(C.measurePosition);
    if (!position || !timing || position.main.isZero || context.get(C.ignoreBarChecks)) return;
    if (context.get(C.barCheckSynchronize)) {
      timing.set(C.measurePosition, new Moment(Rational.ZERO));
    } else {
      if (timing.get(C.barCheckLastFail)?.equals(position)) return;
      timing.set(C.barCheckLastFail, position);
    }
    context.cx.diagnostics.warning(`barcheck failed at: ${position}`, this.music.origin);
  }
}

export const TIMING_ITERATORS: Notation['iterators'] = {
  TimeSignatureMusic: (music) => new TimeSignatureIterator(music),
  PartialSet: (music) => new PartialIterator(music),
  BarCheck: (music) => new BarCheckIterator(music),
};
