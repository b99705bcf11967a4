import { table } from '../builders.ts';

/** The marks that `\'e` and `&eacute;` put on a letter. */
const ACCENTS: readonly (readonly [sign: string, name: string, mark: string])[] = [
  ['`', 'grave', '\u0300'],
  ["'", 'acute', '\u0301'],
  ['^', 'circ', '\u0302'],
  ['~', 'tilde', '\u0303'],
  ['"', 'uml', '\u0308'],
  ['c', 'cedil', '\u0327'],
  ['o', 'ring', '\u030a'],
  ['u', 'breve', '\u0306'],
  ['v', 'caron', '\u030c'],
  ['H', 'dblac', '\u030b'],
];
const LETTERS = table({
  '\\ss': 'ß',
  '\\AA': 'Å',
  '\\aa': 'å',
  '\\AE': 'Æ',
  '\\ae': 'æ',
  '\\OE': 'Œ',
  '\\oe': 'œ',
  '\\/O': 'Ø',
  '\\/o': 'ø',
  '&szlig;': 'ß',
  '&AElig;': 'Æ',
  '&aelig;': 'æ',
  '&Oslash;': 'Ø',
  '&oslash;': 'ø',
  '&copy;': '©',
  '&quot;': '"',
  '&amp;': '&',
});

function accented(letter: string, accent: string): string | undefined {
  const mark = ACCENTS.find(([sign, name]) => accent === sign || accent === name)?.[2];
  const composed = (letter + mark).normalize();
  return composed.length === 1 ? composed : undefined;
}

/** ABC's ways to write a character in ASCII, undone. */
export function unescaped(text: string): string {
  return text.replace(/\\u[\da-f]{4}|\\[\\%&]|\\.[a-z]|&[a-z]{2,7};/giu, (code) => {
    if (code.length === 2) return code[1];
    if (code[0] === '&') return LETTERS.get(code) ?? accented(code[1], code.slice(2, -1)) ?? code;
    if (code.length === 6) return String.fromCharCode(Number.parseInt(code.slice(2), 16));
    return LETTERS.get(code) ?? accented(code[2], code[1]) ?? code;
  });
}
