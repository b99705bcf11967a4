/** The right-to-left mark counts as such a letter, and the left-to-right mark as any other. */
const LETTER =
  '[\\u200f\\u0590-\\u065f\\u066a-\\u06ef\\u06fa-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc]';
const RIGHT_TO_LEFT = new RegExp(LETTER, 'u');
const STRONG = /[\p{L}\u200e\u200f]/u;
/** Text that is forced one way, up to the character that ends the override. */
const OVERRIDE = /([\u202d\u202e][^\u202c]*)/u;
const FORCED_RIGHT_TO_LEFT = '\u202e';
/** From one right-to-left letter to the last that no left-to-right letter parts from it. */
const BACKWARD_RUN = `(${LETTER}(?:[^\\p{L}\\u200e]*?${LETTER})*)`;
const FORWARD = `(?:(?!${LETTER})[\\p{L}\\p{N}\\u200e])\\p{M}*`;
/** A number, or left-to-right words. */
const FORWARD_RUN = `(${FORWARD}(?:[ .,:;!?'-]*${FORWARD})*)`;

/** Characters in the order in which they are read, that all run one way. */
export interface DirectedRun {
  readonly text: string;
  readonly isBackward: boolean;
}

function backward(text: string): DirectedRun[] {
  const parts = text.split(new RegExp(FORWARD_RUN, 'u'));
  return parts.map((part, i) => ({ text: part, isBackward: i % 2 === 0 })).reverse();
}

function forward(text: string): DirectedRun[] {
  const parts = text.split(new RegExp(BACKWARD_RUN, 'u'));
  return parts.flatMap((part, i) => (i % 2 ? backward(part) : { text: part, isBackward: false }));
}

/**
 * A string's runs as they stand from left to right. Its first letter decides its direction.
 * Unicode's marks and overrides are followed, but not its embeddings and isolates.
 */
export function directedRuns(text: string): DirectedRun[] {
  if (!RIGHT_TO_LEFT.test(text) && !OVERRIDE.test(text)) return [{ text, isBackward: false }];
  const isBackward = RIGHT_TO_LEFT.test(STRONG.exec(text)?.[0] ?? '');
  const parts = text.split(OVERRIDE).map((part, i) => {
    if (i % 2 === 1) return [{ text: part, isBackward: part.startsWith(FORCED_RIGHT_TO_LEFT) }];
    return isBackward ? backward(part) : forward(part);
  });
  return (isBackward ? parts.reverse() : parts).flat().filter((run) => run.text !== '');
}
