// Nothing becomes a baseline unless a second run, with no other case beside it, gives the same.
import type { CaseResult } from '../../reports/src/index.ts';
import type { Case } from './corpus/cases.ts';
import { sameOutput } from './explain/sameness.ts';
import type { Press } from './press.ts';
import type { SnapshotFolder } from './store/snapshot-folder.ts';

/** Engraves the cases again, and marks the verdicts of those whose output is not in `firsts`. */
export async function markFlaky(
  doubted: Map<Case, CaseResult>,
  press: Press,
  firsts: SnapshotFolder,
  onDone?: (verdict: CaseResult) => void,
): Promise<void> {
  await press.engraveAgain([...doubted.keys()], (entry, { snapshot }) => {
    const [first, verdict] = [firsts.read(entry.id), doubted.get(entry) as CaseResult];
    const isSame = first.state === 'whole' && !!snapshot && sameOutput(first.snapshot, snapshot);
    if (!isSame) {
      verdict.flaky = true;
      verdict.summary = `flaky: a second run, alone, gave other output. ${verdict.summary}`;
    }
    onDone?.(verdict);
    return isSame;
  });
}
