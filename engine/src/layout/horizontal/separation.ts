import { type Box, Interval, LEFT, Skyline, SkylinePair, X, Y } from '../../base/index.ts';
import {
  type Callback,
  type Grob,
  GrobTable,
  LAST_COLUMN,
  O,
  P,
  type Sheet,
  pureCallback,
} from '../../interpret/index.ts';

/** The room that an item claims on each side, unless it has an `extra-spacing-width`. */
const DEFAULT_EXTRA_WIDTH = new Interval(-0.1, 0.1);
/** A column with more items than this is unlikely to come again. */
const MOST_BOXES_KEPT = 6;

export function addSeparationItem(owner: Grob, item: Grob): void {
  owner.add(O.elements, item);
}

/** Adds an item that keeps off only what is on its left, and perhaps only at a line's start. */
export function addConditionalItem(owner: Grob, item: Grob): void {
  owner.add(O.conditionalElements, item);
}

/** Boxes as four numbers each: left, right, bottom, top. Most are only compared with known ones. */
type FlatBoxes = readonly number[];

/** An infinite end stays as it is, so that an empty extent is never widened into a full one. */
function extended(end: number, extra: number): number {
  return Number.isFinite(end) ? end + extra : end;
}

/** The room that items claim, from their column and from the vertical place of `owner`. */
function spacingBoxes(owner: Grob, items: readonly Grob[]): FlatBoxes {
  const { column } = owner;
  const boxes: number[] = [];
  const common = owner.rank >= 0 ? owner.yParent : owner.common(Y, items);
  const base = owner.rank >= 0 ? 0 : owner.pureY(common, 0, LAST_COLUMN);
  for (const item of items) {
    if (item.column !== column || item.has('axis-group-interface')) continue;
    // Before the width, which sets dots in their spaces: a dot claims room at its note's height.
    const height = item.pureHeight(common, 0, LAST_COLUMN).shifted(-base);
    const width = item.extent(column, X);
    const wider = item.get(P.extraSpacingWidth) ?? DEFAULT_EXTRA_WIDTH;
    const left = extended(width.lo, wider.lo);
    const right = extended(width.hi, wider.hi);
    if (left > right) continue;
    const taller = item.get(P.extraSpacingHeight);
    const bottom = taller ? extended(height.lo, taller.lo) : height.lo;
    const top = taller ? extended(height.hi, taller.hi) : height.hi;
    if (!(bottom > top)) boxes.push(left, right, bottom, top);
  }
  return boxes;
}

function unflattened(flat: FlatBoxes): Box[] {
  const boxes: Box[] = [];
  for (let i = 0; i < flat.length; i += 4) {
    boxes.push({
      x: new Interval(flat[i], flat[i + 1]),
      y: new Interval(flat[i + 2], flat[i + 3]),
    });
  }
  return boxes;
}

interface Profile {
  readonly boxes: FlatBoxes;
  readonly padding: number;
  readonly skylines: SkylinePair;
}

function knownProfiles(): Map<number, Profile> {
  return new Map();
}

function isProfileOf(known: Profile, boxes: FlatBoxes, padding: number): boolean {
  if (known.padding !== padding || known.boxes.length !== boxes.length) return false;
  for (let i = 0; i < boxes.length; i++) if (known.boxes[i] !== boxes[i]) return false;
  return true;
}

/** A score has few kinds of note, so the outline of each is found once. */
function profileOf(sheet: Sheet, boxes: FlatBoxes, padding: number): SkylinePair {
  let sum = padding;
  for (const end of boxes) sum = 1.7 * sum + (Number.isFinite(end) ? end : 1);
  const hash = ((sum * 2 ** 16) % 2 ** 30) | 0;
  const profiles = sheet.cache(knownProfiles);
  const known = profiles.get(hash);
  if (known && isProfileOf(known, boxes, padding)) return known.skylines;
  const skylines = SkylinePair.ofBoxes(unflattened(boxes), Y).padded(padding);
  if (boxes.length <= 4 * MOST_BOXES_KEPT) profiles.set(hash, { boxes, padding, skylines });
  return skylines;
}

export const separationSkylines: Callback<SkylinePair> = pureCallback(
  'ly:separation-item::calc-skylines',
  P.horizontalSkylines,
  (owner) => {
    const boxes = spacingBoxes(owner, owner.list(O.elements));
    if (boxes.length === 0) return SkylinePair.EMPTY;
    return profileOf(owner.sheet, boxes, owner.number(P.skylineVerticalPadding));
  },
);

const LINE_START_TESTS = new GrobTable<(item: Grob) => boolean>();

/** Says of a conditional item that, if the test holds, it is printed only at the start of a line. */
export function showOnlyAtLineStart(item: Grob, test: (item: Grob) => boolean): void {
  LINE_START_TESTS.set(item, test);
}

function isShownWithinLine(item: Grob): boolean {
  return !LINE_START_TESTS.get(item)?.(item);
}

/** The left outline of the conditional items that count when `left` is the column before. */
export function conditionalSkyline(owner: Grob, left: Grob): Skyline {
  const items = owner.list(O.conditionalElements);
  if (items.length === 0) return SkylinePair.EMPTY.lo;
  const shown = left.breakStatus === 0 ? items.filter(isShownWithinLine) : items;
  return Skyline.ofBoxes(unflattened(spacingBoxes(owner, shown)), Y, LEFT);
}

/** How near two columns can come before their contents touch; perhaps minus infinity. */
export function touchingDistance(left: Grob, right: Grob): number {
  left.sheet.counters.columnPairs++;
  const edge = left.get(P.horizontalSkylines)?.hi;
  if (!edge) return -Infinity;
  const facing = right.get(P.horizontalSkylines) ?? SkylinePair.EMPTY;
  return Math.max(edge.distance(facing.lo), edge.distance(conditionalSkyline(right, left)));
}
