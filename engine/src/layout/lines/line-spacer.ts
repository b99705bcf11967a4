import { Interval, LEFT, RIGHT, X } from '../../base/index.ts';
import { type Grob, P, type Sheet } from '../../interpret/index.ts';
import { SpringChain } from '../horizontal/chain.ts';
import { type ColumnLinks, type Rod, isUsed, linksOf } from '../horizontal/column-links.ts';
import { Spring } from '../horizontal/spring.ts';
import { isBreakable } from '../placement/break-visibility.ts';
import type { Fit } from './measures.ts';

/** Between columns that no notation has spaced. */
const DEFAULT_SPRING = new Spring(1, 1, 1, 1);
const MOST_SPRINGS_SUMMED = 16;

/** Two springs in the place of one, where rods can take them up. */
function joined(a: Spring, b: Spring): Spring {
  return new Spring(
    a.ideal + b.ideal,
    a.least + b.least,
    a.stretch + b.stretch,
    a.shrink + b.shrink,
  );
}

/** One form of a column, with how far its contents reach out if they must stay within the line. */
interface Stop {
  readonly links: ColumnLinks;
  readonly reach: Interval;
  /** Within a line, those that its springs satisfy anyway are left out. */
  rods: readonly Rod[];
  /** Within a line: the spring to the next column, and how many springs clear its reach. */
  onward: Spring;
  reachedSprings: number;
}

function stopOf(column: Grob): Stop {
  const reach = column.get(P.keepInsideLine) ? column.extent(column, X) : Interval.EMPTY;
  const links = linksOf(column);
  const counted = reach.isEmpty || !Number.isFinite(reach.length) ? Interval.EMPTY : reach;
  return {
    links,
    reach: counted,
    rods: links.rods,
    onward: DEFAULT_SPRING,
    reachedSprings: Infinity,
  };
}

/** Solves the springs and rods of any one line of a score. */
export class LineSpacer {
  /** The columns at which lines may start and end. */
  readonly breaks: Grob[] = [];
  /** The columns that are spaced within a line, and how many come up to and including each break. */
  private readonly inner: Stop[] = [];
  private readonly before: number[] = [];
  private readonly after: number[] = [];
  /** How many of the breaks up to and including each are loose columns. */
  private readonly looseBreaks: number[] = [];
  /** The spring that leads on from each of those. */
  private readonly looseSprings: Spring[] = [];
  /** How many of those come before each inner column. */
  private readonly looseBefore: number[] = [];
  private readonly starts: Stop[] = [];
  private readonly ends: Stop[] = [];
  /** By rank: the place in `inner`, or -1. */
  private readonly places: Int32Array;
  private readonly chain: SpringChain;
  private readonly width: number;
  private readonly firstIndent: number;
  private readonly laterIndent: number;

  constructor(private readonly sheet: Sheet) {
    const { layout, columns } = sheet;
    this.chain = new SpringChain(sheet.cx.counters);
    this.width = layout.number('line-width');
    this.firstIndent = layout.number('indent');
    this.laterIndent = layout.number('short-indent');
    this.places = new Int32Array(columns.length).fill(-1);
    for (const column of columns) if (isUsed(column)) this.addColumn(column);
    this.joinInnerStops();
  }

  indent(from: number): number {
    return from === 0 ? this.firstIndent : this.laterIndent;
  }

  /** How the line between two breaks fits. */
  fit(from: number, to: number): Fit {
    const { chain } = this;
    const length = this.width - this.indent(from);
    this.sheet.cx.counters.springSolves++;
    this.assemble(from, to, true);
    return {
      force: chain.forceFor(length),
      isFitting: !chain.isAtLeast(0, chain.count, length + 1e-6),
      slack: Math.max(0, this.width - this.laterIndent - chain.length(0)),
    };
  }

  /** The spaced columns of a line, each with its place from the left margin. */
  place(from: number, to: number, isRagged: boolean): Map<Grob, number> {
    this.sheet.cx.counters.springSolves++;
    this.assemble(from, to, false);
    const force = this.chain.forceFor(this.width - this.indent(from));
    const applied = isRagged ? Math.min(force, 0) : force;
    const places = new Map<Grob, number>();
    let x = this.indent(from);
    for (let i = 0; i <= this.chain.count; i++) {
      places.set(this.stop(from, to, i).links.column, x);
      if (i < this.chain.count) x += this.chain.lengthOf(i, applied);
    }
    return places;
  }

  private addColumn(column: Grob): void {
    const count = this.inner.length;
    const { loose } = linksOf(column);
    if (!loose) this.places[column.rank] = this.inner.push(stopOf(column)) - 1;
    this.looseBefore[count] = this.looseBreaks.at(-1) ?? 0;
    if (!isBreakable(column)) return;
    this.breaks.push(column);
    if (loose)
      this.looseSprings.push(linksOf(column).springTo(linksOf(loose.right)) ?? DEFAULT_SPRING);
    this.looseBreaks.push(this.looseSprings.length);
    this.before.push(count);
    this.after.push(this.inner.length);
    this.starts.push(stopOf(column.brokenCopy(RIGHT) ?? column));
    this.ends.push(stopOf(column.brokenCopy(LEFT) ?? column));
  }

  /** Works out once what holds for a column on any line, as most are tried on dozens. */
  private joinInnerStops(): void {
    const { inner, places } = this;
    for (let i = 1; i < inner.length; i++) {
      inner[i - 1].onward = inner[i - 1].links.springTo(inner[i].links) ?? DEFAULT_SPRING;
    }
    inner.forEach((stop, i) => {
      stop.reachedSprings = this.springsCovering(i, stop.reach.hi);
      stop.rods = stop.rods.filter(
        ({ to: { column }, distance }) =>
          column.breakStatus !== 0 || i + this.springsCovering(i, distance) > places[column.rank],
      );
    });
  }

  /** How many springs from an inner column on are this long at their shortest; infinity if many. */
  private springsCovering(first: number, distance: number): number {
    const most = Math.min(this.inner.length - 1 - first, MOST_SPRINGS_SUMMED);
    let total = 0;
    let count = 0;
    for (; total < distance && count < most; count++)
      total += this.inner[first + count].onward.shortest;
    return total >= distance ? count : Infinity;
  }

  private stop(from: number, to: number, i: number): Stop {
    if (i === 0) return this.starts[from];
    const place = this.after[from] + i - 1;
    return place < this.before[to] ? this.inner[place] : this.ends[to];
  }

  /** While lines are being chosen, a break that takes no room of its own is allowed some. */
  private assemble(from: number, to: number, isTrial: boolean): void {
    const { chain, inner } = this;
    const last = this.before[to] - this.after[from] + 1;
    const shift = this.after[from] - 1;
    chain.clear();
    let passed = this.looseBreaks[from];
    for (let i = 0; i < last; i++) {
      let spring =
        i > 0 && i < last - 1
          ? inner[shift + i].onward
          : (this.stop(from, to, i).links.springTo(this.stop(from, to, i + 1).links) ??
            DEFAULT_SPRING);
      const reached = i < last - 1 ? this.looseBefore[shift + i + 1] : this.looseBreaks[to - 1];
      while (isTrial && passed < reached) spring = joined(spring, this.looseSprings[passed++]);
      chain.add(spring);
    }
    for (let i = 0; i <= last; i++) {
      const { rods, reach, reachedSprings } =
        i > 0 && i < last ? inner[shift + i] : this.stop(from, to, i);
      for (const rod of rods) {
        const { breakStatus, rank } = rod.to.column;
        const place = breakStatus === 0 ? this.places[rank] - shift : last;
        if (rod.to === this.ends[to].links) chain.addRod(i, last, rod.distance);
        else if (place < last) chain.addRod(i, place, rod.distance);
      }
      // What starts a line would overhang wherever the line was broken.
      if (i === 0 || reach === Interval.EMPTY) continue;
      if (i + reachedSprings >= last) chain.addRod(i, last, reach.hi);
      if (reach.lo < 0) chain.addRod(0, i, -reach.lo);
    }
  }
}

function makeSpacer(sheet: Sheet): LineSpacer {
  return new LineSpacer(sheet);
}

export function lineSpacerOf(sheet: Sheet): LineSpacer {
  return sheet.use(makeSpacer);
}
