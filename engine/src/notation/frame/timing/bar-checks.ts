import { Rational, byDialect } from '../../../base/index.ts';
import { type Context, SimpleIterator, bottomOf } from '../../../interpret/index.ts';
import { Moment } from '../../../music/index.ts';
import { C } from './words.ts';

/**
 * Whether a check makes a voice as a note would, and is judged when all music of its moment has
 * been heard. It then asks that a bar start here, not just that the place in the bar be zero.
 */
const checksAreEvents = byDialect({ '2.24': false, '2.26': true });

/** What the keeper of time knows of the latest start of a bar. */
export interface BarStart {
  /** When it began to keep time. */
  readonly origin: Rational;
  time: Rational | undefined;
  isBeforeCadenza: boolean;
}

function barStarts(): WeakMap<Context, BarStart> {
  return new WeakMap();
}

export function barStartOf(timing: Context): BarStart {
  const starts = timing.interpretation.sheet.use(barStarts);
  const start = starts.get(timing) ?? {
    origin: timing.now.main,
    time: undefined,
    isBeforeCadenza: false,
  };
  starts.set(timing, start);
  return start;
}

/** Whether a staff that enters late with its own time opens as a piece does. */
const opensLateStaves = byDialect({ '2.24': false, '2.26': true });

/** Whether time starts now for a context: it has no bar line here, and an upbeat precedes bar 1. */
export function opensOwnTime(context: Context): boolean {
  const timing = opensLateStaves(context.cx) && context.find('Timing');
  return timing ? barStartOf(timing).origin.equals(context.now.main) : false;
}

/** Where one ending of a repeat meets the next, the bar line of either will do. */
function isAtBarLine(timing: Context, position: Moment): boolean {
  const { time, isBeforeCadenza } = barStartOf(timing);
  if (time?.equals(timing.now.main)) return true;
  return position.main.isZero && (!isBeforeCadenza || timing.get(C.measureStartNow) === true);
}

/** A failure is reported once, and not again while the music stays out by the same amount. */
export class BarCheckIterator extends SimpleIterator {
  override start(context: Context, time: Rational): void {
    super.start(checksAreEvents(context.cx) ? bottomOf(context) : context, time);
  }

  protected override play(): void {
    const { context } = this;
    if (context.get(C.ignoreBarChecks)) return;
    if (checksAreEvents(context.cx)) context.interpretation.afterMusic(() => this.check(true));
    else this.check(false);
  }

  private check(isEvent: boolean): void {
    const { context } = this;
    const position = context.get(C.measurePosition);
    const timing = context.whereDefined(C.measurePosition);
    if (!position || !timing) return;
    if (isEvent ? isAtBarLine(timing, position) : position.main.isZero) return;
    if (context.get(C.barCheckSynchronize)) {
      timing.set(C.measurePosition, new Moment(Rational.ZERO));
    } else {
      if (timing.get(C.barCheckLastFail)?.equals(position)) return;
      timing.set(C.barCheckLastFail, position);
    }
    const name = isEvent ? 'bar check' : 'barcheck';
    context.cx.diagnostics.warning(`${name} failed at: ${position}`, this.music.origin);
  }
}
