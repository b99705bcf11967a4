import type { FlexibleSpace } from './flexible-space.ts';
import { type Gap, chainPositions, forceToSpan, gapFor } from './gaps.ts';
import { UNATTACHED } from './staff-distances.ts';

/** The length of a spring to a loose line whose spacing gives none, in staff spaces. */
const BARE_DISTANCE = 1;

/** What loose lines need to know of a line of a system, be it one of them or a staff. */
export interface LineProfile {
  /** From the line before it in its system, if either is loose. */
  readonly spaceAbove: FlexibleSpace;
  /** How far it reaches down, if it is loose and the last of its system. */
  readonly descent: number;
}

interface Link {
  readonly line: LineProfile;
  readonly systemDepth: number;
  /** Takes the line's offset in its system. */
  readonly place: (offset: number) => void;
}

/**
 * Lyrics, chord names and other lines that are not staves, gathered from one fixed point of a
 * page to the next: a staff, a title or a margin. Depths are measured down the page.
 */
export class LooseLines {
  private gaps: Gap[] = [];
  /** What stands at the end of each gap. */
  private links: (Link | undefined)[] = [];
  /** Whether a line was added last, and no system or title has ended since. */
  private isInSystem = false;
  private startDepth = 0;

  /** How far the line that was added last reaches down. */
  get descent(): number {
    return this.links.at(-1)?.line.descent ?? 0;
  }

  /** Adds a line that must stay `clearance` below the one before. */
  add(line: LineProfile, clearance: number, systemDepth: number, place: Link['place']): void {
    this.link(line, clearance);
    this.links.push({ line, systemDepth, place });
  }

  /** Keeps the lines of one system from clinging to those of the next. */
  separate(): void {
    if (!this.isInSystem) return;
    this.link(undefined, 0);
    this.links.push(undefined);
  }

  /** Shares out the room down to a fixed point, a staff or not, and starts again from there. */
  anchor(staff: LineProfile | undefined, depth: number, clearance: number): void {
    if (this.links.some(Boolean)) {
      this.link(staff, clearance);
      const positions = chainPositions(this.gaps, forceToSpan(this.gaps, depth - this.startDepth));
      this.links.forEach((link, i) =>
        link?.place(link.systemDepth - this.startDepth - positions[i]),
      );
    }
    this.gaps = [];
    this.links = [];
    this.isInSystem = staff !== undefined;
    this.startDepth = depth;
  }

  private link(lower: LineProfile | undefined, clearance: number): void {
    this.gaps.push(gapFor(lower?.spaceAbove ?? UNATTACHED, clearance, BARE_DISTANCE));
    this.isInSystem = lower !== undefined;
  }
}
