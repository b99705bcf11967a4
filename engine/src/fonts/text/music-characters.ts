/** A music font's em is the height of a five-line staff. */
export const SPACES_PER_EM = 4;

export const DIGIT_NAMES: readonly string[] =
  'zero one two three four five six seven eight nine'.split(' ');

/** The characters that a music font can set as text, with the names of their glyphs. */
export const CHARACTER_NAMES: ReadonlyMap<string, string> = new Map([
  ...DIGIT_NAMES.map((name, digit) => [String(digit), name] as const),
  ...[...'fmnprsz'].map((letter) => [letter, letter] as const),
  [' ', 'space'],
  ['+', 'plus'],
  [',', 'comma'],
  ['-', 'hyphen'],
  ['.', 'period'],
  ['\\', 'backslash'],
  ['♭', 'accidentals.flat.figbass'],
  ['♮', 'accidentals.natural.figbass'],
  ['♯', 'accidentals.sharp.figbass'],
  ['𝄪', 'accidentals.doublesharp.figbass'],
  ['𝄫', 'accidentals.flatflat.figbass'],
]);
