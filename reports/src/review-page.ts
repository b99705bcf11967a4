import { builtAsset, htmlDocument } from './document.ts';
import type { RunResult } from './result.ts';
import { describeCounts } from './wording.ts';

/** What `burin-farm review` adds to the page, so that it can approve. */
export interface ReviewSession {
  token: string;
  approved: string[];
}

export interface ReviewData {
  result: RunResult;
  /** Pictures as data URLs by file name, for a page that stands alone. */
  embedded?: Record<string, string>;
  session?: ReviewSession;
}

export function reviewPage(data: ReviewData): string {
  // With no `<` in it, no text of a case can end the element or open a comment.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  const body = `<div id="app"></div>\n<script type="application/json" id="data">${json}</script>`;
  const title = `Burin farm: ${describeCounts(data.result)}`;
  return htmlDocument(title, 'review.css', body, builtAsset('review.js'));
}
