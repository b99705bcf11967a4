import { DOWN, Interval, Skyline, SkylinePair, X, Y } from '../../base/index.ts';
import { type Grob, GrobTable, LAST_COLUMN, O, P } from '../../interpret/index.ts';
import { isHiddenOnLine } from './empty-staves.ts';
import { estimateShape } from './height-estimates.ts';
import type { LineRange } from './ranks.ts';
import { fixedDistances, isSpaceable, spaceBetween } from './staff-distances.ts';

/** The places given to the two parts of an estimated outline; they only must not overlap. */
const OPENING = new Interval(-2, -1);
const BODY = new Interval(0, 1);

function estimatedOutline(line: Grob, range: LineRange): SkylinePair {
  const { start, end } = range;
  if (!line.isLive || isHiddenOnLine(line, start, end)) return SkylinePair.EMPTY;
  if (!line.has('hara-kiri-group-spanner-interface')) {
    return SkylinePair.ofBoxes([{ x: BODY, y: line.pureHeight(line, start, end) }], X);
  }
  const { opening, body } = estimateShape(line, range);
  const boxes = [
    { x: OPENING, y: opening },
    { x: BODY, y: body },
  ];
  return SkylinePair.ofBoxes(boxes, X);
}

/** A line's outline, with x measured in its system. */
export function placedOutline(line: Grob): SkylinePair {
  return line.get(P.verticalSkylines)?.moved(line.relative(line.system, X), 0) ?? SkylinePair.EMPTY;
}

export interface Packing {
  /** Estimates for this line, rather than measuring a system. */
  readonly range?: LineRange;
  /** Only neighbours keep their distance: nothing holds apart two staves with lyrics between. */
  readonly isLocal?: boolean;
}

/** The offsets of an alignment's lines when each is as near as it may be to those before it. */
export function closestOffsets(
  alignment: Grob,
  lines: readonly Grob[],
  { range, isLocal }: Packing = {},
): number[] {
  const side = alignment.get(P.stackingDir) || DOWN;
  const usualPadding = alignment.number(P.padding);
  const holdsStaves = !isLocal && alignment.yParent?.has('system-interface');
  const fixed = holdsStaves ? fixedDistances(alignment, range) : undefined;
  let below = 0;
  const isWholeScore = range?.start === 0 && range.end === LAST_COLUMN;
  // Depths grow in the stacking direction; `edge` is the far outline of all that has been placed.
  let edge = new Skyline(side);
  let depth = 0;
  let previous: Grob | undefined;
  let staff: { line: Grob; depth: number; edge: Skyline } | undefined;
  return lines.map((line, index) => {
    const outline = range ? estimatedOutline(line, range) : placedOutline(line);
    if (outline.isEmpty) return side * depth;
    const near = outline.at(-side);
    if (previous) {
      const {
        padding = usualPadding,
        minimum = 0,
        basic = 0,
      } = spaceBetween(previous, line, range);
      const least = Math.max(0, minimum, isWholeScore ? basic : 0);
      const before = depth;
      depth = Math.max(depth + least, edge.distance(near) + padding);
      if (holdsStaves && staff && isSpaceable(line)) {
        const space = spaceBetween(staff.line, line, range);
        depth = Math.max(
          depth,
          staff.edge.distance(near) + (space.padding ?? 0),
          staff.depth + (space.minimum ?? 0),
          before + (fixed?.(below++) ?? 0),
        );
      }
    } else depth = Math.max(0, -side * near.peak + usualPadding);
    if (index < lines.length - 1) edge = edge.merged(outline.at(side).moved(0, side * depth));
    if (isSpaceable(line)) staff = { line, depth, edge };
    previous = line;
    return side * depth;
  });
}

const OFFSET_ESTIMATES = new GrobTable<Map<number, readonly number[]>>();

/** The estimated offsets of all an alignment's lines, hidden ones too. */
export function estimateOffsets(alignment: Grob, range: LineRange): readonly number[] {
  const table = OFFSET_ESTIMATES.get(alignment) ?? OFFSET_ESTIMATES.set(alignment, new Map());
  const size = alignment.sheet.whole.columns.length + 1;
  const key = range.start * size + Math.min(range.end, size - 1);
  let offsets = table.get(key);
  if (!offsets) {
    // An estimate that needs the place of its own staff gets zero.
    table.set(key, []);
    table.set(key, (offsets = closestOffsets(alignment, alignment.list(O.elements), { range })));
  }
  return offsets;
}

/** Puts a line at an offset from its parent, whatever it had before. */
export function moveTo(line: Grob, offset: number): void {
  line.translate(Y, 0);
  line.translate(Y, offset - line.offset(Y));
}
