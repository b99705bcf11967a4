import { DOWN, Interval, UP, point } from '../../../base/index.ts';
import { type Grob, O } from '../../../interpret/index.ts';
import { addSupport, isOnLine } from '../../../layout/index.ts';
import type { Chord } from './voices.ts';
import { P } from './words.ts';

/** How far each of two chords moves from the middle, in head widths. */
const SHIFT = {
  stemToStem: 0.65,
  touching: 0.5,
  closeSecond: 0.52,
  unison: 0.5,
  distantSecond: 0.4,
  dottedMesh: 0.1,
  mesh: 0.17,
};

/** How the heads of an up-stem and a down-stem chord meet. */
interface Contact {
  /** Only their innermost heads are in each other's way. */
  readonly touches: boolean;
  readonly isFull: boolean;
  /** A second with the up-stem head above, or below. */
  readonly hasCloseSecond: boolean;
  readonly hasDistantSecond: boolean;
  /** Where they overlap, every head has its twin in the other chord. */
  readonly sharesHeads: boolean;
}

function touchesOnly(ups: readonly number[], downs: readonly number[], reach: number): boolean {
  const top = downs[downs.length - 1];
  const below = downs.at(-2) ?? -Infinity;
  return ups[0] >= top && ups[0] > below + reach && (ups.at(1) ?? Infinity) > top + reach;
}

function contactOf(collision: Grob, up: Chord, down: Chord, reach: number): Contact {
  const [ups, downs] = [up.mainPositions, down.mainPositions];
  const loneUps = ups.filter((position) => !downs.includes(position));
  const loneDowns = downs.filter((position) => !ups.includes(position));
  const isWithin = (steps: number): boolean => steps > 0 && steps <= reach;
  const hasCloseSecond = loneUps.some((u) => loneDowns.some((d) => isWithin(u - d)));
  const hasDistantSecond = loneUps.some((u) => loneDowns.some((d) => isWithin(d - u)));
  const hasUnison = loneUps.length < ups.length;
  const isStemless = [up, down].some(({ head }) => (head.get(P.durationLog) ?? 2) <= 0);
  const [upRange, downRange] = [Interval.around(ups), Interval.around(downs)];
  return {
    touches: touchesOnly(up.positions, down.positions, reach),
    isFull: hasUnison || (hasDistantSecond && (hasCloseSecond || isStemless)),
    hasCloseSecond,
    hasDistantSecond,
    sharesHeads:
      !hasCloseSecond &&
      loneUps.every((position) => position > downRange.hi) &&
      loneDowns.every((position) => position < upRange.lo) &&
      headsCanMerge(collision, up, down),
  };
}

/** Whole notes never merge, nor a half with a quarter: the result could not be read. */
function headsCanMerge(collision: Grob, up: Chord, down: Chord): boolean {
  if (up.log <= 0 || down.log <= 0 || up.log + down.log === 3) return false;
  if (up.head.get(P.style) !== down.head.get(P.style)) return false;
  if (up.dotCount !== down.dotCount && !collision.get(P.mergeDifferentlyDotted)) return false;
  const areAlike = up.head.get(P.durationLog) === down.head.get(P.durationLog);
  return areAlike || collision.get(P.mergeDifferentlyHeaded) === true;
}

/** The two forms of a `fa` shape note would add up to a rectangle, so only one is shown. */
function mergeFaHeads(collision: Grob, up: Chord, down: Chord): void {
  if (!collision.get(P.faStyles)?.includes(up.head.get(P.style) ?? '')) return;
  const shown = collision.get(P.faMergeDirection) ?? DOWN;
  const hidden = shown === UP ? down : up;
  hidden.head.set(P.transparent, true);
  hidden.head.set(P.stemAttachment, point(hidden.direction, -hidden.direction));
}

/** The open head, or the one with more dots, stands for both. Gives the shift. */
function merge(collision: Grob, up: Chord, down: Chord): number {
  mergeFaHeads(collision, up, down);
  const blackness = (up.head.get(P.durationLog) ?? 2) - (down.head.get(P.durationLog) ?? 2);
  const preference = blackness || down.dotCount - up.dotCount;
  const loser = preference > 0 ? up : down;
  loser.head.get(O.dot)?.suicide();
  if (preference !== 0) loser.head.set(P.transparent, true);
  // The stem of a hidden black head must still meet the edge of the wider open one.
  return blackness > 0 && down.log === 1 ? (1 - up.headWidth.hi / down.headWidth.hi) / 2 : 0;
}

/** Positive if the up-stem chord goes to the right. A dotted chord goes there, to free its dots. */
function sideBySide(collision: Grob, up: Chord, down: Chord, contact: Contact): number {
  const { touches, isFull, hasCloseSecond, hasDistantSecond } = contact;
  const prefersDotted = collision.get(P.preferDottedRight) === true;
  const hasSecond = hasCloseSecond || hasDistantSecond;
  if (up.dotCount < down.dotCount && (isFull || (hasSecond && prefersDotted))) {
    return touches ? -SHIFT.touching : -SHIFT.stemToStem;
  }
  if (touches) {
    // The dot of a note on a line is raised, and so is clear of the lower head.
    const isDotInTheWay = isFull || (prefersDotted && !isOnLine(collision, up.range.lo));
    if (up.dotCount <= down.dotCount || !isDotInTheWay) return -SHIFT.touching;
  }
  if (hasCloseSecond) return SHIFT.closeSecond;
  if (isFull) return SHIFT.unison;
  if (hasDistantSecond) return SHIFT.distantSecond;
  return up.dotCount || down.dotCount ? SHIFT.dottedMesh : SHIFT.mesh;
}

/** The dots of the chord on the left keep clear of the chord on the right. */
function clearDots(up: Chord, down: Chord, shift: number): void {
  const [left, right] = shift < 0 ? [up, down] : [down, up];
  const column = left.dotColumn;
  if (!column || shift === 0) return;
  for (const head of right.heads) addSupport(column, head);
  if (left === up) return;
  addSupport(column, up.stem);
  const upDots = up.head.get(O.dot);
  if (up.dotColumn === column) return;
  const direction = upDots?.get(P.direction) ?? UP;
  for (const head of down.heads) head.get(O.dot)?.set(P.direction, direction);
}

/**
 * Resolves the meeting of the innermost up-stem and down-stem chords. Gives how far the first moves
 * to the right and the second to the left, in widths of the down-stem head.
 */
export function meshChords(collision: Grob, up: Chord, down: Chord): number {
  const reach = collision.get(P.noteCollisionThreshold) ?? 1;
  if (up.range.lo > down.range.hi + reach) return 0;
  const contact = contactOf(collision, up, down, reach);
  const shift = contact.sharesHeads
    ? merge(collision, up, down)
    : sideBySide(collision, up, down, contact);
  clearDots(up, down, shift);
  const [left, right] = shift < 0 ? [up, down] : [down, up];
  return (shift * (left.headWidth.hi - right.headWidth.lo)) / (down.headWidth.length || 1);
}
