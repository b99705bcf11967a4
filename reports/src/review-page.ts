import { builtAsset, htmlDocument } from './document.ts';
import type { RunResult } from './result.ts';
import { describeCounts } from './wording.ts';

/** What `burin-farm review` adds to the page, so that it can approve. */
export interface ReviewSession {
  token: string;
  approved: string[];
  /** Why the run's output may no longer be that of its cases. */
  staleness?: string;
}

export interface ReviewData {
  result: RunResult;
  /** Pictures as data URLs by file name, for a page that stands alone. */
  embedded?: Record<string, string>;
  session?: ReviewSession;
  /** Whether `burin-farm review` serves the page. For a comparison it does, with no session. */
  isServed?: boolean;
}

/** The server's answer to `state`. Without `startedAt` the folder holds no finished run. */
export interface RunState {
  startedAt?: string;
  isRunning: boolean;
}

/** The server's answer to `approve` and `undo`: which of those cases now stand approved. */
export interface Decided {
  approved: string[];
}

/** Stands in for the review page until the run is over. */
export function waitingPage(isRunning: boolean): string {
  const news = isRunning ? 'A run is under way' : 'The last run did not finish';
  const body = `<main><h1>${news}</h1><p>This page shows the result once there is one.</p></main>`;
  return htmlDocument(news, 'document.css', body, 'setTimeout(() => location.reload(), 2000)');
}

export function pictureType(file: string): string {
  return file.endsWith('.svg') ? 'image/svg+xml' : 'image/png';
}

export function reviewPage(data: ReviewData): string {
  // With no `<` in it, no text of a case can end the element or open a comment.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  const body = `<div id="app"></div>\n<script type="application/json" id="data">${json}</script>`;
  const title = `Burin farm: ${describeCounts(data.result)}`;
  return htmlDocument(title, 'review.css', body, builtAsset('review.js'));
}
