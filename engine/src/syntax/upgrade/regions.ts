/** What a character of a file is part of. */
const LILYPOND = 0;
export const SCHEME = 1;
export const STRING = 2;
export const COMMENT = 3;

const STRING_PATTERN = /"(?:[^"\\]|\\[^])*"?/y;
const LILYPOND_COMMENT = /%\{[^]*?(?:%\}|$)|%.*/y;
const SCHEME_COMMENT = /;.*/y;
const SCHEME_OPENING = /[#$][@'`]*\(/y;

function lengthAt(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0].length ?? 0;
}

/** A rough reading of any version's syntax: enough to keep rules out of comments and texts. */
export function findRegions(text: string): Uint8Array {
  const regions = new Uint8Array(text.length);
  // The open parentheses of each Scheme expression; a zero is the LilyPond within `#{ #}`.
  const depths = [0];
  for (let at = 0, length = 1; at < text.length; at += length) {
    const top = depths.length - 1;
    const character = text[at];
    const isScheme = depths[top] > 0;
    let region = isScheme ? SCHEME : LILYPOND;
    length = 1;
    if (character === '"') [region, length] = [STRING, lengthAt(STRING_PATTERN, text, at)];
    else if (character === (isScheme ? ';' : '%')) {
      [region, length] = [
        COMMENT,
        lengthAt(isScheme ? SCHEME_COMMENT : LILYPOND_COMMENT, text, at),
      ];
    } else if (character === '\\') length = 2;
    else if (isScheme) {
      if (text.startsWith('#{', at)) depths.push(0);
      else if (character === '(' || character === ')') depths[top] += character === '(' ? 1 : -1;
    } else if (top > 0 && text.startsWith('#}', at)) depths.pop();
    else if (lengthAt(SCHEME_OPENING, text, at) > 0) {
      depths[top] = 1;
      length = lengthAt(SCHEME_OPENING, text, at);
      regions.fill(LILYPOND, at, at + length - 1);
      regions[at + length - 1] = SCHEME;
      continue;
    }
    regions.fill(region, at, at + length);
  }
  return regions;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '<': '>' };

/** The offset after the bracket that closes the one at `start`. */
export function groupEnd(text: string, regions: Uint8Array, start: number): number {
  const opener = text[start];
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    // Parentheses among notes are slurs, which need not pair up.
    const counts = opener === '(' ? regions[at] === SCHEME : regions[at] === LILYPOND;
    if (at === start || (counts && text[at] === opener)) depth++;
    else if (counts && text[at] === CLOSERS[opener] && --depth === 0) return at + 1;
  }
  return text.length;
}
