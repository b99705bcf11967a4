/** A choice of text font. The families are tried in order. */
export interface FontChoice {
  readonly families: readonly string[];
  /** From 100 to 1000; 400 is regular and 700 bold. */
  readonly weight: number;
  /** From 1 to 9; 5 is normal. */
  readonly width: number;
  readonly isItalic: boolean;
  readonly isSmallCaps: boolean;
}

export const REGULAR = 400;
export const NORMAL_WIDTH = 5;

const WEIGHTS: ReadonlyMap<string, number> = new Map(
  Object.entries({
    thin: 100,
    ultralight: 200,
    extralight: 200,
    light: 300,
    semilight: 350,
    demilight: 350,
    book: 380,
    medium: 500,
    semibold: 600,
    demibold: 600,
    bold: 700,
    ultrabold: 800,
    extrabold: 800,
    heavy: 900,
    black: 900,
    ultraheavy: 1000,
    extraheavy: 1000,
    ultrablack: 1000,
    extrablack: 1000,
  }),
);
const WIDTHS = [
  ...['ultra', 'extra', '', 'semi'].map((how) => `${how}condensed`),
  'normal',
  ...['semi', '', 'extra', 'ultra'].map((how) => `${how}expanded`),
];
const ITALIC = /^(italic|oblique)$/iu;
const SMALL_CAPS = /^small-?caps$/iu;
const PLAIN_STYLE = /^regular$/iu;
const SIZE = /\s[\d.]+(px)?$/u;

const squeezed = (word: string): string => word.toLowerCase().replace('-', '');

export function weightOf(word: string): number | undefined {
  return WEIGHTS.get(squeezed(word));
}

export function widthOf(word: string): number | undefined {
  return WIDTHS.indexOf(squeezed(word)) + 1 || undefined;
}

export function splitFamilies(list: string): string[] {
  return list
    .split(',')
    .map((family) => family.trim())
    .filter(Boolean);
}

/** Reads a `font-name`: families with commas between, then style words, then an ignored size. */
export function parseFontName(name: string): FontChoice {
  const words = name.replace(/,/gu, ', ').trim().replace(SIZE, '').trim().split(/\s+/u);
  const isStyle = (word: string): boolean =>
    (weightOf(word) ?? widthOf(word)) !== undefined ||
    [ITALIC, SMALL_CAPS, PLAIN_STYLE].some((style) => style.test(word));
  const styles = words.splice(words.findLastIndex((word) => !isStyle(word)) + 1);
  return {
    families: splitFamilies(words.join(' ')),
    weight: styles.map(weightOf).find(Boolean) ?? REGULAR,
    width: styles.map(widthOf).find(Boolean) ?? NORMAL_WIDTH,
    isItalic: styles.some((word) => ITALIC.test(word)),
    isSmallCaps: styles.some((word) => SMALL_CAPS.test(word)),
  };
}
