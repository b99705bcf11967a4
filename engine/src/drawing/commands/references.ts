import { RIGHT } from '../../base/index.ts';
import { markupType } from '../../music/index.ts';
import { T } from '../../scheme/index.ts';
import type { Ink } from '../ink.ts';
import { markupCommand } from '../markup/command.ts';
import { interpretMarkup } from '../markup/interpret.ts';
import { PAGE_LABELS } from '../book-services.ts';
import { Stencil } from '../stencil.ts';

function linked(stencil: Stencil, target: (Ink & { kind: 'link' })['target']): Stencil {
  const { x, y } = stencil;
  if (x.isEmpty || y.isEmpty) return stencil;
  return stencil.plus(new Stencil({ kind: 'link', box: { x, y }, target }, x, y));
}

export const withUrl = markupCommand(
  'with-url',
  'Links a markup to an address.',
  [T.string, markupType],
  (style, url, inner) => linked(interpretMarkup(style, inner), url),
);

export const pageLink = markupCommand(
  'page-link',
  'Links a markup to a page.',
  [T.number, markupType],
  (style, page, inner) => linked(interpretMarkup(style, inner), () => page),
);

export const withLink = markupCommand(
  'with-link',
  'Links a markup to the page of a label.',
  [T.symbol, markupType],
  (style, label, inner) => {
    const pages = style.cx.use(PAGE_LABELS).current;
    return linked(interpretMarkup(style, inner), () => pages.get(label)?.number);
  },
);

export const pageRef = markupCommand(
  'page-ref',
  'The page number of a label, aligned by `x-align` in the room of a gauge; or else a default.',
  [T.symbol, markupType, markupType],
  (style, label, gauge, fallback) => {
    const { x, y } = interpretMarkup(style, gauge);
    const pages = style.cx.use(PAGE_LABELS).current;
    const force = (): Ink | undefined => {
      const number = interpretMarkup(style, pages.get(label)?.text ?? fallback);
      return number.moved(
        ((x.length - number.x.length) * (1 + style.number('x-align', RIGHT))) / 2,
        0,
      ).ink;
    };
    return new Stencil({ kind: 'delayed', force }, x, y);
  },
);
