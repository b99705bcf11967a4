import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { CaseResult } from '../src/result.ts';
import type { ReviewData } from '../src/review-page.ts';
import { describeSides, formatDuration } from '../src/wording.ts';
import { useApprovals } from './approvals.ts';
import { CaseList } from './case-list.tsx';
import { CaseView } from './case-view.tsx';
import { Filters } from './filters.tsx';
import { useKeys } from './keys.tsx';
import { Overview } from './overview.tsx';
import { type Filter, filterCases, initialFilter } from './selection.ts';
import type { Look } from './viewer.tsx';

function idInAddress(): string | undefined {
  return new URLSearchParams(location.hash.slice(1)).get('case') ?? undefined;
}

function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
}

export function App({ data }: { data: ReviewData }): JSX.Element {
  const { result } = data;
  const [filter, setFilter] = useState<Filter>(() => initialFilter(result));
  const [id, setId] = useState(idInAddress);
  const [look, setLook] = useState<Look>({ mode: 'side', blend: 0.5, outlines: true });
  const approvals = useApprovals(data);
  const shown = useMemo(() => filterCases(result.cases, filter), [result, filter]);
  const entry = useMemo(() => result.cases.find((each) => each.id === id), [result, id]);
  const index = entry ? shown.indexOf(entry) : -1;
  const membersOf = (group: number): CaseResult[] =>
    result.cases.filter((each) => each.group === group);
  const step = (by: number): void => setId(shown[index < 0 ? 0 : index + by]?.id ?? id);

  function openGroup(group: number): void {
    setFilter({ words: '', status: 'open', group });
    setId(membersOf(group)[0].id);
  }

  useLayoutEffect(() => {
    history.replaceState(null, '', id ? `#${new URLSearchParams({ case: id })}` : '#');
    const follow = (): void => setId(idInAddress());
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, [id]);
  useKeys({
    j: () => step(1),
    k: () => step(-1),
    o: () => setId(undefined),
    t: toggleTheme,
    '/': () => document.querySelector<HTMLElement>('[type=search]')?.focus(),
  });

  return (
    <>
      <header class="top">
        <h1>Burin farm</h1>
        <span class="quiet">
          {describeSides(result)} · {formatDuration(result.ms)}
        </span>
        <span class="fault" role="alert">
          {approvals.fault}
        </span>
        <button onClick={() => setId(undefined)} title="Key: o">
          Overview
        </button>
        <button onClick={toggleTheme} title="Key: t">
          Light / dark
        </button>
      </header>
      <nav>
        <Filters result={result} filter={filter} onChange={setFilter} />
        <CaseList cases={shown} index={index} approved={approvals.approved} onPick={setId} />
      </nav>
      {entry ? (
        <CaseView
          key={entry.id}
          data={data}
          entry={entry}
          members={entry.group === undefined ? [] : membersOf(entry.group)}
          approvals={approvals}
          look={look}
          onLook={setLook}
        />
      ) : (
        <Overview result={result} approvals={approvals} onCase={setId} onGroup={openGroup} />
      )}
    </>
  );
}
