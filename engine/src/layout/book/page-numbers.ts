import type { OutputDefinition } from '../../music/index.ts';
import { T, romanNumeral } from '../../scheme/index.ts';

const LARGEST_ROMAN = 4999;

/** A number in one of the styles of `page-number-type`. */
export function formatNumber(style: string, number: number): string {
  if (!style.startsWith('roman') || number < 1 || number > LARGEST_ROMAN) return String(number);
  let text = romanNumeral(number).toLowerCase();
  // In old print a last i is a j, and joins an i before it.
  if (style.includes('-ij-')) text = text.replace(/i$/u, 'j').replace(/ij$/u, 'ĳ');
  return style.endsWith('upper') ? text.toUpperCase() : text;
}

export function pageNumberText(paper: OutputDefinition, number: number): string {
  return formatNumber(paper.get('page-number-type', T.symbol) ?? 'arabic', number);
}
