import { Slot } from '../../base/index.ts';
import { type Markup, MarkupProcedure, isMarkup } from '../../music/index.ts';
import { Pair, type Scm, T, as, plain, toArray } from '../../scheme/index.ts';
import { Stencil } from '../stencil.ts';
import { MarkupCommand, MarkupListCommand, expectStencil } from './command.ts';
import type { MarkupStyle } from './style.ts';
import { setText, transformString } from './text.ts';

const DEFAULT_MAX_DEPTH = 1024;

const NESTING = new Slot(() => ({ depth: 0 }), 'scratch');

/** Runs a command one level deeper; a markup that contains itself ends here, with `stopped`. */
function nested<Result>(
  style: MarkupStyle,
  command: MarkupProcedure,
  stopped: Result,
  run: () => Result,
): Result {
  const { cx } = style;
  const nesting = cx.use(NESTING);
  const limit = as(T.number, cx.option('max-markup-depth')) ?? DEFAULT_MAX_DEPTH;
  if (nesting.depth >= limit) {
    const message = `Markup depth exceeds maximal value of ${limit}; Markup: ${command.name}`;
    cx.diagnostics.error(message, cx.location);
    return stopped;
  }
  nesting.depth++;
  try {
    return run();
  } finally {
    nesting.depth--;
  }
}

function applyInScheme(style: MarkupStyle, command: MarkupProcedure, args: Scm[]): Scm {
  return command.apply(style.cx, [style.layout, style.toScheme(), ...args]);
}

export function interpretMarkup(style: MarkupStyle, markup: Markup): Stencil {
  if (!(markup instanceof Pair)) return interpretString(style, plain(markup));
  const command = markup.car;
  if (!(command instanceof MarkupProcedure)) {
    style.warn('Trying to interpret a non-markup object');
    return Stencil.EMPTY;
  }
  const args = toArray(markup.cdr);
  return nested(style, command, Stencil.EMPTY, () =>
    command instanceof MarkupCommand
      ? command.run(style, args)
      : expectStencil(applyInScheme(style, command, args), command.name),
  );
}

function interpretString(style: MarkupStyle, text: string): Stencil {
  const [inner, markup] = transformString(style, text);
  return markup instanceof Pair ? interpretMarkup(inner, markup) : setText(inner, plain(markup));
}

/** One stencil for each markup of a list; markup-list commands within it are spliced in. */
export function interpretMarkupList(style: MarkupStyle, markups: Scm): readonly Stencil[] {
  const command = markups instanceof Pair && markups.car;
  if (!(command instanceof MarkupProcedure)) {
    return toArray(markups).flatMap((each) =>
      isMarkup(each) ? interpretMarkup(style, each) : interpretMarkupList(style, each),
    );
  }
  const args = toArray(markups).slice(1);
  return nested<readonly Stencil[]>(style, command, [], () =>
    command instanceof MarkupListCommand
      ? command.run(style, args)
      : toArray(applyInScheme(style, command, args)).map((each) =>
          expectStencil(each, command.name),
        ),
  );
}
