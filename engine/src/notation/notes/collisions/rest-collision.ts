import { DOWN, type Direction, Interval, UP, Y } from '../../../base/index.ts';
import { type Grob, type GrobType, P, action, defineGrob } from '../../../interpret/index.ts';
import { groupExtent, staffPosition, staffRadius, staffSpace } from '../../../layout/index.ts';
import { columnDirection } from '../note-columns/index.ts';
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

function moveBy(rest: Grob, spaces: number): void {
  if (rest.get(P.staffPosition) === undefined) rest.translate(Y, spaces * staffSpace(rest));
}

/** Rests alone stack outward from the middle, each by whole spaces. */
function spreadRests(collision: Grob, rests: readonly Grob[], common: Grob): void {
  const shift = (rest: Grob): number => noteColumnOf(rest).number(P.horizontalShift);
  const innermostFirst = rests.toSorted((a, b) => shift(a) - shift(b)).toReversed();
  const [downs, ups] = [DOWN, UP].map((way) =>
    innermostFirst.filter((r) => directionOf(r) === way),
  );
  if (downs.length === 0 || ups.length === 0) {
    const free = rests.filter((rest) => rest.get(P.staffPosition) === undefined);
    if (free.length > 1) free[0].warn('too many colliding rests');
    return;
  }
  const overlap = (lower: Grob, upper: Grob): number =>
    Math.max(0, heightOf(lower, common).hi - heightOf(upper, common).lo) / staffSpace(collision);
  const inner = overlap(downs[0], ups[0]);
  const drop = Math.ceil(inner / 2);
  moveBy(downs[0], -drop);
  moveBy(ups[0], Math.max(0, Math.ceil(inner - drop)));
  for (let i = 1; i < downs.length; i++)
    moveBy(downs[i], -Math.ceil(overlap(downs[i], downs[i - 1])));
  for (let i = 1; i < ups.length; i++) moveBy(ups[i], Math.ceil(overlap(ups[i - 1], ups[i])));
}

/** The height of the notes; of their stems only where these point at the rest and start with it. */
function notesHeight(notes: readonly Grob[], rest: Grob, common: Grob): Interval {
  return notes.reduce((all, column) => {
    const hasStemInTheWay =
      columnDirection(column) === directionOf(rest) && column.column === rest.column;
    return all.union(groupExtent(hasStemInTheWay ? [column] : column.list(O.noteHeads), common, Y));
  }, Interval.EMPTY);
}

/** A rest moves its voice's way until it is clear: by half spaces, or whole ones in the staff. */
function clearNotes(collision: Grob, rest: Grob, notes: readonly Grob[], common: Grob): void {
  const direction = directionOf(rest);
  const own = heightOf(rest, common);
  const others = notesHeight(notes, rest, common);
  if (own.isEmpty || others.isEmpty) return;
  const overlap = (direction * (others.at(direction) - own.at(-direction))) / staffSpace(collision);
  const steps = Math.ceil(2 * Math.max(0, overlap + collision.number(P.minimumDistance)));
  const isInStaff =
    Math.abs(staffPosition(rest) + direction * steps) < 2 * staffRadius(collision) + 2;
  moveBy(rest, direction * (isInStaff ? Math.ceil(steps / 2) : steps / 2));
}

function moveRests(collision: Grob): void {
  // Reading the place of a rest asks for this again.
  collision.set(P.positioningDone, true);
  const columns = collision.list(O.elements);
  const rests = columns.flatMap((column) => column.get(O.rest) ?? []).filter((rest) => rest.isLive);
  const notes = columns.filter((column) => column.list(O.noteHeads).length > 0);
  if (rests.length === 0 || rests.length + notes.length < 2) return;
  const common = rests[0].common(Y, columns);
  if (notes.length === 0) return spreadRests(collision, rests, common);
  const taken = new Set<Direction>();
  for (const rest of rests) {
    if (rest.get(P.staffPosition) !== undefined) continue;
    if (taken.has(directionOf(rest))) rest.warn('too many colliding rests');
    taken.add(directionOf(rest));
    clearNotes(collision, rest, notes, common);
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
  rest.chain(P.YOffset, offsetInCollision);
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
