// The questions about one text, from the protocol's terms to those of `language` and back.
import {
  type CompletionItem,
  CompletionItemKind,
  type DocumentSymbol,
  type FormattingOptions,
  type Position,
  type Range,
  SemanticTokensBuilder,
  type SemanticTokensLegend,
  SymbolKind,
  type TextEdit,
} from 'vscode-languageserver';
import {
  type Description,
  type Heading,
  type HighlightKind,
  type NameKind,
  type Project,
  completionsAt,
  highlights,
  indentsOf,
  outlineOf,
} from '../language/index.ts';
import type { TextFile } from './text-file.ts';

const ITEM_KINDS: Readonly<Record<NameKind, CompletionItemKind>> = {
  keyword: CompletionItemKind.Keyword,
  function: CompletionItemKind.Function,
  variable: CompletionItemKind.Variable,
  context: CompletionItemKind.Class,
  grob: CompletionItemKind.Struct,
  engraver: CompletionItemKind.Interface,
  property: CompletionItemKind.Property,
  value: CompletionItemKind.Value,
};

export function completions(
  file: TextFile,
  position: Position,
  project: Project,
): CompletionItem[] {
  const end = file.offsetAt(position);
  const { start = end, options = [] } = completionsAt(file.source, end, project) ?? {};
  const range = file.rangeOf({ start, end });
  return options.map(({ label, kind, usage, about, isLikely }) => ({
    label,
    kind: ITEM_KINDS[kind],
    sortText: `${isLikely ? 0 : 1}${label}`,
    textEdit: { range, newText: label },
    ...(usage !== label && { detail: usage }),
    ...(about && { documentation: about }),
  }));
}

/** A file's own words stay text: they can make no link or picture. */
export function asMarkdown({ usage, about }: Pick<Description, 'usage' | 'about'>): string {
  const longest = Math.max(2, ...(usage.match(/`+/g) ?? []).map(({ length }) => length));
  const fence = '`'.repeat(longest + 1);
  return `${fence}lilypond\n${usage}\n${fence}\n${about.replace(/[\\`*_[\]<>&]|^[#+-]/g, '\\$&')}`.trim();
}

const SYMBOL_KINDS: Readonly<Record<Heading['kind'], SymbolKind>> = {
  variable: SymbolKind.Variable,
  function: SymbolKind.Function,
  block: SymbolKind.Namespace,
  context: SymbolKind.Class,
};

export function outline(file: TextFile): DocumentSymbol[] {
  const symbolOf = (heading: Heading): DocumentSymbol => ({
    name: heading.name.trim() || '""',
    detail: heading.detail,
    kind: SYMBOL_KINDS[heading.kind],
    range: file.rangeOf(heading),
    selectionRange: file.rangeOf(heading.token),
    children: heading.children.map(symbolOf),
  });
  return outlineOf(file.source).map(symbolOf);
}

/** Only the protocol's own types are used, as every theme has colours for those. */
const TOKEN_TYPES: Readonly<Record<HighlightKind, string>> = {
  comment: 'comment',
  string: 'string',
  number: 'number',
  keyword: 'keyword',
  function: 'function',
  variable: 'variable',
  definition: 'variable',
  pitch: 'enumMember',
  rest: 'enumMember',
  text: 'string',
  context: 'class',
  grob: 'struct',
  engraver: 'interface',
  property: 'property',
  operator: 'operator',
  constant: 'macro',
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(TOKEN_TYPES))],
  tokenModifiers: ['declaration'],
};

/** Few editors take a token of several lines, so each line of one is a token. */
export function semanticTokens(file: TextFile): { data: number[] } {
  const builder = new SemanticTokensBuilder();
  for (const { start, end, kind } of highlights(file.source)) {
    const type = LEGEND.tokenTypes.indexOf(TOKEN_TYPES[kind]);
    for (const { index, 0: part } of file.text.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const { line, character } = file.positionAt(start + index);
      builder.push(line, character, part.length, type, Number(kind === 'definition'));
    }
  }
  return { data: builder.build().data };
}

/** Only the blanks at the starts of lines change. An empty line is indented only if it is alone. */
export function indentation(file: TextFile, style: FormattingOptions, range?: Range): TextEdit[] {
  const from = range ? file.offsetAt(range.start) : 0;
  let to = range ? file.offsetAt(range.end) : file.text.length;
  if (range && range.end.character === 0 && to > from) to--;
  const step = Math.max(1, style.tabSize);
  const indents = indentsOf(file.source, from, to, {
    step,
    tabWidth: style.insertSpaces ? 8 : step,
  });
  return indents.flatMap((indent) => {
    const { start, end, column } = indent;
    const isEmpty = /^[\r\n]?$/.test(file.text.charAt(end));
    if (isEmpty && (!range || indents.length > 1)) return [];
    const tabs = style.insertSpaces ? 0 : Math.floor(column / step);
    const newText = '\t'.repeat(tabs) + ' '.repeat(column - tabs * step);
    return newText === file.text.slice(start, end) ? [] : { range: file.rangeOf(indent), newText };
  });
}
