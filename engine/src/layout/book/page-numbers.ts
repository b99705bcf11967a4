import type { OutputDefinition } from '../../music/index.ts';
import { T } from '../../scheme/index.ts';

const NUMERALS = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});
const LARGEST_ROMAN = 4999;

/** A number in one of the styles of `page-number-type`. */
export function formatNumber(style: string, number: number): string {
  if (!style.startsWith('roman') || number < 1 || number > LARGEST_ROMAN) return String(number);
  let [text, rest] = ['', number];
  for (const [letters, value] of NUMERALS) {
    text += letters.repeat(Math.floor(rest / value));
    rest %= value;
  }
  // In old print a last i is a j, and joins an i before it.
  if (style.includes('-ij-')) text = text.replace(/i$/u, 'j').replace(/ij$/u, 'ĳ');
  return style.endsWith('upper') ? text.toUpperCase() : text;
}

export function pageNumberText(paper: OutputDefinition, number: number): string {
  return formatNumber(paper.get('page-number-type', T.symbol) ?? 'arabic', number);
}
