import { DOWN, type Interval, Skyline, furthestOf } from '../../base/index.ts';
import { FIGURES } from './figures.ts';
import type { FlexibleSpace } from './flexible-space.ts';
import { type Gap, gapFor, rigidGap } from './gaps.ts';
import type { Rung } from './ladder.ts';
import { UNATTACHED } from './staff-distances.ts';
import type { SystemProfile } from './system-profile.ts';

/** What a row, or the header, shows to the one below it; from its last title or staff. */
export interface Underside {
  readonly outline: Skyline;
  /** How far its last line lies below its last staff, and how far that line's ink hangs down. */
  readonly linesBelow: number;
  readonly descent: number;
  /** The room that it asks for at the foot of the page. */
  readonly bottomSpace: number;
  /** It ends in a staff or a loose line, to which the next loose lines must not cling. */
  readonly isMusic: boolean;
}

/** A text or a system, set under another. */
export interface PageRow {
  /** To each of its firm rungs from the one before. */
  readonly gaps: readonly Gap[];
  readonly underside: Underside;
  /** Of its origin, given the depths of its firm rungs. */
  depth(firm: readonly number[]): number;
  /** Its rungs write the offsets of its lines from that origin. */
  rungs(firm: readonly number[], offsets: (number | undefined)[]): Rung[];
}

export function flatUnderside(height: number): Underside {
  const outline = new Skyline(DOWN).withFloor(height);
  return { outline, linesBelow: 0, descent: 0, bottomSpace: 0, isMusic: false };
}

export function looseGap(clearance: number, space: FlexibleSpace = UNATTACHED): Gap {
  return gapFor(space, clearance, FIGURES.bareLooseDistance);
}

function oneRung(gap: Gap, underside: Underside, looseClearance: number): PageRow {
  return {
    gaps: [gap],
    underside,
    depth: ([depth]) => depth,
    rungs: ([depth]) => [{ gap: looseGap(looseClearance), depth }],
  };
}

/** Without a `space`, a text touches the row before it, as the lines of a paragraph do. */
export function textRow(above: Underside, text: Interval, space?: FlexibleSpace): PageRow {
  if (text.isEmpty) {
    // An empty markup takes its basic distance, and nothing has to keep clear of it.
    const gap = gapFor(space ?? {}, 0);
    return oneRung(gap, flatUnderside(above.outline.peak + gap.ideal), above.descent);
  }
  const padding = space?.padding ?? 0;
  const clearance = text.hi - above.outline.peak + padding;
  const gap = space ? gapFor(space, clearance) : rigidGap(Math.max(0, clearance));
  return oneRung(gap, flatUnderside(text.lo), above.descent + text.hi + padding);
}

interface Meeting {
  readonly above: Underside;
  readonly system: SystemProfile;
  readonly padding: number;
}

/** From the last line of the row above to a loose line that opens a system. */
function toFirstLine({ above, system, padding }: Meeting): number {
  return Math.max(0, system.topOfFirstLine.distance(above.outline) - above.linesBelow) + padding;
}

/** From the last staff or title above to the first staff of a system. */
const toFirstStaff = furthestOf<Meeting>({
  'a system keeps its padding from all that is above it': ({ above, system, padding }) =>
    system.top.distance(above.outline, system.sidePadding) + padding,

  'the lines of two systems never interleave, even where their outlines would let them': (at) => {
    const { above, system, padding } = at;
    if (!(system.staves[0] > 0)) return undefined;
    const apart = Math.max(toFirstLine(at), padding - system.packed[0]);
    return above.linesBelow + apart + system.linesAbove;
  },
});

export function systemRow(above: Underside, system: SystemProfile, space: FlexibleSpace): PageRow {
  const { lines, packed, staves, bottom, linesBelow, bottomSpace } = system;
  const meeting = { above, system, padding: space.padding ?? 0 };
  const clearanceOf = (i: number): number => {
    if (i > 0) return packed[i - 1] - packed[i];
    return staves[0] > 0 ? toFirstLine(meeting) : meeting.padding - packed[0];
  };
  const originOf = (firm: readonly number[]): number => firm[0] + (packed[0] ?? 0);
  return {
    gaps: [gapFor(space, toFirstStaff(meeting)), ...system.gaps],
    underside: {
      outline: bottom.isEmpty ? flatUnderside(0).outline : bottom,
      linesBelow,
      descent: lines.findLast(Boolean)?.descent ?? 0,
      bottomSpace,
      isMusic: lines.length > 0,
    },
    depth: originOf,
    rungs: (firm, offsets) => {
      const own = lines.flatMap((line, i): Rung | never[] => {
        if (!line) return [];
        const depth = staves.includes(i) ? firm[staves.indexOf(i)] : undefined;
        const gap = looseGap(clearanceOf(i), line.spaceAbove);
        return { gap, depth, place: (at) => (offsets[i] = originOf(firm) - at) };
      });
      return above.isMusic ? [{ gap: looseGap(0) }, ...own] : own;
    },
  };
}
