import type { Direction, Interval, Skyline } from '../../base/index.ts';
import type { FlexibleSpace } from './flexible-space.ts';
import { type Gap, chainLength, chainPositions, forceToSpan, gapFor } from './gaps.ts';
import { type Rung, settle } from './ladder.ts';
import {
  type PageRow,
  type Underside,
  flatUnderside,
  looseGap,
  systemRow,
  textRow,
} from './page-rows.ts';
import type { SystemPlace, SystemProfile } from './system-profile.ts';

/** Room kept above or below a system, for notes that are printed next to it. */
export interface Reserve {
  readonly side: Direction;
  readonly height: number;
}

export interface PageSolution {
  /** For each row; a text has no lines. */
  readonly places: readonly SystemPlace[];
  readonly force: number;
  /** By how much the rows had to be pushed into each other. */
  readonly overflow: number;
}

function reserved(outline: Skyline, reserve: Reserve | undefined): Skyline {
  if (reserve?.side !== outline.direction) return outline;
  return outline.withFloor(outline.peak + reserve.side * reserve.height);
}

/** Spreads the rows of one page as a [ladder](ladder.ts), from the top margin, above the header. */
export class PageSpacing {
  private readonly rows: PageRow[] = [];
  private closing: FlexibleSpace = {};

  constructor(
    private readonly headerHeight: number,
    private readonly footerHeight: number,
  ) {}

  addText(text: Interval, space: FlexibleSpace | undefined): void {
    this.rows.push(textRow(this.underside, text, space));
  }

  addSystem(profile: SystemProfile, space: FlexibleSpace, reserve?: Reserve): void {
    const [top, bottom] = [reserved(profile.top, reserve), reserved(profile.bottom, reserve)];
    this.rows.push(systemRow(this.underside, { ...profile, top, bottom }, space));
  }

  /** Gives the space down to the bottom margin. */
  close(space: FlexibleSpace): void {
    this.closing = space;
  }

  get naturalHeight(): number {
    return chainLength(this.gaps, 0) + this.underside.bottomSpace;
  }

  /**
   * Places the lines of all the systems. With a `raggedForce` the page is not filled, but is
   * spaced with that force if there is room.
   */
  solve(printHeight: number, raggedForce?: number): PageSolution {
    const { gaps, underside } = this;
    const height = printHeight - underside.bottomSpace;
    const isRagged = raggedForce !== undefined && chainLength(gaps, raggedForce) <= height;
    const force = isRagged ? raggedForce : forceToSpan(gaps, height);
    const overflow = force === -Infinity ? chainLength(gaps, force) - height : 0;
    // On an overfull page the first row keeps its place, and the others give way evenly.
    const squeeze = overflow / (gaps.length - 1);
    const depths = chainPositions(gaps, force).map((depth, i) => depth - i * squeeze);
    const ladder: Rung[] = [];
    const places = this.rows.map((row) => {
      const firm = depths.splice(0, row.gaps.length);
      const offsets: (number | undefined)[] = [];
      ladder.push(...row.rungs(firm, offsets));
      return { depth: row.depth(firm), offsets };
    });
    settle([...ladder, { gap: looseGap(underside.descent + this.footing), depth: height }]);
    return { places, force, overflow };
  }

  private get underside(): Underside {
    return this.rows.at(-1)?.underside ?? flatUnderside(-this.headerHeight);
  }

  /** The room that the last line leaves above the bottom margin. */
  private get footing(): number {
    return this.footerHeight + (this.closing.padding ?? 0);
  }

  /** From each firm rung to the next. */
  private get gaps(): Gap[] {
    const last = gapFor(this.closing, this.footing - this.underside.outline.peak);
    return [...this.rows.flatMap((row) => row.gaps), last];
  }
}
