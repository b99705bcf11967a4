// How far apart staves will be depends on the stems that run between them, and those on how far
// apart the staves are. So such stems go by the distances that the whole score would need on one
// line, if no stem crossed. A stem that is asked before those are estimated, or for the sake of that
// estimate, goes by a rough guess at them.
import { Interval, Y } from '../../../base/index.ts';
import { type Grob, GrobTable, LAST_COLUMN, O, P, type Sheet } from '../../../interpret/index.ts';
import { isSpaceable, lineSpan, spaceBetween, staffSpace } from '../../../layout/index.ts';
import { headPositions, isNormalStem, stemDirection } from './heads.ts';

/** In staff positions. */
const USUAL_STEM = 7;
/** In staff spaces. */
const USUAL_DYNAMIC = 2.5;
const WHOLE_SCORE = { start: 0, end: LAST_COLUMN };

/** The staff positions that a grob of a staff is sure to take up. */
function positionsOf(grob: Grob): Interval {
  if (grob.has('staff-symbol-interface')) return lineSpan(grob);
  if (grob.has('note-collision-interface')) {
    return grob
      .list(O.elements)
      .reduce((all, each) => all.union(positionsOf(each)), Interval.EMPTY);
  }
  const stem = grob.has('note-column-interface') ? grob.get(O.stem) : undefined;
  if (!stem) return Interval.EMPTY;
  const heads = headPositions(stem);
  if (!isNormalStem(stem) || stem.get(P.crossStaff)) return heads.widened(1);
  const way = stemDirection(stem);
  return heads.widened(1).including(heads.at(way) + way * USUAL_STEM);
}

/** A line of lyrics or dynamics is as tall as its tallest text. An empty one has no height at all. */
function tallestText(grob: Grob): number {
  if (!grob.isLive) return -Infinity;
  if (grob.has('axis-group-interface')) {
    return grob
      .list(O.elements)
      .reduce((most, each) => Math.max(most, tallestText(each)), -Infinity);
  }
  return !grob.isSpanner && grob.has('text-interface') ? (grob.get(P.stencil)?.y.length ?? 0) : 0;
}

/** The staff positions of the note that a sign stands by. */
function positionsOfSupport(support: Grob): Interval {
  const stem = support.has('stem-interface') ? support : support.get(O.stem);
  return positionsOf(stem?.xParent ?? support);
}

/** A dynamic stands beyond the staff and its notes; a text counts from the staff. */
function heightOf(grob: Grob, staff: Interval): Interval {
  const isDynamic = grob.has('dynamic-line-spanner-interface');
  const isText = grob.has('text-script-interface');
  const supports = isDynamic ? grob.list(O.sideSupportElements) : [];
  const isSign = isDynamic || isText;
  const positions = isSign
    ? supports.reduce((all, each) => all.union(positionsOfSupport(each)), staff)
    : positionsOf(grob);
  if (positions.isEmpty) return positions;
  const notes = positions.scaled(staffSpace(grob) / 2);
  // A side that is still to be worked out may depend on the stems that ask.
  const side = isSign ? grob.known(P.direction) : undefined;
  if (!side) return notes;
  const height = isText ? grob.extent(grob, Y).length : USUAL_DYNAMIC;
  return notes.including(notes.at(side) + side * (grob.number(P.padding) + height));
}

function guessedHeight(line: Grob): Interval {
  const grobs = line.list(O.elements).filter((grob) => grob.isLive);
  if (!isSpaceable(line)) return Interval.ZERO.widened(tallestText(line) / 2);
  const symbol = grobs.find((grob) => grob.has('staff-symbol-interface'));
  const staff = symbol ? lineSpan(symbol) : Interval.EMPTY;
  return grobs.reduce((all, grob) => all.union(heightOf(grob, staff)), Interval.EMPTY);
}

interface Row {
  readonly line: Grob;
  readonly y: number;
  readonly height: Interval;
}

/** A line is as far below another as their spacing and their heights ask. */
function below(above: Row | undefined, line: Grob, height: Interval): number {
  if (!above) return 0;
  const { basic = 0, minimum = 0, padding = 0 } = spaceBetween(above.line, line, WHOLE_SCORE);
  return above.y - Math.max(basic, minimum, height.hi - above.height.lo + padding);
}

/** By the `source` of each line, so that the pieces of a system can use those of the score. */
function guessLevels(alignment: Grob): Map<Grob, number> {
  const rows: Row[] = [];
  for (const line of alignment.list(O.elements)) {
    const height = guessedHeight(line);
    if (height.isEmpty) continue;
    const staff = isSpaceable(line) ? rows.findLast((row) => isSpaceable(row.line)) : undefined;
    const y = Math.min(below(rows.at(-1), line, height), below(staff, line, height));
    rows.push({ line, y, height });
  }
  return new Map(rows.map(({ line, y }) => [line.source, y]));
}

const LEVELS = new GrobTable<Map<Grob, number>>();

/**
 * To be called while no stem waits for its direction, as the estimate may ask for any. Gives whether
 * any beam runs between staves.
 */
export function estimateLevels({ grobs }: Sheet): boolean {
  const beam = grobs.find(
    (grob) => grob.isSpanner && grob.isLive && grob.has('beam-interface') && grob.get(P.crossStaff),
  );
  const alignment = beam?.common(Y, beam.list(O.stems));
  if (!alignment?.has('align-interface')) return false;
  const levels = alignment
    .list(O.elements)
    .map((line) => [line.source, line.pureY(alignment, 0, LAST_COLUMN)] as const);
  LEVELS.set(alignment, new Map(levels));
  return true;
}

/** The expected height of a stem's staff. */
export function nominalHeight(stem: Grob, common: Grob): number {
  if (!common.has('align-interface')) return 0;
  const levels = LEVELS.get(common) ?? LEVELS.set(common, guessLevels(common));
  const line = common.list(O.elements).find((each) => each.commonAncestor(stem, Y) === each);
  return (line && levels.get(line.source)) ?? 0;
}
