import { Rational } from '../../../base/index.ts';
import { type Callback, type Grob, type Sheet, callback } from '../../../interpret/index.ts';
import { Spring, isBreakable, isUsed, touchingDistance } from '../../../layout/index.ts';
import { Moment } from '../../../music/index.ts';
import { FIGURES } from './figures.ts';
import { O, P } from './words.ts';

/** The shortest note of a passage that has none. */
const QUAVER = Rational.of(1, 8);

export function whenOf(column: Grob): Moment {
  return column.get(P.when) ?? Moment.ZERO;
}

export function isMusical(column: Grob): boolean {
  return column.get(P.shortestStarterDuration) !== undefined;
}

/** By rank, the length of the bar that each column lies in. */
function barLengths({ columns }: Sheet): number[] {
  let length = Infinity;
  return columns.map((column) => (length = column.get(P.measureLength)?.main.toNumber() ?? length));
}

/** How much room durations get: each doubling adds one increment. */
export class DurationScale {
  readonly increment: number;
  /** The duration, in whole notes, that gets `shortestSpace` increments. */
  readonly shortest: number;
  private readonly shortestSpace: number;

  /** From a `SpacingSpanner` or a `GraceSpacing`. */
  constructor(options: Grob) {
    this.increment = options.numberOrDefault(P.spacingIncrement);
    this.shortestSpace = options.numberOrDefault(P.shortestDurationSpace);
    const { main, grace } = options.get(P.commonShortestDuration) ?? Moment.ZERO;
    const shortest = main.isZero ? grace : main;
    this.shortest = (shortest.sign > 0 ? shortest : QUAVER).toNumber();
  }

  /** Notes shorter than the common shortest one shrink in proportion, so as not to vanish. */
  spaceFor(duration: number): number {
    const ratio = duration / this.shortest;
    return (this.shortestSpace + (ratio < 1 ? ratio - 1 : Math.log2(ratio))) * this.increment;
  }

  /** The spring after a musical column: its share of the room of the shortest sounding note. */
  noteSpring(left: Grob, right: Grob): Spring {
    const from = whenOf(left);
    const until = whenOf(right);
    if (from.isGrace) return this.graceSpring(left, until.grace.minus(from.grace).toNumber());
    // A rest of many bars counts as one bar.
    const bar = left.sheet.use(barLengths)[left.rank];
    const elapsed = Math.min(bar, until.main.toNumber() - from.main.toNumber());
    const sounding = Math.min(bar, left.get(P.shortestPlayingDuration)?.main.toNumber() || 1);
    const ruling = Number.isFinite(sounding) ? sounding : elapsed;
    if (!(elapsed > 0)) return new Spring(0, 0);
    const share = elapsed / ruling;
    const space = this.spaceFor(ruling);
    const stretch = share * Math.max(FIGURES.leastStretch, space - this.increment);
    return new Spring(share * space, share * this.increment, stretch);
  }

  /** The spring after a non-musical column, where no staff has a wish. */
  plainSpring(left: Grob, right: Grob): Spring {
    const least = Math.max(0, touchingDistance(left, right));
    if (isBreakable(left) && isBreakable(right)) {
      const bar = left.get(P.measureLength)?.main.toNumber() ?? 1;
      const space = (FIGURES.emptyBarShare * this.increment * bar) / this.shortest;
      return new Spring(least + space, least, space);
    }
    const elapsed = whenOf(right).minus(whenOf(left));
    const space = elapsed.isZero ? FIGURES.bareGap : this.spaceFor(elapsed.main.toNumber());
    return new Spring(least + space, least);
  }

  private graceSpring(left: Grob, elapsed: number): Spring {
    const options = left.get(O.graceSpacing);
    if (!options || elapsed <= 0) {
      return new Spring(this.spaceFor(this.shortest) / 2, this.increment / 2);
    }
    const scale = new DurationScale(options);
    return new Spring(scale.spaceFor(elapsed), scale.increment, scale.increment / 2);
  }
}

/** The columns in use from a spanner's left bound to its right one. */
export function spannedColumns(spanner: Grob): Grob[] {
  const { lo, hi } = spanner.ranks;
  return spanner.sheet.columns.slice(lo, hi + 1).filter(isUsed);
}

/** The duration that is the shortest in the most bars; of two such, the shorter. */
export const commonShortestDuration: Callback<Moment> = callback(
  'ly:spacing-spanner::calc-common-shortest-duration',
  P.commonShortestDuration,
  (spanner) => {
    const bars = new Map<number, { duration: Rational; count: number }>();
    let shortest = Rational.INFINITY;
    for (const column of spannedColumns(spanner)) {
      const starter = column.get(P.shortestStarterDuration)?.main;
      if (starter) {
        if (!whenOf(column).isGrace && starter.compare(shortest) < 0) shortest = starter;
      } else if (shortest.isFinite && isBreakable(column)) {
        const count = (bars.get(shortest.toNumber())?.count ?? 0) + 1;
        bars.set(shortest.toNumber(), { duration: shortest, count });
        shortest = Rational.INFINITY;
      }
    }
    const ranked = [...bars.values()].sort(
      (a, b) => b.count - a.count || a.duration.compare(b.duration),
    );
    const base = spanner.get(P.baseShortestDuration) ?? new Moment(QUAVER);
    return ranked.length > 0 ? base.min(new Moment(ranked[0].duration)) : base;
  },
);

export const shortestGraceDuration: Callback<Moment> = callback(
  'grace-spacing::calc-shortest-duration',
  P.commonShortestDuration,
  (spacing) => {
    const times = spacing.list(O.columns).map(whenOf);
    const steps = times.slice(1).map((time, i) => time.minus(times[i]));
    return steps.length > 0 ? steps.reduce((a, b) => a.min(b)) : undefined;
  },
);
