import { Rational } from '../../../base/index.ts';
import type { Context } from '../../../interpret/index.ts';
import { C } from './words.ts';

const QUARTER = Rational.of(1, 4);

/** How much longer the context's bar lasts than its time signature says. */
export function metreScaleOf(context: Context): Rational {
  const factor = context.get(C.meterScalingFactor);
  return factor && factor.sign > 0 ? factor : Rational.ONE;
}

/** The time that one unit of `beatStructure` takes. */
export function beatUnitOf(context: Context): Rational {
  const base = context.get(C.beatBase)?.main ?? QUARTER;
  return base.times(metreScaleOf(context));
}

/** The places in the bar at which one submeasure ends and another starts. */
export function submeasureStarts(context: Context): Rational[] {
  const unit = beatUnitOf(context);
  let place = Rational.ZERO;
  const lengths = context.get(C.submeasureStructure) ?? [];
  const starts = lengths.map((length) => (place = place.plus(unit.times(length))));
  const bar = context.get(C.measureLength)?.main ?? Rational.ONE;
  return starts.filter((start) => start.compare(bar) < 0);
}
