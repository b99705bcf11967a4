import type { Compilation } from '../../base/index.ts';
import { SchemeError, T } from '../../scheme/index.ts';
import { OPTIMAL_BREAKING, PageBreaker, PromisedPages } from '../pages/breakers.ts';
import type { Part } from './items.ts';
import { PaperBook } from './page-objects.ts';

/**
 * A file's own `page-breaking` is called before any line is measured. It may change the paper and
 * hand over to a built-in breaker, but it cannot look into the pages, which are set one by one.
 */
export function breakerOf(cx: Compilation, { paper, header }: Part): PageBreaker {
  const own = paper.get('page-breaking', T.procedure);
  if (own instanceof PageBreaker) return own;
  let reason = '';
  try {
    const pages = own?.apply(cx, [new PaperBook(paper, header)]);
    if (pages instanceof PromisedPages) return pages.breaker;
  } catch (error) {
    if (!(error instanceof SchemeError) || !error.message.includes(PromisedPages.WRITTEN))
      throw error;
    reason = ' (page-post-process is given the pages)';
  }
  const what = 'a page-breaking procedure that does not just return the pages of a built-in one';
  cx.diagnostics.unsupported(what + reason, paper.origin);
  return OPTIMAL_BREAKING;
}
