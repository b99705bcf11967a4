import type { Rational } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import type { Markup } from '../../../music/index.ts';
import { list } from '../../../scheme/index.ts';

/** In staff spaces: a flat has no side bearing, and would touch the letter before it. */
const FLAT_KERN = 0.094725;

export function inLine(...parts: Markup[]): Markup {
  return markup.line.of(list(...parts));
}

export function isFlat(alteration: Rational): boolean {
  return alteration.toNumber() === -0.5;
}

/** A small accidental; flats stand lower, since they are not centred on their note. */
export function raisedAccidental(alteration: Rational): Markup {
  const height = alteration.toNumber() < 0 ? 0.3 : 0.6;
  return markup.smaller.of(markup.raise.of(height, markup.accidental.of(alteration)));
}

export function alterationMarkup(alteration: Rational): Markup {
  if (alteration.isZero) return '';
  const sign = raisedAccidental(alteration);
  return isFlat(alteration) ? inLine(markup.hspace.of(FLAT_KERN), sign) : sign;
}
