import type { Grob } from '../../interpret/index.ts';
import { moveTo } from './alignment.ts';
import { type Gap, chainPositions, forceToSpan, gapFor } from './gaps.ts';
import { spaceBetween } from './staff-distances.ts';

/** The length of a spring to a loose line whose spacing gives none, in staff spaces. */
const BARE_DISTANCE = 1;

/**
 * Lyrics, chord names and other lines that are not staves, gathered from one fixed point of a
 * page to the next: a staff, a title or a margin. Depths are measured down the page.
 */
export class LooseLines {
  private gaps: Gap[] = [];
  /** What stands at the end of each gap, with the depth of its system. */
  private links: ({ line: Grob; systemDepth: number } | undefined)[] = [];
  /** The line that was added last, unless a system or a title has ended since. */
  private upper: Grob | undefined = undefined;
  private startDepth = 0;

  get last(): Grob | undefined {
    return this.links.at(-1)?.line;
  }

  /** Adds a line that must stay `clearance` below the one before. */
  add(line: Grob, systemDepth: number, clearance: number): void {
    this.link(line, clearance);
    this.links.push({ line, systemDepth });
  }

  /** Keeps the lines of one system from clinging to those of the next. */
  separate(): void {
    if (!this.upper) return;
    this.link(undefined, 0);
    this.links.push(undefined);
  }

  /** Shares out the room down to a fixed point, a staff or not, and starts again from there. */
  anchor(staff: Grob | undefined, depth: number, clearance: number): void {
    if (this.links.some(Boolean)) {
      this.link(staff, clearance);
      const positions = chainPositions(this.gaps, forceToSpan(this.gaps, depth - this.startDepth));
      this.links.forEach((link, i) => {
        if (link) moveTo(link.line, link.systemDepth - this.startDepth - positions[i]);
      });
    }
    this.gaps = [];
    this.links = [];
    this.upper = staff;
    this.startDepth = depth;
  }

  private link(lower: Grob | undefined, clearance: number): void {
    this.gaps.push(gapFor(spaceBetween(this.upper, lower), clearance, BARE_DISTANCE));
    this.upper = lower;
  }
}
