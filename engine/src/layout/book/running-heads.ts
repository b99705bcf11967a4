import type { Compilation } from '../../base/index.ts';
import type { MarkupStyle, Stencil } from '../../drawing/index.ts';
import { type OutputDefinition, isMarkup } from '../../music/index.ts';
import type { Module } from '../../scheme/index.ts';
import { drawVariable, pageStyle } from './fields.ts';
import { pageNumberText } from './page-numbers.ts';

export interface Heads {
  readonly header: Stencil;
  readonly footer: Stencil;
}

/** The headers and footers of a book part's pages. Page breaking asks for each many times. */
export class RunningHeads {
  private readonly style: MarkupStyle;
  private readonly inner = new Map<number, Heads>();
  private readonly last = new Map<number, Heads>();

  constructor(
    cx: Compilation,
    private readonly paper: OutputDefinition,
    header: Module,
  ) {
    this.style = pageStyle(cx, paper, header).with({
      'header:tagline': header.own('tagline') ?? paper.lookup('tagline') ?? false,
      'page:is-last-bookpart': paper.flag('is-last-bookpart'),
    });
  }

  /** `isLast` is true of the last page of the part. */
  on(number: number, isLast: boolean): Heads {
    const known = isLast ? this.last : this.inner;
    let heads = known.get(number);
    if (!heads) known.set(number, (heads = this.draw(number, isLast)));
    return heads;
  }

  private draw(number: number, isLast: boolean): Heads {
    const { paper } = this;
    const style = this.style.with({
      'page:page-number': number,
      'page:page-number-string': pageNumberText(paper, number),
      'page:is-bookpart-last-page': isLast,
    });
    const [header, footer] = (['HeaderMarkup', 'FooterMarkup'] as const).map((name) => {
      const even = number % 2 === 0 ? paper.lookup(`even${name}`) : undefined;
      return drawVariable(style, isMarkup(even) ? even : paper.lookup(`odd${name}`));
    });
    return { header, footer };
  }
}
