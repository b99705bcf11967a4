import type { Compilation } from '../../base/index.ts';
import { Stencil, stencilType } from '../../drawing/index.ts';
import { MUSIC_KEYS, type OutputDefinition, type PaperVariable } from '../../music/index.ts';
import { type Scm, T, as, listFrom } from '../../scheme/index.ts';
import { PageObject, type PaperBook } from './page-objects.ts';
import type { SetPage } from './page-setter.ts';
import type { Page } from './page.ts';

/** What a procedure of the paper draws in place of a markup; nothing if the paper has none. */
export function drawnByHook(
  cx: Compilation,
  paper: OutputDefinition,
  hook: PaperVariable,
  args: () => Scm[],
): Stencil | undefined {
  const procedure = paper.get(hook, T.procedure);
  return procedure && (as(stencilType, procedure.apply(cx, args())) ?? Stencil.EMPTY);
}

/** Shows a part's finished pages to `page-post-process`, which may give each another stencil. */
export function postProcessed(
  cx: Compilation,
  book: PaperBook,
  set: readonly SetPage[],
  drawn: readonly Page[],
): readonly Page[] {
  const hook = book.paper.get('page-post-process', T.procedure);
  if (!hook) return drawn;
  book.pages = set.map(({ number, rows, header, footer }, i) =>
    new PageObject(book, number, i === set.length - 1)
      .withRows(rows)
      .give({ stencil: drawn[i].stencil, 'head-stencil': header, 'foot-stencil': footer }),
  );
  hook.apply(cx, [book.paper, listFrom(book.pages)]);
  return drawn.map((page, i) => {
    const stencil = book.pages[i].get(MUSIC_KEYS.named('stencil'));
    if (!(stencil instanceof Stencil) || stencil === page.stencil) return page;
    return { ...page, stencil: stencil.withExtents(page.stencil.x, page.stencil.y) };
  });
}
