// Cuts through all the parts of a score at once, so that they stay in step.
import { type Group, groupsIn, headOf, isBlock, isNote, type Phrase, tokensOf } from './syntax.ts';
import type { Token } from './tokens.ts';

/** A block with fewer bars is a figure within a part, such as a tuplet. */
const LEAST_BARS = 2;

/** A clef, a key, an override: it holds for later bars too, so it outlives its own. */
function isSetting(phrase: Phrase): boolean {
  return phrase[0].kind === 'command' && !phrase.some(isBlock);
}

/** By its bar checks; without any, by its lines. */
function barsOf({ phrases }: Group): Token[][] {
  const isChecked = phrases.some(([first]) => headOf(first) === '|');
  const bars: Token[][] = [[]];
  for (const phrase of phrases) {
    const tokens = tokensOf(phrase);
    if (!isChecked && tokens[0].gap.includes('\n')) bars.push([]);
    if (!isSetting(phrase)) for (const token of tokens) bars[bars.length - 1].push(token);
    if (tokens[0].text === '|') bars.push([]);
  }
  return bars.filter((bar) => bar.length > 0);
}

/** The bars of each block of notes, the outer blocks first. */
function partsOf(root: Group): Token[][][] {
  return groupsIn(root)
    .filter((group) => headOf(group) === '{' && group.phrases.some(isNote))
    .map(barsOf)
    .filter((bars) => bars.length >= LEAST_BARS);
}

/** The first bar of every part, then the second, and so on. */
export function barsAcross(root: Group): Token[][] {
  const parts = partsOf(root);
  const length = Math.max(0, ...parts.map((bars) => bars.length));
  return Array.from({ length }, (_, index) => parts.flatMap((bars) => bars[index] ?? []));
}

/** All that lies more than `margin` bars from the source line, in any part. */
export function barsFarFrom(root: Group, line: number, margin: number): Token[] {
  const parts = partsOf(root);
  const isOnLine = (bar: Token[]): boolean => bar.some((token) => token.line === line);
  const innermost = parts.findLast((bars) => bars.some(isOnLine));
  if (!innermost) return [];
  return parts.flatMap((bars) => {
    const guide = bars.some(isOnLine) ? bars : innermost;
    const [from, to] = [guide.findIndex(isOnLine) - margin, guide.findLastIndex(isOnLine) + margin];
    return bars.filter((_, index) => index < from || index > to).flat();
  });
}
