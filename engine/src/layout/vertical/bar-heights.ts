// Before there are lines, heights are known by the bar, or rather from one possible break to the
// next. What is counted where is as in GNU LilyPond, so that pages break where they do there.
import { type Direction, Interval, firstOf } from '../../base/index.ts';
import type { LineShape } from '../lines/measures.ts';
import { type LineRange, firstAtLeast } from './ranks.ts';

/** Something that takes height in a bar. */
export interface Occupant {
  /** Of its columns. */
  readonly ranks: Interval;
  readonly height: Interval;
  /** For what stands outside the staff. */
  readonly outside?: { readonly side: Direction; readonly padding: number } | undefined;
}

type Zone = keyof LineShape;

/** Whether something in a bar that starts at a column belongs to a part of the line's shape. */
const BELONGS: Readonly<Record<Zone, (ranks: Interval, start: number) => boolean>> = {
  // What is there from the bar line on would stand with the clefs, if a line started there.
  opening: (ranks, start) => ranks.lo <= start,
  body: (ranks, start) => ranks.hi > start,
};
const ZONES: readonly Zone[] = ['opening', 'body'];

interface Standing extends Occupant {
  /** Of the staff and what is on it, in the same zone. */
  readonly staff: Interval;
}

const roomFor = firstOf<Standing, Interval>(
  {
    'what is on the staff takes its own height': ({ height, outside }) =>
      outside ? undefined : height,

    'what has to move to clear the staff counts the way upward, on either side': (standing) => {
      const { height, outside, staff } = standing;
      if (!outside) return undefined;
      const way = outside.side * (staff.at(outside.side) - height.at(-outside.side));
      return height.shifted(Math.max(0, way + outside.padding));
    },
  },
  Interval.EMPTY,
);

/** The heights of one staff. Things outside it clear the staff, but not each other. */
export class BarHeights {
  private readonly inside: Record<Zone, Interval[]>;
  private readonly all: Record<Zone, Interval[]>;

  /** `ranks` are those of the columns between the bars. */
  constructor(readonly ranks: readonly number[]) {
    const empty = (): Interval[] => ranks.map(() => Interval.EMPTY);
    this.inside = { opening: empty(), body: empty() };
    this.all = { opening: empty(), body: empty() };
  }

  /** The first bar that some columns touch, and the one after the last. A bar line touches two. */
  barsOf({ lo, hi }: Interval): [first: number, end: number] {
    const { ranks } = this;
    const end = Math.min(ranks.length - 1, firstAtLeast(ranks, hi + 1));
    return [Math.max(0, firstAtLeast(ranks, lo) - 1), end];
  }

  /** All that is on the staff must come before what is outside it. */
  add(bar: number, { ranks, height, outside }: Occupant): void {
    for (const zone of ZONES) {
      if (!BELONGS[zone](ranks, this.ranks[bar])) continue;
      const room = roomFor({ ranks, height, outside, staff: this.inside[zone][bar] });
      this.all[zone][bar] = this.all[zone][bar].union(room);
      if (!outside) this.inside[zone][bar] = this.all[zone][bar];
    }
  }

  /** A line opens as its first bar does, and its body is as high as that of any of its bars. */
  shapeOf({ start, end }: LineRange, counters: { heightSteps: number }): LineShape {
    const { ranks, all } = this;
    const first = firstAtLeast(ranks, start);
    let body = Interval.EMPTY;
    let bar = first;
    for (; ranks[bar] < end; bar++) body = body.union(all.body[bar]);
    counters.heightSteps += bar - first;
    return { opening: ranks[first] === start ? all.opening[first] : Interval.EMPTY, body };
  }
}
