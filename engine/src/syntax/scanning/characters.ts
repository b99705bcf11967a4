const NO_BREAK_SPACE = 0xa0;
const BYTE_ORDER_MARK = 0xfeff;

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** Spaces that word processors and web pages leave behind count as space, except within text. */
export function isSpace(code: number, isText: boolean): boolean {
  if (code <= 32) return true;
  if (code < NO_BREAK_SPACE || isText) return false;
  return (
    code === NO_BREAK_SPACE ||
    code === BYTE_ORDER_MARK ||
    code === 0x202f ||
    code === 0x3000 ||
    (code >= 0x2000 && code <= 0x200b)
  );
}

/** Whatever lies outside ASCII counts as a letter. */
export function isLetter(code: number): boolean {
  const lower = code | 32;
  return (lower >= 97 && lower <= 122) || (code >= 128 && !isSpace(code, false));
}

/** The end of a name: letters, with single hyphens or underscores between them. */
export function nameEnd(text: string, start: number): number {
  let at = start;
  for (;;) {
    while (isLetter(text.charCodeAt(at))) at++;
    const isJoined = text[at] === '-' || text[at] === '_';
    if (at === start || !isJoined || !isLetter(text.charCodeAt(at + 1))) return at;
    at++;
  }
}

export function digitsEnd(text: string, start: number): number {
  let at = start;
  while (isDigit(text.charCodeAt(at))) at++;
  return at;
}

/** The end of a word of lyrics or markup. In lyrics, a digit starts the duration. */
export function textWordEnd(text: string, start: number, stopsAtDigit: boolean): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 32 || '$#{}"\\'.includes(text[at]) || (stopsAtDigit && isDigit(code))) break;
  }
  return at;
}

const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  '\\': '\\',
  '"': '"',
  "'": "'",
};

/** The string whose opening quote is at `start`, if it is ever closed. */
export function readString(
  text: string,
  start: number,
): { value: string; end: number } | undefined {
  let value = '';
  let from = start + 1;
  for (let at = from; at < text.length; at++) {
    if (text[at] === '"') return { value: value + text.slice(from, at), end: at + 1 };
    const escaped = text[at] === '\\' ? ESCAPES[text[at + 1]] : undefined;
    if (escaped === undefined) continue;
    value += text.slice(from, at) + escaped;
    from = ++at + 1;
  }
  return undefined;
}
