import type { Compilation } from '../../base/index.ts';
import { MarkupStyle, type PropertySource, Stencil, interpretMarkup } from '../../drawing/index.ts';
import { type OutputDefinition, isMarkup } from '../../music/index.ts';
import { Module, Pair, type Scm, listFrom, sym } from '../../scheme/index.ts';

const PREFIX = 'header:';

/** The fields of several headers as one; a later header hides an earlier. */
export function mergeHeaders(...headers: (Module | undefined)[]): Module {
  return headers.reduce<Module>(
    (all, header) => (header ? all.copyFrom(header) : all),
    new Module(),
  );
}

function fieldsOf(header: Module): PropertySource {
  return {
    lookup: (name) => (name.startsWith(PREFIX) ? header.own(name.slice(PREFIX.length)) : undefined),
    toAlist: () =>
      listFrom(
        [...header.variables].flatMap(([name, { value }]) =>
          value === undefined ? [] : new Pair(sym(PREFIX + name), value),
        ),
      ),
  };
}

/** The style of text that stands on the page itself, which sees a header as `header:title` etc. */
export function pageStyle(cx: Compilation, paper: OutputDefinition, header?: Module): MarkupStyle {
  const style = MarkupStyle.of(cx, paper).with({ 'line-width': paper.number('line-width') });
  return header ? style.withSource(fieldsOf(header)) : style;
}

/** Draws a variable of the paper; one that is not a markup, such as `#f`, draws nothing. */
export function drawVariable(style: MarkupStyle, value: Scm | undefined): Stencil {
  return isMarkup(value) ? interpretMarkup(style, value) : Stencil.EMPTY;
}
