import { useState } from 'preact/hooks';
import type { CaseResult } from '../src/result.ts';
import type { ReviewData } from '../src/review-page.ts';
import { canApprove } from '../src/wording.ts';

export interface Approvals {
  /** Whether a server stands behind the page. */
  isLive: boolean;
  approved: ReadonlySet<string>;
  fault: string | undefined;
  decide(action: 'approve' | 'undo', cases: readonly CaseResult[]): Promise<void>;
}

export function useApprovals({ session, result }: ReviewData): Approvals {
  const [approved, setApproved] = useState(() => new Set(session?.approved));
  const [fault, setFault] = useState<string | undefined>(undefined);

  async function decide(action: 'approve' | 'undo', cases: readonly CaseResult[]): Promise<void> {
    const ids = new Set(cases.filter(canApprove).map(({ id }) => id));
    if (!session || ids.size === 0) return;
    const response = await fetch(action, {
      method: 'POST',
      headers: { 'x-review-token': session.token },
      body: JSON.stringify({ startedAt: result.startedAt, ids: [...ids] }),
    }).catch(() => undefined);
    if (!response?.ok)
      return setFault((await response?.text()) ?? 'The review server has stopped.');
    setFault(undefined);
    setApproved(
      (before) =>
        new Set(
          action === 'approve' ? [...before, ...ids] : [...before].filter((id) => !ids.has(id)),
        ),
    );
  }

  return { isLive: session !== undefined, approved, fault, decide };
}
