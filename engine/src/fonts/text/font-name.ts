/** A choice of text font. The families are tried in order. */
export interface FontChoice {
  readonly families: readonly string[];
  readonly isBold: boolean;
  readonly isItalic: boolean;
  readonly isSmallCaps: boolean;
}

const BOLD = /^((semi|demi|ultra|extra)-?)?(bold|black|heavy)$/iu;
const ITALIC = /^(italic|oblique)$/iu;
const SMALL_CAPS = /^small-?caps$/iu;
const OTHER_STYLE =
  /^(normal|regular|book|medium|thin|((semi|ultra|extra)-?)?(light|condensed|expanded)|[\d.]+(px)?)$/iu;

export function splitFamilies(list: string): string[] {
  return list
    .split(',')
    .map((family) => family.trim())
    .filter(Boolean);
}

/** Reads a `font-name`: families with commas between, then style words, then an ignored size. */
export function parseFontName(name: string): FontChoice {
  const words = name.replace(/,/gu, ', ').trim().split(/\s+/u);
  const isStyle = (word: string): boolean =>
    [BOLD, ITALIC, SMALL_CAPS, OTHER_STYLE].some((style) => style.test(word));
  const styles = words.splice(words.findLastIndex((word) => !isStyle(word)) + 1);
  const has = (style: RegExp): boolean => styles.some((word) => style.test(word));
  return {
    families: splitFamilies(words.join(' ')),
    isBold: has(BOLD),
    isItalic: has(ITALIC),
    isSmallCaps: has(SMALL_CAPS),
  };
}
