import { Interval } from '../../base/index.ts';
import {
  FIELD_ORIGINS,
  type Markup,
  isMarkup,
  markupListType,
  markupType,
} from '../../music/index.ts';
import { type Procedure, SchemeError, type Scm, T, list, plain } from '../../scheme/index.ts';
import {
  type MarkupCommand,
  expectStencil,
  markupCommand,
  markupListCommand,
} from '../markup/command.ts';
import { interpretMarkup, interpretMarkupList } from '../markup/interpret.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { isNothing } from '../stack.ts';
import { Stencil, stencilType } from '../stencil.ts';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const LAST_CODE_POINT = 0x10ffff;

export const simple = markupCommand('simple', 'A plain string.', [T.string], interpretMarkup);

export const nothing = markupCommand('null', 'Takes the room of a point.', [], () => Stencil.POINT);

export const stencil = markupCommand('stencil', 'A stencil.', [stencilType], (_, given) => given);

export const strut = markupCommand('strut', 'As tall as a space is wide.', [], (style) =>
  Stencil.POINT.withExtents(Interval.ZERO, interpretMarkup(style, ' ').x),
);

export const char = markupCommand(
  'char',
  'A character by its code.',
  [T.integer],
  (style, code) => {
    if (code >= 0 && code <= LAST_CODE_POINT) {
      return interpretMarkup(style, String.fromCodePoint(code));
    }
    throw new SchemeError('out-of-range', `no character has the code ${code}`);
  },
);

/** Counts A, B, ... Z, AA, AB, ... from one. */
function lettering(keyword: string, description: string, letters: string): MarkupCommand<[number]> {
  const spell = (n: number): string =>
    n < 1 ? '' : spell(Math.floor((n - 1) / letters.length)) + letters[(n - 1) % letters.length];
  return markupCommand(keyword, description, [T.integer], (style, n) =>
    interpretMarkup(style, spell(n)),
  );
}

export const markalphabet = lettering('markalphabet', 'A number as letters.', ALPHABET);
export const markletter = lettering(
  'markletter',
  'A number as letters, without the I.',
  ALPHABET.replace('I', ''),
);

export const override = markupCommand(
  'override',
  'Sets one property, or a list of them, for a markup.',
  [T.pair, markupType],
  (style, overrides, inner) => interpretMarkup(style.withPairs(overrides), inner),
);

export const overrideLines = markupListCommand(
  'override-lines',
  'Sets properties for a markup list.',
  [T.pair, markupListType],
  (style, overrides, markups) => interpretMarkupList(style.withPairs(overrides), markups),
);

export const propertyRecursive = markupCommand(
  'property-recursive',
  'Warns that a property refers to itself.',
  [T.symbol],
  (style, name) => {
    style.warn(`Recursive definition of property ${name} detected!`);
    return Stencil.EMPTY;
  },
);

export const fromproperty = markupCommand(
  'fromproperty',
  'The markup that a property holds, such as a header field.',
  [T.symbol],
  (style, name) => {
    const found = style.lookup(name);
    if (!isMarkup(found)) return Stencil.EMPTY;
    const { cx } = style;
    const { location } = cx;
    cx.location =
      cx
        .use(FIELD_ORIGINS)
        .get(name.replace(/^header:/u, ''))
        ?.get(plain(found)) ?? location;
    const stencil = interpretMarkup(style.with({ [name]: propertyRecursive.of(name) }), found);
    cx.location = location;
    return stencil;
  },
);

export const firstVisible = markupCommand(
  'first-visible',
  'The first of some markups that is not empty.',
  [markupListType],
  (style, markups) =>
    interpretMarkupList(style, markups).find((each) => !isNothing(each)) ?? Stencil.EMPTY,
);

function call(style: MarkupStyle, procedure: Procedure, ...args: Scm[]): Scm {
  return procedure.apply(style.cx, [style.layout, style.toScheme(), ...args]);
}

function conditional(keyword: string, wanted: boolean): MarkupCommand<[Procedure, Markup]> {
  const description = `Prints a markup only if a condition is ${wanted}.`;
  return markupCommand(keyword, description, [T.procedure, markupType], (style, test, inner) =>
    (call(style, test) !== false) === wanted ? interpretMarkup(style, inner) : Stencil.EMPTY,
  );
}

export const when = conditional('if', true);
export const unless = conditional('unless', false);

export const onTheFly = markupCommand(
  'on-the-fly',
  'Uses a procedure as a markup command.',
  [T.procedure, markupType],
  (style, procedure, inner) => expectStencil(call(style, procedure, inner), 'on-the-fly'),
);

/** Runs a markup-list command with the properties that the wrapping commands would give it. */
function linesWithin(style: MarkupStyle, compose: Procedure, listCall: Scm): readonly Stencil[] {
  let lines: readonly Stencil[] = [];
  const probe = markupCommand('probe', 'Sets the list where it is reached.', [], (inner) => {
    lines = interpretMarkupList(inner, listCall);
    return Stencil.POINT;
  });
  interpretMarkupList(style, list(compose.apply(style.cx, [probe.of()])));
  return lines;
}

export const mapCommands = markupListCommand(
  'map-markup-commands',
  'Wraps each markup of a list in the commands that a procedure adds.',
  [T.procedure, markupListType],
  (style, compose, markups) => {
    const wrap = (each: Scm): Scm[] => {
      if (isMarkup(each)) return [compose.apply(style.cx, [each])];
      const items = T.array.decode(each);
      if (items.length === 0 || !T.procedure.test(items[0])) return items.flatMap(wrap);
      return linesWithin(style, compose, each).flatMap((line) => wrap(stencil.of(line)));
    };
    return interpretMarkupList(style, list(...wrap(markups)));
  },
);
