import { DOWN, type Direction, Interval, Skyline } from '../../base/index.ts';
import type { FlexibleSpace } from './flexible-space.ts';
import { type Gap, chainLength, chainPositions, forceToSpan, gapFor, rigidGap } from './gaps.ts';
import { LooseLines } from './loose-lines.ts';
import type { SystemPlace, SystemProfile } from './system-profile.ts';

/** Room kept above or below a system, for notes that are printed next to it. */
export interface Reserve {
  readonly side: Direction;
  readonly height: number;
}

type Row = { readonly firstGap: number; readonly padding: number } & (
  | { readonly text: Interval }
  /** `reach` is the least distance to its first line from the last line of the row before. */
  | { readonly profile: SystemProfile; readonly reach: number }
);

export interface PageSolution {
  /** For each row; a text has no lines. */
  readonly places: readonly SystemPlace[];
  readonly force: number;
  /** By how much the rows had to be pushed into each other. */
  readonly overflow: number;
}

function level(side: Direction, height: number): Skyline {
  return new Skyline(side).withFloor(height);
}

/**
 * The chain of springs down one page, through the reference point of each title and staff.
 * Depths are measured from the top margin, above the header.
 */
export class PageSpacing {
  private readonly gaps: Gap[] = [];
  private readonly rows: Row[] = [];
  /** The lower outline of the last row, from its last reference point. */
  private floor: Skyline;
  private linesBelow = 0;
  private bottomSpace = 0;
  /** The room that the last line leaves above the bottom margin. */
  private footing: number;

  constructor(headerHeight: number, footerHeight: number) {
    this.floor = level(DOWN, -headerHeight);
    this.footing = footerHeight;
  }

  /** Without a `space`, the text touches the row before it, as the lines of a paragraph do. */
  addText(text: Interval, space: FlexibleSpace | undefined): void {
    if (text.isEmpty) return this.addBlank(space);
    const padding = space?.padding ?? 0;
    const clearance = text.hi - this.floor.peak + padding;
    this.rows.push({ firstGap: this.gaps.length, padding, text });
    this.gaps.push(space ? gapFor(space, clearance) : rigidGap(Math.max(0, clearance)));
    this.floor = level(DOWN, text.lo);
    this.linesBelow = this.bottomSpace = 0;
  }

  /** An empty markup takes its basic distance, and nothing has to keep clear of it. */
  private addBlank(space: FlexibleSpace | undefined): void {
    const gap = gapFor(space ?? {}, 0);
    this.rows.push({ firstGap: this.gaps.length, padding: 0, text: Interval.ZERO });
    this.gaps.push(gap);
    this.floor = level(DOWN, this.floor.peak + gap.ideal);
    this.linesBelow = this.bottomSpace = 0;
  }

  addSystem(profile: SystemProfile, space: FlexibleSpace, reserve?: Reserve): void {
    const [top, bottom] = [profile.top, profile.bottom].map((outline) =>
      reserve?.side === outline.direction
        ? outline.withFloor(outline.peak + reserve.side * reserve.height)
        : outline,
    );
    const padding = space.padding ?? 0;
    let clearance = top.distance(this.floor, profile.sidePadding) + padding;
    let reach = 0;
    if (profile.staves[0] > 0) {
      reach = Math.max(0, profile.topOfFirstLine.distance(this.floor) - this.linesBelow) + padding;
      // The lines of two systems never interleave, even where their outlines would let them.
      const apart = Math.max(reach, padding - profile.packed[0]);
      clearance = Math.max(clearance, this.linesBelow + apart + profile.linesAbove);
    }
    this.rows.push({ firstGap: this.gaps.length, padding, profile, reach });
    this.gaps.push(gapFor(space, clearance), ...profile.gaps);
    this.floor = bottom.isEmpty ? level(DOWN, 0) : bottom;
    this.linesBelow = profile.linesBelow;
    this.bottomSpace = profile.bottomSpace;
  }

  /** Ends the chain with the space down to the bottom margin. */
  close(space: FlexibleSpace): void {
    this.footing += space.padding ?? 0;
    this.gaps.push(gapFor(space, this.footing - this.floor.peak));
  }

  get naturalHeight(): number {
    return chainLength(this.gaps, 0) + this.bottomSpace;
  }

  /**
   * Places the lines of all the systems. With a `raggedForce` the page is not filled, but is
   * spaced with that force if there is room.
   */
  solve(printHeight: number, raggedForce?: number): PageSolution {
    const { gaps } = this;
    const height = printHeight - this.bottomSpace;
    const isRagged = raggedForce !== undefined && chainLength(gaps, raggedForce) <= height;
    const force = isRagged ? raggedForce : forceToSpan(gaps, height);
    const overflow = force === -Infinity ? chainLength(gaps, force) - height : 0;
    // On an overfull page the first row keeps its place, and the others give way evenly.
    const squeeze = overflow / (gaps.length - 1);
    const points = chainPositions(gaps, force).map((depth, i) => depth - i * squeeze);
    return { places: this.placeLines(points, height), force, overflow };
  }

  private placeLines(points: readonly number[], height: number): SystemPlace[] {
    const loose = new LooseLines();
    const places = this.rows.map((row): SystemPlace => {
      if ('profile' in row) return placeSystem(row, points, loose);
      const depth = points[row.firstGap];
      loose.anchor(undefined, depth, loose.descent + row.text.hi + row.padding);
      return { depth, offsets: [] };
    });
    loose.anchor(undefined, height, loose.descent + this.footing);
    return places;
  }
}

/** The offsets of loose lines are filled in when `loose` comes to the next fixed point. */
function placeSystem(
  row: Extract<Row, { profile: SystemProfile }>,
  points: readonly number[],
  loose: LooseLines,
): SystemPlace {
  const { lines, packed, staves } = row.profile;
  const depth = points[row.firstGap] + (packed[0] ?? 0);
  const offsets = lines.map((): number | undefined => undefined);
  loose.separate();
  lines.forEach((line, i) => {
    const staff = staves.indexOf(i);
    const first = staff < 0 ? row.reach : row.padding - packed[0];
    const clearance = i > 0 ? packed[i - 1] - packed[i] : first;
    if (staff >= 0) {
      offsets[i] = depth - points[row.firstGap + staff];
      loose.anchor(line, points[row.firstGap + staff], clearance);
    } else if (line) loose.add(line, clearance, depth, (offset) => (offsets[i] = offset));
  });
  return { depth, offsets };
}
