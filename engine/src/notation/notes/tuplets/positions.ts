// A bracket is a ruler. It takes its tilt from its beam or else from its notes, is lowered at that
// tilt until it rests on something, and is then lifted by its `padding`.
import { DOWN, type Direction, Interval, type Point, UP, point } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import {
  isOnLine,
  lineSpan,
  staffRadius,
  staffSpace,
  staffSymbolOf,
} from '../../../layout/index.ts';
import { columnDirection, columnHeadPositions } from '../note-columns/index.ts';
import { isKnee } from '../stems/index.ts';
import { Site } from './obstacles.ts';
import { parallelBeam } from './span.ts';
import { O, P } from './words.ts';

function notesOf(bracket: Grob): Grob[] {
  return bracket.list(O.noteColumns).filter((column) => !column.get(O.rest));
}

/** With most of the stems; if they balance, on the side where the heads stick out less. */
export function bracketDirection(bracket: Grob): Direction {
  const notes = notesOf(bracket);
  const balance = notes.reduce((sum, column) => sum + columnDirection(column), 0);
  const staff = notes.length > 0 ? staffSymbolOf(notes[0]) : undefined;
  if (balance !== 0 || !staff) return Math.sign(balance) || UP;
  const reach = (way: Direction): number => {
    const going = notes.filter((column) => columnDirection(column) === way);
    const furthest = Math.max(...going.map((column) => way * columnHeadPositions(column).at(way)));
    return furthest - way * lineSpan(staff).at(way);
  };
  return reach(UP) <= reach(DOWN) ? UP : DOWN;
}

/** What a bracket follows: how far that rises from end to end, and its outermost points. */
interface Guide {
  readonly rise: number;
  readonly points: readonly Point[];
}

/** A straight beam on the bracket's side hides the notes and the staff from it. */
function beamGuide(site: Site): Guide | undefined {
  const beam = parallelBeam(site.bracket);
  if (beam?.get(P.direction) !== site.side || isKnee(beam)) return undefined;
  const { columns } = site;
  const [first, last] = [columns[0], columns[columns.length - 1]].map((at) => site.stemTip(at));
  return { rise: last.y - first.y, points: [first, last] };
}

/**
 * A bracket tilts only with the melody: from its first chord to its last, the top notes, the bottom
 * notes and what shows outside the staff must all go the same way. Rests have no say.
 */
function melodicRise(site: Site, staff: Interval): number {
  const notes = notesOf(site.bracket);
  if (notes.length === 0) return 0;
  const [from, to] = [notes[0], notes[notes.length - 1]].map((note) => ({
    heads: columnHeadPositions(note),
    edge: staff.including(site.noteEdge(note).y).at(site.side),
  }));
  const rise = to.edge - from.edge;
  const moves = [to.heads.hi - from.heads.hi, to.heads.lo - from.heads.lo];
  return moves.every((move) => Math.sign(move) === Math.sign(rise)) ? rise : 0;
}

function noteGuide(site: Site): Guide {
  const staff = site.staff();
  const corners = [site.span.lo, site.span.hi].map((x) => point(x, staff.at(site.side)));
  const points = [...site.columns.map((column) => site.noteEdge(column)), ...corners];
  const rise = melodicRise(site, staff);
  const steepest = site.bracket.number(P.maxSlopeFactor);
  // The slope is reckoned to where the last note starts.
  const limit = steepest * Math.max(0, (points[site.columns.length - 1]?.x ?? 0) - site.span.lo);
  return { rise: Math.abs(rise) > limit ? Math.sign(rise) * limit : rise, points };
}

/** How far out the left end of a ruler of this slope is, when it rests on the points. */
function restingHeight(
  { side, span, base }: Site,
  slope: number,
  points: readonly Point[],
): number {
  const heights = points
    .filter(({ x, y }) => Number.isFinite(x + y))
    .map(({ x, y }) => side * (y - base - slope * (x - span.lo)));
  return heights.length > 0 ? Math.max(...heights) : 0;
}

/** A level bracket within the staff would be lost on a line, so it lies in the middle of a space. */
function inSpace({ bracket, side }: Site, y: number): number {
  if (Math.abs(y) > staffRadius(bracket) + 0.5) return y;
  const position = Math.round(2 * y);
  return (isOnLine(bracket, position) ? position + side : position) / 2;
}

/** The heights of its ends, in staff spaces. */
export function bracketPositions(bracket: Grob): Interval {
  const site = new Site(bracket);
  const { rise, points } = beamGuide(site) ?? noteGuide(site);
  const run = site.span.hi - site.span.lo;
  const slope = site.columns.length > 1 && run ? rise / run : 0;
  const resting = restingHeight(site, slope, [
    ...points,
    ...site.innerTuplets(),
    ...site.scripts(),
  ]);
  const space = staffSpace(bracket);
  const lifted = (site.side * (resting + bracket.number(P.padding))) / space;
  const left = rise === 0 ? inSpace(site, lifted) : lifted;
  return new Interval(left, left + rise / space);
}
