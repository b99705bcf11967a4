import { type TokenKind, matchAt } from './tokens.ts';

const QUOTES = /#?(?:,@|['`,])/y;

/** The first that matches wins. What is never closed runs to the end, as it is still being typed. */
const PATTERNS: readonly (readonly [RegExp, TokenKind])[] = [
  [/;.*|#\|[^]*?(?:\|#|$)|#![^]*?(?:!#|$)|#;/y, 'comment'],
  [/"(?:[^"\\]|\\[^]?)*"?/y, 'string'],
  [/#?\(|\[|#\{/y, 'open'],
  [/[)\]]/y, 'close'],
  [QUOTES, 'sign'],
  [/#\\(?:\w[^\s()[\]";]*|[^])|#(?:t(?:rue)?|f(?:alse)?)/iuy, 'constant'],
  [/#[^\s()[\]";]*/y, 'constant'],
  [/[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+|\/\d+)?|inf\.0|nan\.0)(?![^\s()[\]";])/y, 'number'],
  [/\.(?![^\s()[\]";])/y, 'sign'],
  [/[^\s()[\]";]+/y, 'identifier'],
];

/** The Scheme token at an offset where there is no space. */
export function schemeTokenAt(text: string, at: number): { kind: TokenKind; end: number } {
  for (const [pattern, kind] of PATTERNS) {
    const { length } = matchAt(pattern, text, at);
    if (length > 0) return { kind, end: at + length };
  }
  return { kind: 'sign', end: at + 1 };
}

/** Whether a datum is evaluated, is data, or is data in which a comma leads back to code. */
export type Quoting = 'code' | 'data' | 'template';

/** The quoting after a sign such as `'`. */
export function quotingAfter(sign: string, quoting: Quoting): Quoting {
  if (sign === '.' || quoting === 'data') return quoting;
  if (sign.includes(',')) return 'code';
  // The names in a macro's template are those of variables.
  if (sign.startsWith('#')) return quoting;
  return sign === '`' || quoting === 'template' ? 'template' : 'data';
}
