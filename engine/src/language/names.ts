import { SCOPES } from './lexer.ts';
import { binderOf, definedBy, isTopLevel } from './scheme-names.ts';
import { type Source, countBefore, perSource } from './source.ts';
import { type Block, type Token, endOf, nameIn } from './tokens.ts';

/** One place at which a name is defined or used. */
export interface Mention {
  readonly name: string;
  /** Of the name alone, without a backslash or quotes. */
  readonly start: number;
  readonly end: number;
  readonly token: Token;
  /** Markup commands have names of their own. A local name of Scheme has the token that binds it. */
  readonly space: 'variable' | 'markup' | Token;
  /** The keyword of the `\header`, `\paper`, `\layout` or `\midi` around it. */
  readonly scope: string | undefined;
  /** For a definition, all of it. */
  readonly extent?: { readonly start: number; readonly end: number };
}

function scopeOf(token: Token): string | undefined {
  for (let block = token.block; block; block = block.opener.block) {
    if (block.head && SCOPES.has(block.head.text)) return block.head.text;
  }
  return undefined;
}

/** Whether a value can stop after one token, and something else start with the next. */
function isBoundary(source: Source, last: Token, next: Token): boolean {
  if (next.kind === 'target') return true;
  if (last.text === '=' || last.kind === 'scheme' || next.kind === 'close') return false;
  const startsLine = source.text.slice(last.end, next.start).includes('\n');
  if (/^\\(score|book|bookpart|header|paper|layout|include|version)$/.test(next.text)) {
    return last.mode !== 'markup' || startsLine;
  }
  const isFlush = source.text[next.start - 1] === '\n' || next.block !== undefined;
  const goesOn = next.text === '\\addlyrics' || (next.kind === 'open' && last.kind !== 'close');
  return startsLine && !goesOn && (isFlush || last.kind === 'close');
}

/** Only the parser knows how many arguments a call takes, so the layout of the text decides. */
function assignmentEnd(source: Source, target: Token): number {
  const items = target.block?.items ?? source.items;
  let at = countBefore(items, target.end) - 1;
  for (; at + 1 < items.length && !isBoundary(source, items[at], items[at + 1]); at++) {
    const isWholeValue = items[at].kind === 'close' && items[at - 2].text === '=';
    if (isWholeValue && items[at + 1].text !== '\\addlyrics') break;
  }
  return endOf(items[at]);
}

/** The list that defines an identifier for the whole file, if one does. */
function definitionAround(token: Token): Block | undefined {
  for (let block = token.block; block?.mode === 'scheme'; block = block.opener.block) {
    if (definedBy(block)?.name === token) return isTopLevel(block.opener.block) ? block : undefined;
    if (block.items[0].start !== token.start && block.items[0].kind !== 'open') break;
  }
  return undefined;
}

/** As in `(markup #:bold "text")`. */
function isMarkupKeyword(token: Token): boolean {
  if (!token.text.startsWith('#:')) return false;
  for (let block = token.block; block?.mode === 'scheme'; block = block.opener.block) {
    if (block.items[0].text === 'markup') return true;
  }
  return false;
}

function mentionIn(source: Source, token: Token): Mention | undefined {
  const mention = (name: string, space: Mention['space'], extent?: Mention['extent']): Mention => {
    const start =
      token.start +
      token.text.indexOf(name, token.text.startsWith('make-') && name !== token.text ? 5 : 0);
    return { name, start, end: start + name.length, token, space, scope: scopeOf(token), extent };
  };
  switch (token.kind) {
    case 'command':
      return mention(nameIn(token), 'variable');
    case 'markup-command':
      return mention(nameIn(token), 'markup');
    case 'constant':
      return isMarkupKeyword(token) ? mention(token.text.slice(2), 'markup') : undefined;
    case 'target': {
      if (/^\\(with|context)$/.test(token.block?.head?.text ?? '')) return undefined;
      const extent = { start: token.start, end: assignmentEnd(source, token) };
      const isCommand = /^[^=]*=\s*\\markup\b[^]*\\etc$/.test(
        source.text.slice(token.start, extent.end),
      );
      return mention(nameIn(token), isCommand ? 'markup' : 'variable', extent);
    }
    case 'identifier': {
      const list = definitionAround(token);
      if (list) {
        const extent = { start: list.opener.start, end: endOf(list.opener) };
        return mention(token.text, definedBy(list)?.isMarkup ? 'markup' : 'variable', extent);
      }
      const binder = binderOf(token);
      if (binder) return mention(token.text, binder, binder === token ? token : undefined);
      const markup = /^make-(.+?)-markup(?:-list)?$/.exec(token.text)?.[1];
      return markup ? mention(markup, 'markup') : mention(token.text, 'variable');
    }
    default:
      return undefined;
  }
}

/** In the order of the text. */
export const mentionsIn: (source: Source) => readonly Mention[] = perSource((source) =>
  source.tokens.flatMap((token) => mentionIn(source, token) ?? []),
);

export function mentionAt(source: Source, offset: number): Mention | undefined {
  const mentions = mentionsIn(source);
  const next = countBefore(mentions, offset + 1);
  // The pointer may be on the backslash before a name, or just after the name.
  const near = [mentions[next], mentions[next - 1]];
  return near.find((each) => each && each.token.start <= offset && offset <= each.token.end);
}

/** The strings that name included files. */
export const includesIn: (source: Source) => readonly Token[] = perSource(({ tokens }) =>
  tokens.filter(({ kind }, i) => kind === 'string' && tokens[i - 1]?.text === '\\include'),
);
