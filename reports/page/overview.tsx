import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { CaseResult, RunResult } from '../src/result.ts';
import { countStatuses, describeGroup, formatDuration } from '../src/wording.ts';
import type { Approvals } from './approvals.ts';
import { KeyTable } from './keys.tsx';

const SLOWEST_SHOWN = 12;
/** The search finds the cases of any group past these. */
const GROUPS_SHOWN = 200;

interface Props {
  result: RunResult;
  approvals: Approvals;
  onCase(id: string): void;
  onGroup(group: number): void;
}

export function Decision({
  cases,
  approvals,
  what,
}: {
  cases: readonly CaseResult[];
  approvals: Approvals;
  what: string;
}): JSX.Element | null {
  if (!approvals.isLive) return null;
  const isDone = cases.every(({ id }) => approvals.approved.has(id));
  return (
    <button
      class={isDone ? '' : 'primary'}
      onClick={() => approvals.decide(isDone ? 'undo' : 'approve', cases)}
    >
      {isDone ? 'Undo' : 'Approve'} {what}
    </button>
  );
}

function Slowest({ result, onCase }: Props): JSX.Element {
  const slowest = useMemo(
    () =>
      result.cases
        .filter(({ ms }) => ms)
        .toSorted((a, b) => (b.ms ?? 0) - (a.ms ?? 0))
        .slice(0, SLOWEST_SHOWN),
    [result],
  );
  return (
    <div class="chart">
      {slowest.map(({ id, ms = 0, memoryMb }) => (
        <button key={id} onClick={() => onCase(id)}>
          <span>{id}</span>
          <i style={{ width: `${(100 * ms) / (slowest[0].ms ?? 1)}%` }} />
          <span class="quiet">
            {formatDuration(ms)}
            {memoryMb ? ` · ${memoryMb} MB` : ''}
          </span>
        </button>
      ))}
    </div>
  );
}

export function Overview(props: Props): JSX.Element {
  const { result, approvals, onGroup } = props;
  const groups = useMemo(
    () =>
      result.groups.slice(0, GROUPS_SHOWN).map((group, index) => ({
        group,
        members: result.cases.filter((entry) => entry.group === index),
      })),
    [result],
  );
  return (
    <main class="overview">
      <div class="tiles">
        {Object.entries(countStatuses(result.cases)).map(([status, count]) => (
          <div key={status} class={count > 0 ? status : ''}>
            <b>{count.toLocaleString('en')}</b>
            {status}
          </div>
        ))}
      </div>
      {groups.length > 0 && <h3>What changed</h3>}
      {groups.map(({ group, members }, index) => (
        <div key={index} class="group">
          <button class="link" onClick={() => onGroup(index)}>
            {describeGroup(group)}
          </button>
          <Decision cases={members} approvals={approvals} what="group" />
        </div>
      ))}
      {result.groups.length > GROUPS_SHOWN && (
        <p class="quiet">And {result.groups.length - GROUPS_SHOWN} smaller groups.</p>
      )}
      {groups.length > 0 && !approvals.isLive && !result.against && (
        <p class="quiet">
          To approve from this page, run <code>burin-farm review</code>.
        </p>
      )}
      <h3>Slowest cases</h3>
      <Slowest {...props} />
      <h3>Keys</h3>
      <KeyTable />
    </main>
  );
}
