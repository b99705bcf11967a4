import type { Compilation } from '../../base/index.ts';
import { type LabelledPage, PAGE_LABELS, SCORE_SYSTEMS } from '../../drawing/index.ts';
import {
  type Book,
  type BookRequest,
  type Music,
  type OutputDefinition,
  Score,
} from '../../music/index.ts';
import { type Module, NIL, type Scm, cons, sym } from '../../scheme/index.ts';
import { scalePaper } from '../paper/scaling.ts';
import { mergeHeaders } from './fields.ts';
import { postProcessed } from './hooks.ts';
import { type PagedPart, type Part, printedScores } from './items.ts';
import { breakerOf } from './own-breaker.ts';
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
  readonly performances: readonly Performance[];
  readonly labels: ReadonlyMap<string, LabelledPage>;
}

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

/** Leads through the parts of a book, and puts their pages on paper. */
export class BookSetter implements TypesetBook {
  readonly labels: Map<string, LabelledPage> = new Map();
  private readonly all: readonly Part[];
  private readonly firstNumber: number;
  private nextNumber: number;
  /** Of the part that is being set. */
  private readonly waiting: SetPage[] = [];
  private labelTable: Scm = NIL;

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

  /** Those of each part, once for every layout. */
  get scores(): Score[][] {
    return this.all.map((part) => printedScores(part).map(({ score }) => score));
  }

  /** A part's page numbers go on from the pages that have been added when it comes up. */
  *parts(): Generator<PagedPart> {
    for (const [i, part] of this.all.entries()) {
      const { paper } = part;
      if (continuesNumbers(paper)) paper.set('first-page-number', this.nextNumber);
      if (i > 0) paper.set('book-first-page-number', this.firstNumber);
      paper.set('is-last-bookpart', i === this.all.length - 1);
      yield { ...part, breaker: breakerOf(this.cx, part) };
    }
  }

  /** Takes a part's next pages, and gives those that are done. */
  add(plan: PartPlan, next: readonly SetPage[]): readonly Page[] {
    const { format, breaker } = plan;
    const { paper } = format;
    this.waiting.push(...next);
    if (plan.hasPages && plan.needsAllPages) return [];
    const pages = this.waiting.splice(0);
    for (const { number, rows } of pages) {
      for (const label of rows.flatMap((row) => row.labels)) {
        if (this.labels.has(label)) continue;
        this.labels.set(label, { number, text: pageNumberText(paper, number) });
        this.labelTable = cons(cons(sym(label), number), this.labelTable);
      }
    }
    const { profile } = this.cx;
    const drawn = profile.time('drawing', () => drawPages(format, breaker, pages));
    profile.quality.pages += pages.length;
    if (plan.hasPages) return drawn;
    this.publishLabels(paper);
    const done = postProcessed(this.cx, format.heads.book, pages, drawn);
    if (continuesNumbers(paper))
      this.nextNumber = paper.number('first-page-number') + plan.pageCount;
    return done;
  }

  /** A part learns of the labels up to its own, and with the last part all learn of all. */
  private publishLabels(paper: OutputDefinition): void {
    const told = paper.flag('is-last-bookpart') ? this.all.map((part) => part.paper) : [paper];
    for (const each of told) each.set('label-page-table', this.labelTable);
  }
}

function continuesNumbers(paper: OutputDefinition): boolean {
  return !paper.flag('bookpart-level-page-numbering');
}
