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
import { scalePaper } from '../paper/scaling.ts';
import { mergeHeaders } from './fields.ts';
import type { PagedPart, Part } from './items.ts';
import { pageNumberText } from './page-numbers.ts';
import type { SetPage } from './page-setter.ts';
import { type Page, drawPages } from './page.ts';
import type { PartPlan } from './plan.ts';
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
const PAGE_HOOKS = [
  'page-post-process',
  'make-header',
  'make-footer',
  'book-title',
  'score-title',
] as const;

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

/** Leads through the parts of a book, and gathers their pages. */
export class BookSetter implements TypesetBook {
  readonly pages: Page[] = [];
  readonly labels: Map<string, LabelledPage> = new Map();
  private readonly all: readonly Part[];
  private readonly firstNumber: number;
  private nextNumber: number;

  constructor(
    private readonly cx: Compilation,
    request: BookRequest,
  ) {
    cx.use(PAGE_LABELS).current = this.labels;
    cx.provide(SCORE_SYSTEMS, (score, around) =>
      embeddedSystems(cx, score, around, request.layout),
    );
    this.all = partsOf(cx, request);
    this.firstNumber = (request.book.paper ?? request.paper).number('first-page-number', 1);
    this.nextNumber = this.firstNumber;
  }

  get performances(): Performance[] {
    return this.all.flatMap(performancesOf);
  }

  /** A part's page numbers go on from the pages that have been added when it comes up. */
  *parts(): Generator<PagedPart> {
    for (const [i, part] of this.all.entries()) {
      const { paper } = part;
      if (continuesNumbers(paper)) paper.set('first-page-number', this.nextNumber);
      if (i > 0) paper.set('book-first-page-number', this.firstNumber);
      paper.set('is-last-bookpart', i === this.all.length - 1);
      yield { ...part, breaker: breakerOf(this.cx, paper) };
    }
  }

  /** Puts a part's pages on their paper. */
  add({ format, breaker }: PartPlan, pages: readonly SetPage[]): void {
    const { paper } = format;
    for (const { number, rows } of pages) {
      for (const label of rows.flatMap((row) => row.labels)) {
        if (this.labels.has(label)) continue;
        this.labels.set(label, { number, text: pageNumberText(paper, number) });
      }
    }
    const { profile } = this.cx;
    const drawn = profile.time('drawing', () => drawPages(format, breaker, pages));
    for (const page of drawn) this.pages.push(page);
    profile.quality.pages += pages.length;
    if (continuesNumbers(paper)) this.nextNumber = paper.number('first-page-number') + pages.length;
  }
}

function continuesNumbers(paper: OutputDefinition): boolean {
  return !paper.flag('bookpart-level-page-numbering');
}
