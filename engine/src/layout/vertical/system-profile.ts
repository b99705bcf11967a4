import { DOWN, Skyline, UP, Y } from '../../base/index.ts';
import { type Grob, O, P } from '../../interpret/index.ts';
import { T, as } from '../../scheme/index.ts';
import { closestOffsets, moveTo, placedOutline } from './alignment.ts';
import { liveStaves } from './empty-staves.ts';
import { FIGURES } from './figures.ts';
import { type FlexibleSpace, readSpace } from './flexible-space.ts';
import { type Gap, gapFor, rigidGap } from './gaps.ts';
import { PageSpacing } from './page-spacing.ts';
import { fixedDistances, isSpaceable, spaceBetween, systemDetail } from './staff-distances.ts';

/** What loose lines need to know of a line of a system, be it one of them or a staff. */
interface LineProfile {
  /** From the line before it in its system, if either is loose. */
  readonly spaceAbove: FlexibleSpace;
  /** How far it reaches down, if it is loose and the last of its system. */
  readonly descent: number;
}

/** What page spacing needs to know of a system whose lines are not yet placed. It holds no grob. */
export interface SystemProfile {
  /** Nothing for a line that is no staff and is blank. */
  readonly lines: readonly (LineProfile | undefined)[];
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
  /** The upper outline of its first line, from that line. */
  readonly topOfFirstLine: Skyline;
  /** How far its outline is widened when it meets that of the system before. */
  readonly sidePadding: number;
  /** The room that it asks for at the foot of the page, if it is the last there. */
  readonly bottomSpace: number;
}

/** Where page spacing puts a system. */
export interface SystemPlace {
  /** Of its origin, below the top margin. */
  readonly depth: number;
  /** Of each of its lines from that origin; nothing for one that is left where it is. */
  readonly offsets: readonly (number | undefined)[];
}

function profileLines(lines: readonly Grob[]): (LineProfile | undefined)[] {
  const shown = lines.filter((line) => isSpaceable(line) || !placedOutline(line).isEmpty);
  return lines.map((line) => {
    const i = shown.indexOf(line);
    if (i < 0) return undefined;
    const isLoose = !isSpaceable(line);
    const upper = i > 0 && (isLoose || !isSpaceable(shown[i - 1])) ? shown[i - 1] : undefined;
    return {
      spaceAbove: spaceBetween(upper, line),
      descent: isLoose && i === shown.length - 1 ? -line.extent(line, Y).lo : 0,
    };
  });
}

function gapsBetween(system: Grob, staves: readonly Grob[], offsets: readonly number[]): Gap[] {
  const fixed = fixedDistances(system);
  return staves.slice(1).map((staff, i) => {
    const distance = fixed(i);
    if (distance !== undefined) return rigidGap(distance);
    // The two distances that an override leaves out are those of an ungrouped staff.
    const { basic, minimum } = readSpace(staves[i].get(P.defaultStaffStaffSpacing));
    const space = { basic, minimum, ...spaceBetween(staves[i], staff) };
    return gapFor(space, offsets[i] - offsets[i + 1], FIGURES.bareStaffDistance);
  });
}

/** Takes over the placing of a system's lines from its alignment, and gives them. */
export function linesToPlace(system: Grob): Grob[] {
  (system.get(O.verticalAlignment) ?? system).set(P.positioningDone, true);
  return liveStaves(system);
}

export function profileSystem(system: Grob, lines: readonly Grob[]): SystemProfile {
  const alignment = system.get(O.verticalAlignment) ?? system;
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
    lines: profileLines(lines),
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
    topOfFirstLine: staves[0] > 0 ? placedOutline(lines[0]).at(UP) : new Skyline(UP),
    sidePadding: system.number(P.skylineHorizontalPadding),
    bottomSpace: as(T.number, systemDetail(system, 'bottom-space')) ?? 0,
  };
}

export function placeLines(lines: readonly Grob[], { depth, offsets }: SystemPlace): void {
  lines.forEach((line, i) => {
    const offset = offsets[i];
    line.set(P.systemYOffset, -depth);
    if (offset !== undefined) moveTo(line, offset);
  });
}

/** The room under a system that stands on no page, in staff spaces. */
const ROOM_BELOW = 100;

/** The place of a system that stands alone, with its lines at their natural distances. */
export function placeAlone(profile: SystemProfile): SystemPlace {
  const spacing = new PageSpacing(0, 0);
  spacing.addSystem(profile, {});
  return spacing.solve(spacing.naturalHeight + ROOM_BELOW, 0).places[0];
}

export function spaceSystemAlone(system: Grob): void {
  const lines = linesToPlace(system);
  placeLines(lines, placeAlone(profileSystem(system, lines)));
}
