import type { Compilation } from '../../base/index.ts';
import { type LabelledPage, PAGE_LABELS, SCORE_SYSTEMS } from '../../drawing/index.ts';
import {
  type Book,
  type BookRequest,
  type Music,
  type OutputDefinition,
  Score,
} from '../../music/index.ts';
import { type Module, T } from '../../scheme/index.ts';
import { OPTIMAL_BREAKING, PageBreaker } from '../pages/breakers.ts';
import { PageFormat } from '../pages/page-format.ts';
import { scalePaper } from '../paper/scaling.ts';
import { mergeHeaders } from './fields.ts';
import { type Part, itemsOf } from './items.ts';
import { pageNumberText } from './page-numbers.ts';
import { PageSetter } from './page-setter.ts';
import { type Page, drawPages } from './page.ts';
import { RunningHeads } from './running-heads.ts';
import { embeddedSystems } from './scores.ts';

/** A score with one of its `\midi` blocks. */
export interface Performance {
  readonly music: Music;
  readonly midi: OutputDefinition;
  readonly header: Module;
}

export interface TypesetBook {
  readonly pages: readonly Page[];
  readonly performances: readonly Performance[];
  readonly labels: ReadonlyMap<string, LabelledPage>;
}

/** Procedures of the paper that would need LilyPond's own page objects. */
const PAGE_HOOKS = ['page-post-process', 'make-header', 'make-footer', 'book-title', 'score-title'];

/** A book part inherits its book's paper and header. One staff size holds for the whole book. */
function partsOf(cx: Compilation, { book, paper, layout }: BookRequest): Part[] {
  const flatten = (part: Book, outer: OutputDefinition, outerHeader?: Module): Part[] => {
    const own = outer.clone();
    if (part.paper) own.scope.copyFrom(part.paper.scope);
    own.origin = part.paper?.origin ?? own.origin;
    own.set('output-scale', outer.number('output-scale'));
    const header = mergeHeaders(outerHeader, part.header);
    const inner = part.parts.flatMap((each) => flatten(each, own, header));
    if (part.items.length === 0) return inner;
    return [...inner, { contents: part.items, header, paper: scalePaper(cx, own), layout }];
  };
  return flatten(book, book.paper ?? paper);
}

function performancesOf(part: Part): Performance[] {
  return part.contents
    .filter((item) => item instanceof Score)
    .flatMap(({ music, outputs, header }) =>
      outputs
        .filter((output) => output.kind === 'midi')
        .map((midi) => ({ music, midi, header: mergeHeaders(part.header, header) })),
    );
}

function breakerOf(cx: Compilation, paper: OutputDefinition): PageBreaker {
  for (const hook of PAGE_HOOKS) {
    if (paper.get(hook, T.procedure))
      cx.diagnostics.unsupported(`${hook} in \\paper`, paper.origin);
  }
  const chosen = paper.lookup('page-breaking');
  if (chosen instanceof PageBreaker) return chosen;
  cx.diagnostics.unsupported('a page-breaking procedure written in Scheme', paper.origin);
  return OPTIMAL_BREAKING;
}

function typesetPart(cx: Compilation, part: Part, labels: Map<string, LabelledPage>): Page[] {
  const { paper, header } = part;
  const breaker = breakerOf(cx, paper);
  const items = itemsOf(cx, part, breaker);
  if (items.length === 0) return [];
  return cx.profile.time('page breaking', () => {
    const trial = new PageFormat(cx, paper, new RunningHeads(cx, paper, header));
    const { pages, firstNumber = trial.firstNumber } = breaker.plan(trial, items);
    paper.set('first-page-number', firstNumber);
    const isRenumbered = firstNumber !== trial.firstNumber;
    const format = isRenumbered
      ? new PageFormat(cx, paper, new RunningHeads(cx, paper, header))
      : trial;
    const setter = new PageSetter(format, breaker, pages.flat());
    const set = pages.map((rows, i) => setter.set(rows, firstNumber + i, i === pages.length - 1));
    for (const { number, rows } of set) {
      for (const label of rows.flatMap((row) => row.labels)) {
        if (!labels.has(label)) labels.set(label, { number, text: pageNumberText(paper, number) });
      }
    }
    return drawPages(format, breaker, set);
  });
}

/** Engraves a book: each part's scores and texts are broken into lines and pages, and drawn. */
export function typesetBook(cx: Compilation, request: BookRequest): TypesetBook {
  const labels = new Map<string, LabelledPage>();
  cx.use(PAGE_LABELS).current = labels;
  cx.provide(SCORE_SYSTEMS, (score, around) => embeddedSystems(cx, score, around, request.layout));
  const parts = partsOf(cx, request);
  const firstNumber = (request.book.paper ?? request.paper).number('first-page-number', 1);
  let number = firstNumber;
  const pages = parts.flatMap((part, i) => {
    const { paper } = part;
    const continues = !paper.flag('bookpart-level-page-numbering');
    if (continues) paper.set('first-page-number', number);
    if (i > 0) paper.set('book-first-page-number', firstNumber);
    paper.set('is-last-bookpart', i === parts.length - 1);
    const own = typesetPart(cx, part, labels);
    if (continues) number = paper.number('first-page-number') + own.length;
    return own;
  });
  cx.profile.quality.pages += pages.length;
  return { pages, performances: parts.flatMap(performancesOf), labels };
}
