import { DOWN, type Direction, Interval, UP, Y } from '../../../base/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import { staffSpace } from '../../../layout/index.ts';
import {
  beamCount,
  beamThickness,
  beamTranslation,
  headPositions,
  nominalHeight,
} from '../stems/index.ts';
import { P } from './words.ts';

const ROUNDING = 1e-9;

function forcedDirection(stem: Grob): Direction | undefined {
  return stem.known(P.direction);
}

/** The stems that want one direction, and how far their heads lie from the middle line. */
interface Vote {
  count: number;
  distance: number;
}

/** The note furthest from the middle line decides; then the majority; then the sum of distances. */
function commonDirection(beam: Grob, stems: readonly Grob[]): Direction {
  const up: Vote = { count: 0, distance: 0 };
  const down: Vote = { count: 0, distance: 0 };
  let range = Interval.ZERO;
  let isAnyForced = false;
  for (const stem of stems) {
    const heads = headPositions(stem);
    range = range.union(heads);
    const forced = forcedDirection(stem);
    isAnyForced ||= forced !== undefined;
    const direction = (forced ?? stem.get(P.defaultDirection)) || stem.get(P.neutralDirection);
    if (!direction) continue;
    const vote = direction > 0 ? up : down;
    vote.count++;
    if (!heads.isEmpty) vote.distance += Math.max(0, Math.trunc(-direction * heads.at(-direction)));
  }
  return (
    (isAnyForced ? 0 : Math.sign(-range.lo - range.hi)) ||
    Math.sign(up.count - down.count) ||
    Math.sign(up.distance - down.distance) ||
    (beam.get(P.neutralDirection) ?? DOWN)
  );
}

/** The heights that a stem's heads keep free of the beam. A forced stem bars all behind them. */
function barredHeights(stem: Grob, common: Grob, space: number): Interval {
  const heads = headPositions(stem).widened(1);
  const heights = heads.scaled(space / 2).shifted(nominalHeight(stem, common));
  const forced = forcedDirection(stem);
  return forced ? heights.withEnd(-forced, -forced * Infinity) : heights;
}

/** Of two that are as wide, the lower. */
function widestGap(ranges: readonly Interval[]): Interval {
  const sorted = ranges.toSorted((a, b) => (a.lo < b.lo ? -1 : a.lo > b.lo ? 1 : 0));
  let widest = Interval.EMPTY;
  let top = sorted[0].hi;
  for (const { lo, hi } of sorted) {
    if (lo > top && lo - top > widest.length + ROUNDING) widest = new Interval(top, lo);
    top = Math.max(top, hi);
  }
  return widest;
}

/** Where the notes leave a wide enough gap, the beam runs through it with stems from both sides. */
function considerKnee(beam: Grob): void {
  const least = beam.get(P.autoKneeGap);
  const stems = beam.list(O.normalStems);
  if (least === undefined || stems.length < 2) return;
  const common = beam.common(Y, stems);
  const space = staffSpace(beam);
  const barred = stems.map((stem) => barredHeights(stem, common, space));
  const gap = widestGap(barred);
  if (gap.length <= least) return;
  const beams = beamThickness(beam) / 2 + (beamCount(beam) - 1) * beamTranslation(beam);
  if (gap.length <= least + beams) return;
  stems.forEach((stem, i) => stem.set(P.direction, barred[i].hi <= gap.lo ? UP : DOWN));
}

/** Finds the beam's direction, and gives it to the stems that have none of their own. */
export function beamDirection(beam: Grob): Direction {
  const stems = beam.list(O.stems);
  if (stems.length === 0) return UP;
  const lone =
    stems.length === 1 && (forcedDirection(stems[0]) ?? stems[0].get(P.defaultDirection));
  const direction = lone || commonDirection(beam, stems);
  considerKnee(beam);
  for (const stem of stems) if (!forcedDirection(stem)) stem.set(P.direction, direction);
  return direction;
}
