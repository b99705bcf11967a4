import type { Compilation } from '../../base/index.ts';
import type { Stencil } from '../../drawing/index.ts';
import { type OutputDefinition, type PaperVariable, isMarkup } from '../../music/index.ts';
import type { Module } from '../../scheme/index.ts';
import { drawVariable, pageStyle } from './fields.ts';
import { drawnByHook } from './hooks.ts';
import { pageNumberText } from './page-numbers.ts';
import { PageObject, PaperBook } from './page-objects.ts';

export interface Heads {
  readonly header: Stencil;
  readonly footer: Stencil;
}

/** The paper's variables for odd pages and for even ones. */
type Sides = readonly [odd: string, even: string];

const HEADER: Sides = ['oddHeaderMarkup', 'evenHeaderMarkup'];
const FOOTER: Sides = ['oddFooterMarkup', 'evenFooterMarkup'];

/** An even page without a markup of its own has that of the odd ones. */
export function drawHead(
  cx: Compilation,
  { paper, header }: PaperBook,
  number: number,
  isLast: boolean,
  [odd, even]: Sides,
): Stencil {
  const style = pageStyle(cx, paper, header).with({
    'header:tagline': header.own('tagline') ?? paper.lookup('tagline') ?? false,
    'page:is-last-bookpart': paper.flag('is-last-bookpart'),
    'page:page-number': number,
    'page:page-number-string': pageNumberText(paper, number),
    'page:is-bookpart-last-page': isLast,
  });
  const own = number % 2 === 0 ? paper.named(even) : undefined;
  return drawVariable(style, isMarkup(own) ? own : paper.named(odd));
}

/** The headers and footers of a book part's pages. Page breaking asks for each many times. */
export class RunningHeads {
  readonly book: PaperBook;
  private readonly inner = new Map<number, Heads>();
  private readonly last = new Map<number, Heads>();

  constructor(
    private readonly cx: Compilation,
    paper: OutputDefinition,
    header: Module,
  ) {
    this.book = new PaperBook(paper, header);
  }

  /** `isLast` is true of the last page of the part. */
  on(number: number, isLast: boolean): Heads {
    const known = isLast ? this.last : this.inner;
    let heads = known.get(number);
    if (!heads) known.set(number, (heads = this.draw(number, isLast)));
    return heads;
  }

  private draw(number: number, isLast: boolean): Heads {
    const { cx, book } = this;
    const drawn = (hook: PaperVariable, sides: Sides): Stencil =>
      drawnByHook(cx, book.paper, hook, () => [new PageObject(book, number, isLast)]) ??
      drawHead(cx, book, number, isLast, sides);
    return { header: drawn('make-header', HEADER), footer: drawn('make-footer', FOOTER) };
  }
}
