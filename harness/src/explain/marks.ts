// Says in words how two signatures differ.
import type { Change, Outline } from '../../../reports/src/index.ts';
import type { Box, SignaturePage } from '../adapters/adapter.ts';
import { groupBy } from '../grouping.ts';
import type { Snapshot } from '../snapshot/snapshot.ts';
import { lineBreakChange, pageBreakChange, pageChanges } from './breaks.ts';
import { type Finding, findingsOf } from './findings.ts';
import { foldFindings } from './folding.ts';
import { type Match, type Pairing, pairMarks } from './pairing.ts';
import { type Placed, placeMarks } from './placed.ts';

/** In staff spaces: what rounding both edges of two stored boxes can add up to. */
const ROUNDING = 0.0025;

export interface MarkChanges {
  changes: Change[];
  /** The share of marks and pages that differ. */
  distance: number;
}

function outlineOf(mark: Placed | undefined, { pages, signature }: Snapshot): Outline | undefined {
  if (!mark || !pages[mark.page]) return undefined;
  const pixelsPerSpace = pages[mark.page].pageWidth / signature[mark.page].size[0];
  return {
    page: mark.page,
    box: mark.box.map((edge) => Math.round(edge * pixelsPerSpace * 10) / 10) as Box,
  };
}

function countByGrob(findings: Finding[]): Change['followers'] {
  const counts = [...groupBy(findings, ({ mark }) => mark.grob)].map(([grob, all]) => [
    grob,
    all.length,
  ]);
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

function turnsPage({ old, mark, kind }: Finding): boolean {
  return old?.page !== mark.page && (kind === 'carried' || mark.grob === 'StaffSymbol');
}

/** With a `tolerance`, in staff spaces, the two sides are different engravers. */
export function compareMarks(
  old: Snapshot,
  next: Snapshot,
  tolerance: number | undefined,
): MarkChanges {
  const [precision, exact] = [Math.max(tolerance ?? 0, ROUNDING), tolerance === undefined];
  const signatures: [SignaturePage[], SignaturePage[]] = [old.signature, next.signature];
  const [olds, news] = signatures.map(placeMarks);
  const paired = pairMarks(olds.flat(), news.flat());
  const pairing = exact ? paired : alignSystems(paired);
  const findings = findingsOf(pairing, precision, exact);
  const [lines, turns] = [lineBreakChange(olds, news), pageBreakChange(...signatures)];
  const by = groupBy(findings, (finding) =>
    lines?.explains(finding) ? 'lines' : turns && turnsPage(finding) ? 'pages' : 'marks',
  );
  const causes = foldFindings(by.get('marks') ?? [], pairing.matches, precision);
  const ofMarks = findings
    .filter((finding) => causes.has(finding))
    .map((finding): Change => {
      const { mark, verb, amount, detail } = finding;
      return {
        subject: mark.grob,
        verb,
        amount: amount && Number(amount.toFixed(3)),
        detail,
        bar: mark.bar,
        line: mark.line,
        file: mark.file,
        old: outlineOf(finding.old?.asDrawn ?? finding.old, old),
        new: outlineOf(finding.new, next),
        followers: countByGrob(causes.get(finding) ?? []),
      };
    });
  const ofPages = [
    ...(lines ? [{ ...lines.change, followers: countByGrob(by.get('lines') ?? []) }] : []),
    ...(turns ? [{ ...turns, followers: countByGrob(by.get('pages') ?? []) }] : []),
    ...pageChanges(...signatures, precision, exact),
  ];
  const total =
    pairing.matches.length + pairing.added.length + pairing.removed.length + ofPages.length;
  return {
    changes: [...ofPages, ...ofMarks],
    distance: total && (findings.length + ofPages.length) / total,
  };
}
