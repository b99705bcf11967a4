import { byDialect } from '../../base/index.ts';
import { magnification } from '../../fonts/index.ts';
import { type Markup, lookupNamed, markupType } from '../../music/index.ts';
import {
  NIL,
  Pair,
  Primitive,
  type Scm,
  T,
  list,
  listFrom,
  sym,
  toArray,
} from '../../scheme/index.ts';
import { type MarkupCommand, markupCommand } from '../markup/command.ts';
import { interpretMarkup } from '../markup/interpret.ts';
import type { MarkupStyle } from '../markup/style.ts';
import type { Stencil } from '../stencil.ts';
import { concat } from './lines.ts';

type TextCommand = MarkupCommand<[Markup]>;

/** A command that only sets properties; a string among them stands for a symbol. */
function setting(
  keyword: string,
  description: string,
  settings: Readonly<Record<string, string | number | readonly string[]>>,
): TextCommand {
  let entries: Record<string, Scm> | undefined;
  const encode = (value: string | number | readonly string[]): Scm => {
    if (typeof value === 'object') return list(...value);
    return typeof value === 'string' ? sym(value) : value;
  };
  return markupCommand(keyword, description, [markupType], (style, text) => {
    entries ??= Object.fromEntries(Object.entries(settings).map(([k, v]) => [k, encode(v)]));
    return interpretMarkup(style.with(entries), text);
  });
}

export const bold = setting('bold', 'Sets text in bold.', { 'font-series': 'bold' });
export const normalWeight = setting('normal-weight', 'Undoes bold.', { 'font-series': 'normal' });
export const medium = markupCommand(
  'medium',
  'The older name of normal-weight.',
  [markupType],
  normalWeight.draw,
);
export const italic = setting('italic', 'Sets text in italics.', { 'font-shape': 'italic' });
export const upright = setting('upright', 'Undoes italics.', { 'font-shape': 'upright' });

/** As a shape, small capitals exclude italics. */
const smallCapsSetting = byDialect<readonly [string, string]>({
  '2.24': ['font-shape', 'caps'],
  '2.26': ['font-variant', 'small-caps'],
});

export const fontCaps = markupCommand(
  'fontCaps',
  "Uses the font's own small capitals.",
  [markupType],
  (style, inner) => {
    const [property, value] = smallCapsSetting(style.cx);
    return interpretMarkup(style.with({ [property]: sym(value) }), inner);
  },
);

const familyLeavesMusicFont = byDialect({ '2.24': false, '2.26': true });

function family(keyword: string, description: string, isTextAlways: boolean = false): TextCommand {
  const alone = setting(keyword, description, { 'font-family': keyword });
  return markupCommand(keyword, description, [markupType], (style, inner) =>
    isTextAlways || familyLeavesMusicFont(style.cx)
      ? text.draw(style, alone.of(inner))
      : alone.draw(style, inner),
  );
}

export const serif = family('serif', 'Uses the serif typeface.', true);
export const roman = family('roman', 'The older name of serif.');
export const sans = family('sans', 'Uses the sans-serif typeface.');
export const typewriter = family('typewriter', 'Uses the monospaced typeface.');
export const text = setting('text', 'Leaves the music font.', { 'font-encoding': 'latin1' });
export const normalText = setting('normal-text', 'Returns to plain text of the same size.', {
  'font-family': 'roman',
  'font-shape': 'upright',
  'font-series': 'normal',
  'font-variant': 'normal',
  'font-stretch': 'normal',
  'font-encoding': 'latin1',
});
export const number = setting('number', "Uses the music font's digits.", {
  'font-encoding': 'fetaText',
});
export const dynamic = setting('dynamic', "Uses the music font's dynamic letters.", {
  'font-encoding': 'fetaText',
});

/** Digits of the music font, `steps` sizes from the text around them. */
function digits(
  keyword: string,
  use: string,
  steps: number,
  features: readonly string[],
): TextCommand {
  const description = `Sets digits as ${use}.`;
  const font = setting(keyword, description, {
    'font-encoding': 'fetaText',
    'font-features': features,
  });
  return markupCommand(keyword, description, [markupType], (style, inner) => {
    const isFixed = lookupNamed(style.cx, `legacy-${keyword}-markup-fontsize`) === true;
    return font.draw(style.with({ 'font-size': steps + (isFixed ? 0 : style.fontSize) }), inner);
  });
}

export const finger = digits('finger', 'fingering', -5, ['cv47', 'ss01']);
export const figuredBass = digits('figured-bass', 'bass figures', -5, [
  'tnum',
  'cv47',
  'ss01',
  'dlig',
]);
export const voltaNumber = digits('volta-number', 'the numbers of a volta', -2, ['cv47', 'ss01']);

function size(keyword: string, steps: number): TextCommand {
  return setting(keyword, `Sets the font size to ${steps}.`, { 'font-size': steps });
}

export const huge = size('huge', 2);
export const large = size('large', 1);
export const normalsize = size('normalsize', 0);
export const small = size('small', -1);
export const tiny = size('tiny', -2);
export const teeny = size('teeny', -3);

export const fontsize = markupCommand(
  'fontsize',
  'Changes the font size by some steps, and the spacing with it.',
  [T.number, markupType],
  (style, steps, inner) => {
    const factor = magnification(steps);
    const resized = style.with({
      'font-size': style.fontSize + steps,
      'baseline-skip': factor * style.number('baseline-skip', 2),
      'word-space': factor * style.number('word-space', 1),
    });
    return interpretMarkup(resized, inner);
  },
);

export const larger = markupCommand('larger', 'One size up.', [markupType], (style, inner) =>
  fontsize.draw(style, 1, inner),
);

export const smaller = markupCommand('smaller', 'One size down.', [markupType], (style, inner) =>
  fontsize.draw(style, -1, inner),
);

export const magnify = markupCommand(
  'magnify',
  'Sets the font size as a multiple of the normal one.',
  [T.number, markupType],
  (style, factor, inner) =>
    interpretMarkup(style.with({ 'font-size': 6 * Math.log2(factor) }), inner),
);

export const absFontsize = markupCommand(
  'abs-fontsize',
  'Sets the font size in points, whatever the staff size.',
  [T.number, markupType],
  (style, points, inner) => {
    const factor = points / style.layout.number('text-font-size', 11);
    const resized = style.with({
      'baseline-skip': factor * style.number('baseline-skip', 3),
      'word-space': factor * style.number('word-space', 0.6),
    });
    return magnify.draw(resized, factor, inner);
  },
);

/** Text off the baseline by `height` staff spaces at normal size, and `steps` sizes larger. */
function script(keyword: string, description: string, height: number, steps: number): TextCommand {
  return markupCommand(keyword, description, [markupType], (style, inner) => {
    const resized = style.with({ 'font-size': style.fontSize + steps });
    return interpretMarkup(resized, inner).moved(0, height * style.magnification);
  });
}

export const superscript = script('super', 'Sets a superscript.', 1, -3);
export const subscript = script('sub', 'Sets a subscript.', -0.75, -3);
export const normalSizeSuper = script('normal-size-super', 'A superscript at full size.', 1, 0);
export const normalSizeSub = script('normal-size-sub', 'A subscript at full size.', -0.75, 0);

export const withStringTransformer = markupCommand(
  'with-string-transformer',
  'Passes each string within through a procedure.',
  [T.procedure, markupType],
  (style, transformer, inner) => {
    const transformers = new Pair(transformer, style.lookup('string-transformers') ?? NIL);
    return interpretMarkup(style.with({ 'string-transformers': transformers }), inner);
  },
);

function transforming(style: MarkupStyle, inner: Markup, change: (text: string) => Scm): Stencil {
  const transformer = new Primitive('string-transformer', (_cx, args) => change(String(args[2])));
  return withStringTransformer.draw(style, transformer, inner);
}

function inSmallCaps(words: string): Markup {
  const runs = words.split(/(\p{Ll}[\p{Ll}\p{M}]*)/u);
  const parts = runs.map((run, i) => (i % 2 ? fontsize.of(-2, run.toUpperCase()) : run));
  return concat.of(list(...parts));
}

export const smallCaps = markupCommand(
  'smallCaps',
  'Sets lower-case letters as smaller capitals.',
  [markupType],
  (style, inner) => transforming(style, inner, inSmallCaps),
);

export const caps = markupCommand('caps', 'The same as smallCaps.', [markupType], smallCaps.draw);

export const replace = markupCommand(
  'replace',
  'Replaces strings within by markups.',
  [T.list, markupType],
  (style, replacements, inner) => {
    // All replacements are made in one pass, before any other change of the string.
    const all = listFrom([...toArray(style.lookup('replacement-alist')), ...toArray(replacements)]);
    return interpretMarkup(style.with({ 'replacement-alist': all }), inner);
  },
);
