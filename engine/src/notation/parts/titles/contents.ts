import { type Compilation, RIGHT, Slot } from '../../../base/index.ts';
import {
  MarkupStyle,
  type Stencil,
  interpretMarkup,
  markup,
  markupDefinitions,
  markupListCommand,
  stencilType,
  withLeading,
} from '../../../drawing/index.ts';
import {
  M,
  type Markup,
  type Music,
  isMarkup,
  markupType,
  music,
  musicFunction,
  musicType,
  outputDefinitionType,
} from '../../../music/index.ts';
import {
  type Definition,
  NIL,
  Pair,
  type Scm,
  T,
  type Type,
  alist,
  as,
  define,
  list,
  listFrom,
  optional,
  primitive,
  sym,
  unionType,
} from '../../../scheme/index.ts';
import { across, stacked } from './title-markups.ts';

interface Entry {
  /** The label that marks its page. */
  readonly label: string;
  /** The name by which later entries make it their parent. */
  readonly name: string;
  readonly level: number;
  readonly text: Markup;
  /** The variable of the paper that formats it. */
  readonly format: string;
}

const ENTRIES = new Slot((): Entry[] => []);

/** Page numbers are flush right in the room of this text. */
const NUMBER_GAUGE = 'XXX';

function labelMusic(label: string): Music {
  const event = music('LabelEvent', M.pageLabel.is(label));
  return music('EventChord', M.elements.is([event]), M.pageLabel.is(label), M.pageMarker.is(true));
}

function addEntry(cx: Compilation, format: string, text: Markup, path: Scm | undefined): Music {
  const entries = cx.use(ENTRIES);
  const label = `toc ${entries.length}`;
  const names = as(T.symbols, path) ?? [as(T.symbol, path) ?? label];
  const parent =
    names.length > 1 ? entries.findLast(({ name }) => name === names.at(-2)) : undefined;
  if (names.length > 1 && !parent) {
    cx.diagnostics.warning(`TOC node ${names.at(-2)} not defined`, cx.location);
  }
  entries.push({
    label,
    name: names.at(-1) ?? label,
    level: parent ? parent.level + 1 : 0,
    text,
    format,
  });
  return labelMusic(label);
}

function drawEntry(style: MarkupStyle, { label, level, text, format }: Entry): Stencil[] {
  const { layout } = style;
  const line = layout.named(format);
  const indent = layout.get('tocIndentMarkup', markupType) ?? '';
  const fields = style.with({
    'toc:text': markup.withLink.of(label, text),
    'toc:page': markup.withLink.of(label, markup.pageRef.of(label, NUMBER_GAUGE, '?')),
    'toc:label': sym(label),
    'toc:level': level,
    'toc:indent': markup.line.of(listFrom(Array.from({ length: level }, () => indent))),
  });
  return isMarkup(line) ? [interpretMarkup(fields, line)] : [];
}

const tableOfContents = markupListCommand(
  'table-of-contents',
  'The title of the table of contents, and a line for each \\tocItem.',
  [],
  (style) => [
    interpretMarkup(style, style.layout.get('tocTitleMarkup', markupType) ?? ''),
    ...withLeading(
      style,
      style.cx.use(ENTRIES).flatMap((entry) => drawEntry(style, entry)),
    ),
  ],
);

const formatTopLevel = primitive(
  'format-toc-toplevel',
  [outputDefinitionType, T.any, markupType],
  stencilType,
  (cx, layout, props, line) => {
    const style = MarkupStyle.fromScheme(cx, layout, props);
    const format =
      style.number('toc:level', 0) === 0
        ? style.layout.get('tocFormatMarkup', T.procedure)
        : undefined;
    return interpretMarkup(style, as(markupType, format?.apply(cx, [line]) ?? line) ?? '');
  },
);

function entryField(name: string): Markup {
  return markup.fromproperty.of(`toc:${name}`);
}

export function contentsVariables(): Record<string, Scm> {
  const nothing = markup.nothing.of();
  const indented = markup.line.of(list(entryField('indent'), entryField('text')));
  return {
    tocTitleMarkup: markup.huge.of(stacked(across(nothing, 'Table of Contents', nothing), nothing)),
    tocItemMarkup: markup.onTheFly.of(formatTopLevel, across(indented, entryField('page'))),
    tocIndentMarkup: markup.hspace.of(4),
    tocFormatMarkup: markup.bold.maker,
  };
}

const pathType: Type<Scm> = unionType(
  'symbol-list-or-symbol?',
  'symbol list or symbol',
  T.symbols,
  T.symbol,
);

export const CONTENTS_DEFINITIONS: readonly Definition[] = [
  ...markupDefinitions([tableOfContents]),
  musicFunction('label', 'Names a place, for references to its page.', [T.symbol], (_, label) =>
    labelMusic(label),
  ),
  musicFunction(
    'tocItem',
    'Enters a place in the table of contents, perhaps by a path that names its parents.',
    [optional(pathType, NIL), markupType],
    (cx, path, text) => addEntry(cx, 'tocItemMarkup', text, path),
  ),
  primitive('add-toc-item!', [T.symbol, markupType, optional(pathType)], musicType, addEntry),
  primitive('toc-items', [], T.array, (cx) =>
    cx.use(ENTRIES).map(({ label, name, level, text, format }) => {
      return new Pair(
        sym(label),
        alist({ name: sym(name), text, 'toc-markup': sym(format), level }),
      );
    }),
  ),
  define('tocItemWithDotsMarkup', () =>
    markup.fillWithPattern.of(1, RIGHT, '.', entryField('text'), entryField('page')),
  ),
];
