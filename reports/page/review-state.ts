import type { CaseResult } from '../src/result.ts';
import type { ReviewData } from '../src/review-page.ts';
import type { Approvals } from './approvals.ts';
import type { Navigation } from './place.ts';
import type { Section } from './selection.ts';

/** What every view of the page works from. */
export interface Review extends Navigation {
  data: ReviewData;
  approvals: Approvals;
  sections: Section[];
  /** The cases that the filters let through. */
  shown: CaseResult[];
}

/** Where the page finds a file of the run. */
export function addressOf({ embedded }: ReviewData, file: string): string {
  return embedded?.[file] ?? file.split('/').map(encodeURIComponent).join('/');
}
