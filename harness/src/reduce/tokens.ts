// Cuts `.ly` text into tokens. It takes any text, and knows only what keeps brackets in pairs.
export type TokenKind =
  | 'open'
  | 'close'
  | 'command'
  | 'word'
  | 'number'
  | 'string'
  | 'scheme'
  | 'sign'
  | 'comment';

/** Tokens are told apart by identity, which lasts while others around them are cut away. */
export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  /** The white space before it. */
  readonly gap: string;
  /** In the text that it was read from. */
  readonly line: number;
}

/** What takes the place of each token that changes. */
export type Edit = Map<Token, readonly Token[]>;

type Language = 'lilypond' | 'scheme';
type Rule = [kind: TokenKind, pattern: RegExp, then?: Language | 'back'];

const RULES: Record<Language, Rule[]> = {
  lilypond: [
    ['comment', /%\{[^]*?%\}|%.*/y],
    ['string', /[#$]?"(?:[^"\\]|\\[^])*"/y],
    ['close', /#\}/y, 'back'],
    ['open', /[#$]?#\{/y, 'lilypond'],
    ['open', /[#$]@?['`,#]*\(/y, 'scheme'],
    ['scheme', /[#$](?:#\\[^])?[^\s(){}]*/y],
    ['sign', /[-^_][->^+!._]|\\[^\p{L}\s]/uy],
    ['open', /<<|[<{]/y],
    ['close', />>|[>}]/y],
    ['command', /\\\p{L}+(?:[-_]\p{L}+)*/uy],
    ['word', /\p{L}+(?:[-_]\p{L}+)*/uy],
    ['number', /\d+(?:[/.]\d+)?/y],
    ['sign', /[^]/uy],
  ],
  scheme: [
    ['comment', /;.*|#\|[^]*?\|#|#![^]*?!#/y],
    ['string', /"(?:[^"\\]|\\[^])*"/y],
    ['open', /#\{/y, 'lilypond'],
    ['open', /['`,@#]*\(/y, 'scheme'],
    ['close', /\)/y, 'back'],
    ['scheme', /#\\[^][^\s()]*|[^\s()";]+|[^]/uy],
  ],
};

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? '';
}

export function tokenise(source: string): Token[] {
  const tokens: Token[] = [];
  const languages: Language[] = [];
  for (let [at, line] = [0, 1]; ;) {
    const gap = matchAt(/\s*/y, source, at);
    at += gap.length;
    line += gap.split('\n').length - 1;
    const rule = RULES[languages.at(-1) ?? 'lilypond'].find(([, each]) =>
      matchAt(each, source, at),
    );
    if (!rule) return tokens;
    const [kind, pattern, then] = rule;
    const text = matchAt(pattern, source, at);
    tokens.push({ kind, text, gap, line });
    at += text.length;
    line += text.split('\n').length - 1;
    if (then === 'back') languages.pop();
    else if (then) languages.push(then);
  }
}

/** Two tokens that a cut has brought together must not read as one. */
function gapBetween(before: Token | undefined, { kind, gap }: Token): string {
  if (before?.kind === 'comment') return gap.includes('\n') ? gap : '\n';
  const runsOn = kind === 'word' && /^(word|command|scheme)$/.test(before?.kind ?? '');
  return gap || (runsOn ? ' ' : '');
}

export function textOf(tokens: readonly Token[]): string {
  const texts = tokens.map((token, index) => gapBetween(tokens[index - 1], token) + token.text);
  return `${texts.join('').trimStart()}\n`;
}

export function removal(tokens: Iterable<Token>): Edit {
  return new Map([...tokens].map((token) => [token, []]));
}

export function edited(tokens: readonly Token[], edit: Edit): Token[] {
  return tokens.flatMap((token) => edit.get(token) ?? token);
}

/** New tokens to stand where `token` stood. */
export function respelled({ gap, line }: Token, text: string): Token[] {
  return tokenise(gap + text).map((token) => ({ ...token, line }));
}
