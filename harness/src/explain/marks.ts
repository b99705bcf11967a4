// Says in words how two signatures differ.
import type { Change, Outline } from '../../../reports/src/index.ts';
import type { Box } from '../adapters/adapter.ts';
import { groupBy } from '../grouping.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { Breaks, pageChanges } from './breaks.ts';
import { differs, type Finding, type Gauge, presence, rankOf } from './findings.ts';
import { foldChanges } from './folding.ts';
import type { Found } from './found.ts';
import { LEFT, type Motion, motionOf, rangeOf, RIGHT } from './motion.ts';
import { type Match, type Pairing, pairMarks } from './pairing.ts';
import { isFurniture, isNote, type Placed, placeFurniture, placeMarks } from './placed.ts';

/** In staff spaces: what rounding both edges of two stored boxes can add up to. */
const ROUNDING = 0.0025;
/** How far ink may reach beyond its mark's box: in staff spaces, and then in pixels for smoothing. */
const [OVERHANG, FRINGE] = [0.25, 1.5];
/** Slanted letters lean out of their box, by up to this share of its height. */
const ITALIC_SLANT = 0.25;

export interface MarkChanges {
  changes: Found[];
  /** The share of marks and pages that differ. */
  distance: number;
  /** By page: where, in pixels, the marks are or were that changed at all. */
  touched: Map<number, Box[]>;
}

function outlineOf(mark: Placed | undefined, { pages, signature }: Snapshot): Outline | undefined {
  if (!mark || !pages[mark.page]) return undefined;
  const pixelsPerSpace = pages[mark.page].pageWidth / signature[mark.page].size[0];
  return {
    page: mark.page,
    box: mark.box.map((edge) => Math.round(edge * pixelsPerSpace * 10) / 10) as Box,
  };
}

function countByGrob(marks: Placed[]): Change['followers'] {
  const counts = [...groupBy(marks, ({ grob }) => grob)].map(([grob, all]) => [grob, all.length]);
  return counts.length > 0 ? Object.fromEntries(counts) : undefined;
}

/** Two engravers are compared within each system, wherever on the page each has put it. */
function alignSystems(pairing: Pairing): Pairing {
  const matches = pairing.matches.map(({ old, new: mark }): Match => {
    const [dx, dy] = [mark.origin[0] - old.origin[0], mark.origin[1] - old.origin[1]];
    const box = old.box.map((edge, index) => edge + (index % 2 === 0 ? dx : dy)) as Box;
    return { old: { ...old, box, staffY: old.staffY + dy, asDrawn: old }, new: mark };
  });
  return { ...pairing, matches };
}

function changeOf(finding: Finding, old: Snapshot, next: Snapshot): Found {
  const { subject, verb, amount, detail, variant, mark, kind } = finding;
  const { bar, line, file } = mark;
  const wording = (): string | undefined =>
    old.source?.find(([number, , name]) => number === line && name === file)?.[1];
  return {
    subject,
    verb,
    amount: amount && Number(amount.toFixed(3)),
    detail,
    variant,
    rank: rankOf(finding),
    bar,
    line,
    file,
    oldSource: kind === 'removed' && line !== undefined ? { text: wording() } : undefined,
    old: outlineOf(finding.old?.asDrawn ?? finding.old, old),
    new: outlineOf(finding.new, next),
    followers: countByGrob(finding.followers),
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
function stirredIn(system: Motion[]): Motion[] {
  const slid = system.filter(({ old, shift }) => isNote(old) && shift[LEFT] !== 0);
  const [from, to] = rangeOf(slid.map(({ old }) => old.box[LEFT]));
  return system.filter(
    (motion) =>
      motion.old.page !== motion.new.page ||
      (from < motion.old.box[LEFT] && motion.old.box[RIGHT] < to) ||
      differs(motion, { precision: 0, exact: true }),
  );
}

function touchedBy(
  { matches, added, removed }: Pairing,
  systems: Placed[][][],
  sides: Snapshot[],
): Map<number, Box[]> {
  const stirred = [
    ...groupBy(matches.map(motionOf), (motion) => motion.new.system).values(),
  ].flatMap(stirredIn);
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

/** With a `tolerance`, in staff spaces, the two sides are different engravers. */
export function compareMarks(
  old: Snapshot,
  next: Snapshot,
  tolerance: number | undefined,
): MarkChanges {
  const gauge: Gauge = {
    precision: Math.max(tolerance ?? 0, ROUNDING),
    exact: tolerance === undefined,
  };
  const signatures = [old.signature, next.signature];
  const systems = signatures.map(placeMarks);
  const [olds, news] = signatures.map((pages, side) => [
    ...(gauge.exact ? placeFurniture(pages) : []),
    ...systems[side].flat(),
  ]);
  const paired = pairMarks(olds, news);
  const { matches, added, removed } = gauge.exact ? paired : alignSystems(paired);
  const motions = matches.map(motionOf);
  const breaks = new Breaks(systems, signatures);
  const presences = groupBy(
    [
      ...removed.map((mark) => presence('removed', mark)),
      ...added.map((mark) => presence('added', mark)),
    ],
    (finding) => breaks.explains(finding),
  );
  for (const { mark } of presences.get(true) ?? []) breaks.lines?.followers.push(mark);
  const ofMarks = foldChanges(motions, presences.get(false) ?? [], breaks, gauge);
  const ofBreaks = [breaks.lines, breaks.pages].flatMap((finding): Found[] =>
    finding ? [{ ...changeOf(finding, old, next), rank: 'breaks' }] : [],
  );
  const ofPages = [...ofBreaks, ...pageChanges(old.signature, next.signature, gauge)];
  // Other words on a page are said once, for the page.
  const isSaid = ({ mark, kind, old: before = mark }: Finding): boolean =>
    isFurniture(mark) &&
    (kind === 'redrawn'
      ? before.text !== mark.text
      : Boolean(mark.text) && (kind === 'added' || kind === 'removed')) &&
    old.signature[mark.page]?.text !== next.signature[mark.page]?.text;
  const whole = added.length + removed.length + ofPages.length;
  const differing = motions.filter((motion) => differs(motion, gauge)).length + whole;
  return {
    changes: [
      ...ofPages,
      ...ofMarks
        .filter((finding) => !isSaid(finding))
        .map((finding) => changeOf(finding, old, next)),
    ],
    distance: differing && differing / (matches.length + whole),
    touched: touchedBy(paired, systems, [old, next]),
  };
}
