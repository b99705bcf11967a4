import { isUtf8 } from 'node:buffer';
import { readIfReachable } from '../store/files.ts';

/** A source's text, in UTF-8 or else in Latin-1. One that cannot be read has none. */
export function textOf(file: string): string {
  const bytes = readIfReachable(file);
  return bytes?.toString(isUtf8(bytes) ? 'utf8' : 'latin1') ?? '';
}

/** The first plain string given to a `\header` field, on one line. */
export function headerField(source: string, name: string): string | undefined {
  const field = new RegExp(String.raw`(?<![\w-])${name}\s*=\s*#?"((?:[^"\\]|\\.)*)"`, 's');
  return field
    .exec(source)?.[1]
    .replace(/\\(["\\])/g, '$1')
    .replace(/\s+/g, ' ')
    .trim();
}

const COMMENT_OR_STRING = /"(?:[^"\\]|\\.)*"|%\{.*?%\}|%[^\n]*/gs;

/** The text without its comments. */
export function codeOf(source: string): string {
  return source.replace(COMMENT_OR_STRING, (found) => (found.startsWith('%') ? ' ' : found));
}
