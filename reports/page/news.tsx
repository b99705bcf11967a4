// Whether the run that the page shows is still the last one.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ReviewData, RunState } from '../src/review-page.ts';
import { STAMP, stampSize } from '../src/stamp.ts';
import type { Refusal } from './approvals.ts';

const POLL_MS = 1500;

const NEWS = {
  newer: 'There is a newer run.',
  running: 'A run is under way. This page shows the one before it.',
  unfinished: 'A later run has begun and has not finished. This page shows the one before it.',
  stopped: 'The review server has stopped.',
};

export type News = keyof typeof NEWS | undefined;

async function askServer(startedAt: string): Promise<News> {
  try {
    const state: RunState = await (await fetch('state')).json();
    if (state.startedAt) return state.startedAt === startedAt ? undefined : 'newer';
    return state.isRunning ? 'running' : 'unfinished';
  } catch {
    return 'stopped';
  }
}

function readStamp(startedAt: string): Promise<News> {
  return new Promise((answer) => {
    const image = new Image();
    const [width, height] = stampSize(startedAt);
    image.onload = () =>
      answer(image.naturalWidth === width && image.naturalHeight === height ? undefined : 'newer');
    image.onerror = () => answer('unfinished');
    image.src = `${STAMP}?${Date.now()}`;
  });
}

export function useNews({ result, embedded, isServed }: ReviewData): News {
  const [news, setNews] = useState<News>(undefined);
  useEffect(() => {
    async function look(isFirst: boolean): Promise<void> {
      const found = await (isServed ? askServer : readStamp)(result.startedAt);
      // A report that was copied without its stamp has no runs to notice.
      if (isFirst && !isServed && found) return;
      setNews(found);
      setTimeout(() => look(false), POLL_MS);
    }
    if (!embedded) void look(true);
  }, []);
  return news;
}

function showNewer(): void {
  // The numbers of groups and changes belong to one run.
  const place = new URLSearchParams(location.hash.slice(1));
  for (const field of ['group', 'change', 'tab']) place.delete(field);
  history.replaceState(null, '', `#${place}`);
  location.reload();
}

export function Notices({ news, refusal }: { news: News; refusal?: Refusal }): JSX.Element {
  return (
    <div class="notices" role="alert">
      {news && (
        <p>
          <span>{NEWS[news]}</span>
          {news === 'newer' && <button onClick={showNewer}>Show it</button>}
        </p>
      )}
      {refusal && !news && (
        <p class="refusal">
          <span>Nothing was changed: {refusal.reason}</span>
          {refusal.force && (
            <button class="danger" onClick={refusal.force}>
              Approve anyway
            </button>
          )}
          <button onClick={refusal.dismiss}>Close</button>
        </p>
      )}
    </div>
  );
}
