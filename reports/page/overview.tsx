import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import {
  describePartialBaselines,
  describeSlack,
  formatDuration,
  plural,
  RANK_NAMES,
} from '../src/wording.ts';
import { Decision } from './decision.tsx';
import { KeyTable } from './keys.tsx';
import { useKeptScroll } from './place.ts';
import type { Review } from './review-state.ts';
import { isLeft, passesFilters, type Section, stateOf, STATES } from './selection.ts';

const SLOWEST_SHOWN = 12;
const GROUPS_SHOWN = 200;

function Tiles({ review: { data, approvals, go } }: { review: Review }): JSX.Element {
  const states = data.result.cases.map((entry) => stateOf(entry, approvals.approved));
  return (
    <div class="tiles">
      {STATES.map((state) => {
        const count = states.filter((each) => each === state).length;
        return (
          <button
            key={state}
            class={count > 0 ? state : ''}
            disabled={count === 0}
            onClick={() => go({ view: 'gallery', status: state, group: '' })}
          >
            <b>{count.toLocaleString('en')}</b>
            {state}
          </button>
        );
      })}
    </div>
  );
}

function GroupRow({ review, section }: { review: Review; section: Section }): JSX.Element {
  const { approvals, go } = review;
  const { key, title, members } = section;
  const left = members.filter((entry) => isLeft(entry, approvals.approved)).length;
  const open = (): void =>
    go({
      group: key,
      status: 'all',
      ...(members.length === 1 ? { case: members[0].id } : { view: 'gallery' }),
    });
  return (
    <div class={`group ${left > 0 ? stateOf(members[0], new Set()) : 'approved'}`}>
      <button class="link" onClick={open}>
        {title}
      </button>
      {left < members.length && <small>{left > 0 ? `${left} left` : 'approved'}</small>}
      <Decision cases={members} approvals={approvals} what="group" />
    </div>
  );
}

function Groups({ review }: { review: Review }): JSX.Element | null {
  const { data, sections, place, approvals } = review;
  const [limit, setLimit] = useState(GROUPS_SHOWN);
  if (sections.length === 0) return null;
  const isNarrowed = Boolean(place.words || place.below);
  const found = data.result.cases.filter(
    (entry) => entry.status !== 'passed' && passesFilters(entry, place),
  );
  const isFound = new Set(found);
  const rows = sections.flatMap((section) => {
    const members = section.members.filter((entry) => isFound.has(entry));
    const share = members.length < section.members.length ? `${members.length} of ` : '';
    return members.length > 0 ? [{ ...section, members, title: share + section.title }] : [];
  });
  return (
    <>
      <header>
        <h3>{isNarrowed ? `The filter leaves ${plural(found.length, 'case')}` : 'What changed'}</h3>
        {isNarrowed && <Decision cases={found} approvals={approvals} />}
      </header>
      {rows.slice(0, limit).map((section, at) => (
        <div key={section.key}>
          {section.rank && section.rank !== rows[at - 1]?.rank && (
            <h4>{RANK_NAMES[section.rank]}</h4>
          )}
          <GroupRow review={review} section={section} />
        </div>
      ))}
      {rows.length > limit && (
        <button onClick={() => setLimit(Infinity)}>Show all {rows.length} groups</button>
      )}
      {!data.session && !data.result.against && (
        <p class="quiet hint">
          To approve from this page, run <code>burin-farm review</code>.
        </p>
      )}
    </>
  );
}

function Slowest({ review: { data, go } }: { review: Review }): JSX.Element {
  const slowest = useMemo(
    () =>
      data.result.cases
        .filter(({ ms }) => ms)
        .toSorted((a, b) => (b.ms ?? 0) - (a.ms ?? 0))
        .slice(0, SLOWEST_SHOWN),
    [data],
  );
  return (
    <div class="chart">
      {slowest.map(({ id, ms = 0, memoryMb }) => (
        <button key={id} onClick={() => go({ case: id })}>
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

export function Overview({ review }: { review: Review }): JSX.Element {
  const { result, session } = review.data;
  const notes = [
    session?.staleness && `This run is stale: ${session.staleness}.`,
    ...(result.notes ?? []),
    describePartialBaselines(result),
    describeSlack(result),
  ].filter(Boolean);
  return (
    <main class="overview" {...useKeptScroll()}>
      {notes.map((note) => (
        <p key={note} class="remark">
          {note}
        </p>
      ))}
      <Tiles review={review} />
      <Groups review={review} />
      <h3>Slowest cases</h3>
      <Slowest review={review} />
      <div class="wide">
        <h3>Keys</h3>
        <KeyTable />
      </div>
    </main>
  );
}
