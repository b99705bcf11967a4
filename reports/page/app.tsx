import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import type { ReviewData } from '../src/review-page.ts';
import { describeSides, formatDuration } from '../src/wording.ts';
import { useApprovals } from './approvals.ts';
import { CaseList } from './case-list.tsx';
import { CaseView } from './case-view.tsx';
import { Filters } from './filters.tsx';
import { Gallery } from './gallery.tsx';
import { useKeys } from './keys.tsx';
import { Notices, useNews } from './news.tsx';
import { Overview } from './overview.tsx';
import { type Place, useNavigation } from './place.ts';
import type { Review } from './review-state.ts';
import { filterCases, isLeft, sectionsOf } from './selection.ts';
import type { Look } from './viewer.tsx';

const UNFILTERED: Place = { group: '', status: '', words: '', below: '' };

function toggleTheme(): void {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme
    ? dataset.theme === 'dark'
    : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
}

export function App({ data }: { data: ReviewData }): JSX.Element {
  const { result } = data;
  const navigation = useNavigation();
  const { place, go } = navigation;
  const news = useNews(data);
  const approvals = useApprovals(data, news === undefined);
  const { approved } = approvals;
  const [look, setLook] = useState<Look>({ blend: 0.5, outlines: true, vectors: true });
  const [isListOpen, setListOpen] = useState(false);
  const sections = useMemo(() => sectionsOf(result), [result]);
  const shown = useMemo(
    () => filterCases(result, place, approved),
    [place.case, place.status, place.group, place.words, place.below, approved],
  );
  const review: Review = { ...navigation, data, approvals, sections, shown };
  const entry = result.cases.find(({ id }) => id === place.case);
  const index = entry ? shown.indexOf(entry) : -1;
  const toReview = result.cases.filter(({ status }) => status !== 'passed');
  const left = toReview.filter((each) => isLeft(each, approved)).length;
  const showOverview = (): void => go({ ...UNFILTERED, view: '' });
  const showGallery = (): void => go({ ...UNFILTERED, view: 'gallery', status: 'all' });

  function step(by: number): void {
    const next = shown[index < 0 ? 0 : index + by];
    if (next) go({ case: next.id });
  }

  useLayoutEffect(() => setListOpen(false), [place.case, place.view]);
  useKeys({
    j: () => step(1),
    k: () => step(-1),
    o: showOverview,
    g: showGallery,
    c: () => go({ view: 'gallery' }),
    t: toggleTheme,
    '/': () => document.querySelector<HTMLElement>('[type=search]')?.focus(),
  });

  return (
    <>
      <header class="top">
        <button class="narrow" aria-pressed={isListOpen} onClick={() => setListOpen(!isListOpen)}>
          Cases
        </button>
        <h1 class="wide">Burin farm</h1>
        <span class="quiet wide sides">
          {describeSides(result)} · {formatDuration(result.ms)}
        </span>
        <span class="spacer" />
        {toReview.length > 0 && (
          <label class="countdown">
            <progress class="wide" max={toReview.length} value={toReview.length - left} />
            {left > 0 ? `${left.toLocaleString('en')} to review` : 'All reviewed'}
          </label>
        )}
        <button onClick={showOverview} title="Key: o">
          Overview
        </button>
        <button onClick={showGallery} title="Key: g">
          Gallery
        </button>
        <button class="wide" onClick={toggleTheme} title="Key: t">
          Light / dark
        </button>
      </header>
      <Notices news={news} refusal={approvals.refusal} />
      <nav class={isListOpen ? 'open' : ''}>
        <Filters review={review} onGallery={() => setListOpen(false)} />
        <CaseList
          cases={shown}
          index={index}
          approved={approved}
          onPick={(id) => {
            go({ case: id });
            setListOpen(false);
          }}
        />
      </nav>
      {entry ? (
        <CaseView
          key={entry.id}
          review={review}
          entry={entry}
          onStep={step}
          look={look}
          onLook={setLook}
        />
      ) : place.view === 'gallery' ? (
        <Gallery review={review} />
      ) : (
        <Overview review={review} />
      )}
    </>
  );
}
