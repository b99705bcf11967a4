import { outOfRange } from '../errors.ts';

const ROMAN_DIGITS = 'IVXLCDM';
/** Each decimal digit, in the signs for one (0), five (1) and ten (2) of its place. */
const ROMAN_SHAPES = ['', '0', '00', '000', '01', '1', '10', '100', '1000', '02'];
const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen ' +
  'sixteen seventeen eighteen nineteen';
const TENS = '- - twenty thirty forty fifty sixty seventy eighty ninety';
const LARGE = [
  [1e9, 'billion'],
  [1e6, 'million'],
  [1e3, 'thousand'],
  [1e2, 'hundred'],
] as const;
const IRREGULAR_ORDINALS: Readonly<Record<string, string>> = {
  one: 'first',
  two: 'second',
  three: 'third',
  five: 'fifth',
  eight: 'eighth',
  nine: 'ninth',
  twelve: 'twelfth',
};

export function romanNumeral(value: number): string {
  if (!Number.isInteger(value) || value < 1 || value > 1e6) throw outOfRange('format', value);
  const place = (power: number): string =>
    ROMAN_SHAPES[Math.floor(value / 10 ** power) % 10].replace(
      /\d/g,
      (sign) => ROMAN_DIGITS[2 * power + Number(sign)],
    );
  return 'M'.repeat(Math.floor(value / 1000)) + place(2) + place(1) + place(0);
}

/** The older form, in which nothing is subtracted: 9 is VIIII. */
export function additiveRomanNumeral(value: number): string {
  return romanNumeral(value).replace(/I[VX]|X[LC]|C[DM]/g, ([unit, larger]) => {
    const five = ROMAN_DIGITS[ROMAN_DIGITS.indexOf(unit) + 1];
    return (larger === five ? '' : five) + unit.repeat(4);
  });
}

export function englishNumber(value: number): string {
  if (!Number.isSafeInteger(value)) throw outOfRange('format', value);
  if (value < 0) return `minus ${englishNumber(-value)}`;
  if (value < 20) return SMALL.split(' ')[value];
  const large = LARGE.find(([size]) => value >= size);
  const rest = value % (large?.[0] ?? 10);
  if (!large)
    return TENS.split(' ')[Math.floor(value / 10)] + (rest ? `-${englishNumber(rest)}` : '');
  const head = `${englishNumber(Math.floor(value / large[0]))} ${large[1]}`;
  return rest ? `${head}${large[0] > 100 ? ',' : ''} ${englishNumber(rest)}` : head;
}

export function englishOrdinal(value: number): string {
  return englishNumber(value).replace(
    /\w+$/,
    (word) => IRREGULAR_ORDINALS[word] ?? `${word.replace(/y$/, 'ie')}th`,
  );
}
