/** Controls, line separators, and the marks that turn the direction of text. */
const UNSEEN = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;
const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Text as part of one line of a log, where it can give no order to a terminal or a CI server. */
export function printable(text: string): string {
  const spelt = (sign: string): string =>
    NAMED[sign] ?? `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(UNSEEN, spelt).replaceAll('##[', '#\\#[');
}
