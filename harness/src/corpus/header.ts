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
