import { mentionsIn } from './names.ts';
import type { Source } from './source.ts';
import { type Block, type Token, endOf, nameIn } from './tokens.ts';

export interface Heading {
  readonly name: string;
  /** A title, or the name of a context. */
  readonly detail: string;
  readonly kind: 'variable' | 'function' | 'block' | 'context';
  readonly start: number;
  readonly end: number;
  /** Where its name stands. */
  readonly token: Token;
  readonly children: Heading[];
}

const BLOCKS = /^\\(score|book|bookpart|header|paper|layout|midi)$/;
const FUNCTION = /^\(define\S*\s+\(|\((lambda|define-\w+-function)\b|\\etc$/;
/** In levels. What lies deeper is shown at this one. */
const MAX_DEPTH = 32;

function titleOf(block: Block): string {
  const header = block.items.find(({ pair }) => pair?.head?.text === '\\header')?.pair;
  const { items = [] } = block.head?.text === '\\header' ? block : (header ?? {});
  const title = items.find(
    ({ kind }, i) => kind === 'string' && /^(title|piece)$/.test(items[i - 2]?.text),
  );
  return title ? nameIn(title) : '';
}

/** `\new Staff = "upper" \with { } music`, up to the end of its first music. */
function contextAt(items: readonly Token[], at: number): Heading | undefined {
  const [keyword, token, equals, id] = items.slice(at, at + 4);
  if (!/^(word|string)$/.test(token?.kind)) return undefined;
  const isNamed = equals?.text === '=' && id !== undefined;
  let last = isNamed ? at + 3 : at + 1;
  for (let next = items[last + 1]; next; next = items[last + 1]) {
    if (next.kind === 'target' || /^\\(new|context|layout|midi|header|score)$/.test(next.text))
      break;
    last++;
    if (next.kind === 'close' && !next.pair?.head) break;
  }
  const [start, end] = [keyword.start, endOf(items[last])];
  const detail = isNamed ? nameIn(id) : '';
  return { name: nameIn(token), detail, kind: 'context', start, end, token, children: [] };
}

function blocksIn(items: readonly Token[]): Heading[] {
  return items.flatMap((token, at) => {
    if (token.kind === 'keyword' && /^\\(new|context)$/.test(token.text)) {
      return contextAt(items, at) ?? [];
    }
    const block = token.kind === 'open' ? token.pair : undefined;
    if (!block?.head || !BLOCKS.test(block.head.text)) return [];
    const { head } = block;
    const span = { start: head.start, end: endOf(token), token: head };
    return { name: head.text, detail: titleOf(block), kind: 'block', ...span, children: [] };
  });
}

function definitionsIn(source: Source): Heading[] {
  return mentionsIn(source).flatMap(({ name, extent, space, scope, token }) => {
    if (!extent || scope || typeof space !== 'string') return [];
    const text = source.text.slice(extent.start, extent.end);
    const keys =
      token.kind === 'target' ? text.slice(token.text.length).split('=', 1)[0].trim() : '';
    const kind = FUNCTION.test(text) ? 'function' : 'variable';
    return { name: name + keys || '""', detail: '', kind, ...extent, token, children: [] };
  });
}

/** The definitions, books, scores and contexts of a text, each within those around it. */
export function outlineOf(source: Source): Heading[] {
  const lists = source.tokens.flatMap(({ kind, pair }) =>
    kind === 'open' && pair ? [pair.items] : [],
  );
  const all = [...definitionsIn(source), ...[source.items, ...lists].flatMap(blocksIn)];
  const top: Heading[] = [];
  const open: Heading[] = [];
  for (const heading of all.sort((a, b) => a.start - b.start)) {
    while (open.length > 0 && heading.end > open[open.length - 1].end) open.pop();
    (open.at(-1)?.children ?? top).push(heading);
    if (open.length < MAX_DEPTH) open.push(heading);
  }
  return top;
}
