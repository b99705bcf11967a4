import type { JSX } from 'preact';
import type { CaseResult } from '../src/result.ts';
import { canApprove, plural } from '../src/wording.ts';
import type { Approvals } from './approvals.ts';

interface Props {
  cases: readonly CaseResult[];
  approvals: Approvals;
  /** What the cases are called on the button, if not by their number. */
  what?: string;
}

function labelOf(cases: readonly CaseResult[], name: string | undefined, isUndo: boolean): string {
  const orphans = cases.filter(({ status }) => status === 'orphaned').length;
  const what = name ?? plural(cases.length - (isUndo ? 0 : orphans), 'case');
  const baselines = plural(orphans, 'baseline');
  if (orphans === cases.length) return `${isUndo ? 'Restore' : 'Delete'} ${baselines}`;
  if (isUndo) return `Undo ${what}`;
  return orphans > 0 ? `Approve ${what} and delete ${baselines}` : `Approve ${what}`;
}

/** Approves those of the cases that are left; once none is, undoes them all. */
export function Decision({ cases, approvals, what }: Props): JSX.Element | null {
  const possible = cases.filter(canApprove);
  if (!approvals.isLive || possible.length === 0) return null;
  const left = possible.filter(({ id }) => !approvals.approved.has(id));
  const isUndo = left.length === 0;
  const taken = isUndo ? possible : left;
  const tone = left.some(({ status }) => status === 'orphaned') ? 'danger' : 'primary';
  return (
    <button
      class={isUndo ? '' : tone}
      onClick={() => approvals.decide(isUndo ? 'undo' : 'approve', taken)}
    >
      {labelOf(taken, what, isUndo)}
    </button>
  );
}
