// Where on the pictures the marks lie that changed, and so which pixels they can account for.
import type { Outline } from '../../../reports/src/index.ts';
import type { Box } from '../adapters/adapter.ts';
import { groupBy } from '../grouping.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { ACROSS_STAVES } from './bands.ts';
import { differs } from './findings.ts';
import { BOTTOM, LEFT, type Motion, motionOf, rangeOf, RIGHT, TOP } from './motion.ts';
import type { Pairing } from './pairing.ts';
import { isFurniture, isNote, type Placed } from './placed.ts';

/** In staff spaces: what rounding both edges of two stored boxes can add up to. */
export const ROUNDING = 0.0025;
/** How far ink may reach beyond its mark's box: in staff spaces, and then in pixels for smoothing. */
const [OVERHANG, FRINGE] = [0.25, 1.5];
/** Slanted letters lean out of their box, by up to this share of its height. */
const ITALIC_SLANT = 0.25;

export function outlineOf(
  mark: Placed | undefined,
  { pages, signature }: Snapshot,
): Outline | undefined {
  if (!mark || !pages[mark.page]) return undefined;
  const pixelsPerSpace = pages[mark.page].pageWidth / signature[mark.page].size[0];
  return {
    page: mark.page,
    box: mark.box.map((edge) => Math.round(edge * pixelsPerSpace * 10) / 10) as Box,
  };
}

/** A mark without an extent may have ink anywhere in its system. */
function placesOf(marks: Placed[], systems: Placed[][], snapshot: Snapshot): Outline[] {
  return marks.flatMap((mark) => {
    const boxes = (mark.hasExtent ? [mark] : (systems[mark.system] ?? [])).map(({ box }) => box);
    const [[left, right], [top, bottom]] = [0, 1].map((axis) =>
      rangeOf(boxes.flatMap((box) => [box[axis], box[axis + 2]])),
    );
    const widened = (box: number[], by: number): Box =>
      box.map((edge, index) => edge + (index < 2 ? -by : by)) as Box;
    const overhang = OVERHANG + (mark.text ? ITALIC_SLANT * (bottom - top) : 0);
    const outline = outlineOf(
      { ...mark, box: widened([left, top, right, bottom], overhang) },
      snapshot,
    );
    return outline ? { ...outline, box: widened(outline.box, FRINGE) } : [];
  });
}

/** Among notes that slid along, one that seems still may have slid by less than is recorded. */
function stirredIn(system: Motion[], sprung: Set<number>): Motion[] {
  const slid = system.filter(({ old, shift }) => isNote(old) && shift[LEFT] !== 0);
  const [from, to] = rangeOf(slid.map(({ old }) => old.box[LEFT]));
  return system.filter(
    (motion) =>
      motion.old.page !== motion.new.page ||
      (sprung.has(motion.new.page) && !isFurniture(motion.new)) ||
      (from < motion.old.box[LEFT] && motion.old.box[RIGHT] < to) ||
      differs(motion, { precision: 0, exact: true }),
  );
}

/**
 * The pages whose springs have settled anew, as shown by a staff, or a line across staves, that
 * moved by just the least that is recorded. Other staves there may have moved by less.
 */
function sprungPages(motions: Motion[]): Set<number> {
  const hasSettled = ({ old, shift }: Motion): boolean =>
    (old.grob === 'StaffSymbol' || ACROSS_STAVES.test(old.grob)) &&
    [shift[TOP], shift[BOTTOM]].some((length) => length !== 0 && Math.abs(length) <= ROUNDING);
  return new Set(motions.filter(hasSettled).map(({ old }) => old.page));
}

export function touchedBy(
  { matches, added, removed }: Pairing,
  systems: Placed[][][],
  sides: Snapshot[],
): Map<number, Box[]> {
  const motions = matches.map(motionOf);
  const sprung = sprungPages(motions);
  const stirred = [...groupBy(motions, (motion) => motion.new.system).values()].flatMap((system) =>
    stirredIn(system, sprung),
  );
  const places = [
    ...placesOf([...stirred.map(({ old }) => old), ...removed], systems[0], sides[0]),
    ...placesOf([...stirred.map((match) => match.new), ...added], systems[1], sides[1]),
  ];
  return new Map(
    [...groupBy(places, ({ page }) => page)].map(([page, all]) => [
      page,
      all.map(({ box }) => box),
    ]),
  );
}
