// A case's sentence is Texinfo, as in LilyPond's own tests.
import { h, type JSX } from 'preact';

type Node = string | { command: string; children: Node[] };

const ELEMENTS = {
  code: 'code samp file command option env kbd key verb',
  em: 'emph var i dfn cite',
  strong: 'strong b',
} as const;
const SIGNS = new Map(
  Object.entries({
    '@': '@',
    '{': '{',
    '}': '}',
    '/': '',
    '-': '',
    ':': '',
    '*': ' ',
    tie: '\u00A0',
    dots: '…',
    enddots: '…',
    minus: '−',
    comma: ',',
    bs: '\\',
    backslashchar: '\\',
    TeX: 'TeX',
    LaTeX: 'LaTeX',
    ss: 'ß',
    copyright: '©',
    result: '⇒',
    arrow: '→',
    item: '•',
  }),
);
const ACCENTS = new Map(
  Object.entries({ "'": '\u0301', '`': '\u0300', '^': '\u0302', '~': '\u0303', '"': '\u0308' }),
);
const QUOTES = new Map(Object.entries({ q: '‘’', qq: '“”' }));
const BLOCK =
  /@(?:end \w+|(?:itemize|table)(?: @(?!item)\w+(?:\{\})?)?|enumerate|example|noindent)(?!\w) ?/g;
const TOKEN = /@(['`^~"])\{?(\w)(?:(?<=\{\w)\})?|@([a-zA-Z]+)(\{)?|@(.)|([{}])|[^@{}]+|@/gsy;

function parse(text: string): Node[] {
  const open: Node[][] = [[]];
  for (const [all, accent, letter, name, brace, sign, bare] of text
    .replace(BLOCK, '')
    .matchAll(TOKEN)) {
    const nodes = open[open.length - 1];
    if (accent) nodes.push(`${letter}${ACCENTS.get(accent)}`.normalize());
    else if (brace || bare === '{') {
      const children: Node[] = [];
      nodes.push({ command: name ?? '', children });
      open.push(children);
    } else if (bare && open.length > 1) open.pop();
    else if (sign) nodes.push(SIGNS.get(sign) ?? (/[\s.!?]/.test(sign) ? sign : all));
    else nodes.push(SIGNS.get(name) ?? all);
  }
  return open[0];
}

/** The text that a command puts before and after its argument. */
function surroundOf(command: string): string[] {
  if (command === '') return ['{', '}'];
  return [...(QUOTES.get(command) ?? [SIGNS.get(command) ?? '', ''])];
}

function textOf(node: Node): string {
  if (typeof node === 'string') return node;
  const [before, after] = surroundOf(node.command);
  return before + node.children.map(textOf).join('') + after;
}

function elementOf(node: Node): JSX.Element | string {
  if (typeof node === 'string') return node;
  const [before, after] = surroundOf(node.command);
  const tags = Object.keys(ELEMENTS) as (keyof typeof ELEMENTS)[];
  const element = tags.find((tag) => ELEMENTS[tag].split(' ').includes(node.command)) ?? 'span';
  return h(element, null, before, ...node.children.map(elementOf), after);
}

export function plainText(text: string): string {
  return parse(text).map(textOf).join('');
}

export function Sentence({ text = '' }: { text: string | undefined }): JSX.Element {
  return h('p', { class: 'sentence' }, parse(text).map(elementOf));
}
