import { DOWN, Skyline, UP } from '../../base/index.ts';
import { type Grob, O, P } from '../../interpret/index.ts';
import { T, as } from '../../scheme/index.ts';
import { closestOffsets, placedOutline } from './alignment.ts';
import { liveStaves } from './empty-staves.ts';
import { readSpace } from './flexible-space.ts';
import { type Gap, gapFor, rigidGap } from './gaps.ts';
import { fixedDistances, isSpaceable, spaceBetween } from './staff-distances.ts';

/** The length of the spring between two staves whose spacing gives none, in staff spaces. */
const BARE_STAFF_DISTANCE = 0.5;

/** What page spacing needs to know of a system whose lines are not yet placed. */
export interface SystemProfile {
  readonly lines: readonly Grob[];
  /** The offsets of the lines when each is as near to its neighbour as it may be. */
  readonly packed: readonly number[];
  /** The indexes of the lines that page spacing places. There is one at least, if there are any. */
  readonly staves: readonly number[];
  /** The springs from each of those to the next. */
  readonly gaps: readonly Gap[];
  /** Its upper outline from its first staff, and its lower outline from its last. */
  readonly top: Skyline;
  readonly bottom: Skyline;
  /** How far its first line stands above its first staff, and its last line below its last. */
  readonly linesAbove: number;
  readonly linesBelow: number;
}

function gapsBetween(system: Grob, staves: readonly Grob[], offsets: readonly number[]): Gap[] {
  const fixed = fixedDistances(system);
  return staves.slice(1).map((staff, i) => {
    const distance = as(T.number, fixed[i]);
    if (distance !== undefined) return rigidGap(distance);
    // The two distances that an override leaves out are those of an ungrouped staff.
    const { basic, minimum } = readSpace(staves[i].get(P.defaultStaffStaffSpacing));
    const space = { basic, minimum, ...spaceBetween(staves[i], staff) };
    return gapFor(space, offsets[i] - offsets[i + 1], BARE_STAFF_DISTANCE);
  });
}

/** Takes over the placing of a system's lines from its alignment. */
export function profileSystem(system: Grob): SystemProfile {
  const alignment = system.get(O.verticalAlignment) ?? system;
  alignment.set(P.positioningDone, true);
  const lines = liveStaves(system);
  const offsets = closestOffsets(alignment, lines);
  const hasLooseLines = !lines.every(isSpaceable);
  const packed = hasLooseLines ? closestOffsets(alignment, lines, { isLocal: true }) : offsets;
  if (!lines.some(isSpaceable)) lines[0]?.set(P.staffAffinity, undefined);
  const staves = lines.flatMap((line, i) => (isSpaceable(line) ? i : []));
  const staffOffsets = staves.map((i) => offsets[i]);
  const [first, last] = [staffOffsets[0] ?? 0, staffOffsets.at(-1) ?? 0];
  const outline = (side: number, origin: number): Skyline =>
    Skyline.merge(
      lines.map((line, i) =>
        placedOutline(line)
          .at(side)
          .moved(0, offsets[i] - origin),
      ),
      side,
    );
  return {
    lines,
    packed,
    staves,
    gaps: gapsBetween(
      system,
      staves.map((i) => lines[i]),
      staffOffsets,
    ),
    top: outline(UP, first),
    bottom: outline(DOWN, last),
    linesAbove: (offsets[0] ?? 0) - first,
    linesBelow: last - (offsets.at(-1) ?? 0),
  };
}
