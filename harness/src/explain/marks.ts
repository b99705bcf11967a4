// Says in words how two signatures differ.
import type { Change } from '../../../reports/src/index.ts';
import type { Box } from '../adapters/adapter.ts';
import { groupBy } from '../grouping.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { Breaks, pageChanges } from './breaks.ts';
import { differs, type Finding, type Gauge, presence, rankOf } from './findings.ts';
import { foldChanges } from './folding.ts';
import type { Found } from './found.ts';
import { motionOf } from './motion.ts';
import { type Match, type Pairing, pairMarks } from './pairing.ts';
import { isFurniture, type Placed, placeFurniture, placeMarks } from './placed.ts';
import { outlineOf, ROUNDING, touchedBy } from './places.ts';

export interface MarkChanges {
  changes: Found[];
  /** The share of marks and pages that differ. */
  distance: number;
  /** By page: where, in pixels, the marks are or were that changed at all. */
  touched: Map<number, Box[]>;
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
