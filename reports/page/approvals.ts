import { useState } from 'preact/hooks';
import type { CaseResult } from '../src/result.ts';
import type { Decided, ReviewData } from '../src/review-page.ts';
import { STALE_RUN } from '../src/stamp.ts';
import { canApprove } from '../src/wording.ts';
import type { Approved } from './selection.ts';

type Action = 'approve' | 'undo';

export interface Refusal {
  reason: string;
  /** Where the run is stale, the reviewer may insist. */
  force?(): void;
  dismiss(): void;
}

export interface Approvals {
  /** Whether a server stands behind the page, and still has this run. */
  isLive: boolean;
  approved: Approved;
  refusal: Refusal | undefined;
  decide(action: Action, cases: readonly CaseResult[]): Promise<void>;
}

export function useApprovals({ session, result }: ReviewData, isCurrent: boolean): Approvals {
  const [approved, setApproved] = useState<Approved>(() => new Set(session?.approved));
  const [refusal, setRefusal] = useState<Refusal | undefined>(undefined);
  const dismiss = (): void => setRefusal(undefined);

  async function decide(action: Action, cases: readonly CaseResult[], force?: true): Promise<void> {
    const ids = cases.filter(canApprove).map(({ id }) => id);
    if (!session || !isCurrent || ids.length === 0) return;
    const response = await fetch(action, {
      method: 'POST',
      headers: { 'x-review-token': session.token },
      body: JSON.stringify({ startedAt: result.startedAt, ids, force }),
    }).catch(() => undefined);
    if (!response?.ok) {
      return setRefusal({
        reason: (await response?.text()) ?? 'the review server has stopped',
        force: response?.status === STALE_RUN ? () => decide(action, cases, true) : undefined,
        dismiss,
      });
    }
    const decided: Decided = await response.json();
    const asked = new Set(ids);
    dismiss();
    setApproved(
      (old) => new Set([...[...old].filter((id) => !asked.has(id)), ...decided.approved]),
    );
  }

  return { isLive: session !== undefined && isCurrent, approved, refusal, decide };
}
