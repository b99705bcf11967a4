import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { CaseResult } from '../src/result.ts';
import type { ReviewData } from '../src/review-page.ts';
import { canApprove } from '../src/wording.ts';
import type { Approvals } from './approvals.ts';
import { Details } from './details.tsx';
import { useKeys } from './keys.tsx';
import { Decision } from './overview.tsx';
import { type Look, Viewer } from './viewer.tsx';

interface Props {
  data: ReviewData;
  entry: CaseResult;
  /** The cases that changed in the same way. */
  members: CaseResult[];
  approvals: Approvals;
  look: Look;
  onLook(look: Look): void;
}

export function CaseView({ data, entry, members, approvals, look, onLook }: Props): JSX.Element {
  const changes = entry.explanation?.changes ?? [];
  const [page, setPage] = useState(
    Math.max(
      0,
      entry.pages.findIndex(({ diff }) => diff),
    ),
  );
  const [active, setActive] = useState(-1);
  const state = approvals.approved.has(entry.id) ? 'approved' : entry.status;

  function pick(index: number): void {
    if (!changes[index]) return;
    setActive(index);
    setPage((changes[index].new ?? changes[index].old)?.page ?? page);
  }

  useKeys({
    n: () => pick(active + 1),
    p: () => pick(active - 1),
    a: () => approvals.decide('approve', [entry]),
    u: () => approvals.decide('undo', [entry]),
    A: () => approvals.decide('approve', members),
    U: () => approvals.decide('undo', members),
  });

  return (
    <main class="case">
      <header>
        <div>
          <h2>
            {entry.id} <span class={`badge ${state}`}>{entry.flaky ? 'flaky' : state}</span>
          </h2>
          <p class="sentence">{entry.sentence}</p>
        </div>
        {canApprove(entry) && <Decision cases={[entry]} approvals={approvals} what="case" />}
        {members.length > 1 && (
          <Decision cases={members} approvals={approvals} what={`all ${members.length} alike`} />
        )}
      </header>
      {entry.pages[page] ? (
        <Viewer
          entry={entry}
          embedded={data.embedded}
          page={page}
          onPage={setPage}
          active={active}
          onPick={pick}
          look={look}
          onLook={onLook}
        />
      ) : (
        <p class="quiet blank">No pictures.</p>
      )}
      <Details entry={entry} active={active} onPick={pick} />
    </main>
  );
}
