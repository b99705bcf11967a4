import { DOWN, type Direction, Interval, UP, Y } from '../../../base/index.ts';
import { type Grob, type GrobType, P, action, defineGrob } from '../../../interpret/index.ts';
import { groupExtent, staffPosition, staffRadius, staffSpace } from '../../../layout/index.ts';
import { M } from '../../../music/index.ts';
import { lookup } from '../../../scheme/index.ts';
import { columnDirection, columnFirstHead } from '../note-columns/index.ts';
import { O } from './words.ts';

function noteColumnOf(rest: Grob): Grob {
  return rest.xParent ?? rest;
}

function directionOf(rest: Grob): Direction {
  return rest.get(P.direction) || columnDirection(noteColumnOf(rest));
}

/** Its height at its present place. The stencil is not drawn yet, as moving may change it. */
function heightOf(rest: Grob, common: Grob): Interval {
  return (rest.pure(P.YExtent, 0, 0) ?? Interval.EMPTY).shifted(rest.relative(common, Y));
}

/** How far from the middle of the grob's staff a rest still counts as in it, in staff spaces. */
function staffReach(grob: Grob): number {
  return staffRadius(grob) + 1;
}

/** How far a rest must go its voice's way to be wholly beyond a height, in staff spaces. */
function shortfall(rest: Grob, front: number, common: Grob): number {
  const way = directionOf(rest);
  return (way * (front - heightOf(rest, common).at(-way))) / staffSpace(rest);
}

/**
 * The one way in which a rest moves: outward, at least so far. It goes by whole spaces, so that it
 * lies on the lines as before; if it is `loose`, then by halves once it is clear of the staff. One
 * that has been given a position stays there. Gives the spaces that it was to go.
 */
function advance(rest: Grob, needed: number, grid: 'strict' | 'loose'): number {
  if (!(needed > 0)) return 0;
  const way = directionOf(rest);
  const byHalves = Math.ceil(2 * needed) / 2;
  const isFree =
    grid === 'loose' && Math.abs(staffPosition(rest) / 2 + way * byHalves) >= staffReach(rest);
  const spaces = isFree ? byHalves : Math.ceil(needed);
  if (!isPlaced(rest)) rest.translate(Y, way * spaces * staffSpace(rest));
  return spaces;
}

/** A `Y-offset` that is tweaked is final, while one that is overridden is only where a rest starts. */
function hasOwnOffset(rest: Grob): boolean {
  const tweaks = rest.event?.get(M.tweaks);
  return tweaks !== undefined && lookup(tweaks, 'Y-offset') !== undefined;
}

function isPlaced(rest: Grob): boolean {
  return rest.get(P.staffPosition) !== undefined || hasOwnOffset(rest);
}

/** The rests of one direction, from the middle of the staff outward. */
function pile(rests: readonly Grob[], way: Direction): Grob[] {
  const shift = (rest: Grob): number => noteColumnOf(rest).number(P.horizontalShift);
  return rests
    .filter((rest) => directionOf(rest) === way)
    .sort((a, b) => shift(a) - shift(b))
    .reverse();
}

/** Among rests alone, the two innermost share the way apart, and each other passes the one before. */
function pileRests(rests: readonly Grob[], common: Grob): void {
  const [below, above] = [pile(rests, DOWN), pile(rests, UP)];
  if (below.length === 0 || above.length === 0) {
    const free = rests.filter((rest) => !isPlaced(rest));
    if (free.length > 1) free[0].warn('too many colliding rests');
    return;
  }
  const toPass = (rest: Grob, other: Grob): number =>
    shortfall(rest, heightOf(other, common).at(directionOf(rest)), common);
  const overlap = toPass(below[0], above[0]);
  advance(above[0], overlap - advance(below[0], overlap / 2, 'strict'), 'strict');
  for (const row of [below, above]) {
    for (let i = 1; i < row.length; i++) advance(row[i], toPass(row[i], row[i - 1]), 'strict');
  }
}

/**
 * A rest passes notes by `minimum-distance`: all heads of those that start with it, with the stems
 * that point at it, and of a chord that is held from before, the head at which its stem starts.
 */
function passNotes(collision: Grob, rest: Grob, notes: readonly Grob[], common: Grob): void {
  const way = directionOf(rest);
  const inTheWay = notes.flatMap((column) => {
    const root = column.column === rest.column ? undefined : columnFirstHead(column);
    if (root) return [root];
    const isFacing = columnDirection(column) === way && column.column === rest.column;
    return isFacing ? [column] : column.list(O.noteHeads);
  });
  const front = groupExtent(inTheWay, common, Y).at(way);
  advance(rest, shortfall(rest, front, common) + collision.number(P.minimumDistance), 'loose');
}

function moveRests(collision: Grob): void {
  // Reading the place of a rest asks for this again.
  collision.set(P.positioningDone, true);
  const columns = collision.list(O.elements);
  const rests = columns.flatMap((column) => column.get(O.rest) ?? []).filter((rest) => rest.isLive);
  const notes = columns.filter((column) => column.list(O.noteHeads).length > 0);
  if (rests.length === 0 || rests.length + notes.length < 2) return;
  const common = rests[0].common(Y, columns);
  if (notes.length === 0) return pileRests(rests, common);
  const taken = new Set<Direction>();
  for (const rest of rests) {
    if (isPlaced(rest)) continue;
    if (taken.has(directionOf(rest))) rest.warn('too many colliding rests');
    taken.add(directionOf(rest));
    passNotes(collision, rest, notes, common);
  }
}

/** The rest takes its own place first; the collision then moves it on from there. */
function offsetInCollision(rest: Grob, offset: number = 0): number {
  rest.translate(Y, offset);
  noteColumnOf(rest).get(O.restCollision)?.get(P.positioningDone);
  return 0;
}

export function addToRestCollision(collision: Grob, column: Grob): void {
  collision.add(O.elements, column);
  const rest = column.get(O.rest);
  if (!rest) return;
  column.set(O.restCollision, collision);
  if (!hasOwnOffset(rest)) rest.chain(P.YOffset, offsetInCollision);
}

export const REST_COLLISION: GrobType = defineGrob({
  name: 'RestCollision',
  description: 'Moves rests clear of the notes and rests of other voices.',
  kind: 'item',
  interfaces: ['rest-collision-interface'],
  defaults: () => ({
    minimumDistance: 0.75,
    positioningDone: action('ly:rest-collision::calc-positioning-done', moveRests),
  }),
});
