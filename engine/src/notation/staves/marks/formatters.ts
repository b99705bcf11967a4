import { DOWN, type Rational, UP, Y, roundHalfToEven } from '../../../base/index.ts';
import { markup } from '../../../drawing/index.ts';
import { type Context, contextType, eventType } from '../../../interpret/index.ts';
import { M, type Markup, isMarkup, markupType } from '../../../music/index.ts';
import {
  type Definition,
  Pair,
  type Primitive,
  type Scm,
  T,
  isNumber,
  list,
  listFrom,
  orFalse,
  primitive,
  toNumber,
} from '../../../scheme/index.ts';
import { C } from './words.ts';

const HAIR_SPACE = '\u200a';
const THIN_SPACE = '\u2009';
const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** An I is easily taken for a J or a 1, so it is usually left out. */
const ALPHABETS: Readonly<Record<string, string>> = {
  alphabet: ALPHABET,
  'alphabet-omit-i': ALPHABET.replace('I', ''),
  'alphabet-omit-j': ALPHABET.replace('J', ''),
};
const ROMAN_DIGITS = Object.entries({
  M: 1000,
  CM: 900,
  D: 500,
  CD: 400,
  C: 100,
  XC: 90,
  L: 50,
  XL: 40,
  X: 10,
  IX: 9,
  V: 5,
  IV: 4,
  I: 1,
});

function roman(number: number): string {
  const digit = ROMAN_DIGITS.find(([, value]) => value <= number);
  return digit ? digit[0] + roman(number - digit[1]) : '';
}

/** After Z come AA, AB, AC; or, if letters repeat, AA, BB, CC. */
function lettered(number: number, letters: string, repeats: boolean): string {
  if (number < 1) return '';
  const letter = letters[(number - 1) % letters.length];
  const round = Math.floor((number - 1) / letters.length);
  return repeats ? letter.repeat(round + 1) : lettered(round, letters, false) + letter;
}

function markText(number: number, context: Context, options: readonly string[]): string {
  if (options.includes('barnumbers')) return `${context.number(C.currentBarNumber)}`;
  if (options.includes('numbers')) return `${number}`;
  if (options.includes('roman')) return roman(number);
  if (options.includes('roman-ij')) return roman(number).replace(/II$/, 'Ĳ').replace(/I$/, 'J');
  const letters = ALPHABETS[options.find((option) => option in ALPHABETS) ?? 'alphabet-omit-i'];
  return lettered(number, letters, options.includes('repeat'));
}

function markFormatter(name: string, options: readonly string[]): Primitive {
  return primitive(name, [T.integer, contextType], markupType, (_cx, number, context) => {
    let text = markText(number, context, options);
    if (options.includes('lowercase')) text = text.toLowerCase();
    if (options.includes('mixedcase')) text = text.slice(0, 1) + text.slice(1).toLowerCase();
    if (options.includes('dot')) text += '.';
    const frame = [markup.box, markup.circle, markup.oval].find(({ keyword }) =>
      options.includes(keyword),
    );
    const framed = frame?.of(text) ?? text;
    return options.includes('medium') ? framed : markup.bold.of(framed);
  });
}

/** One sign, two signs, and then a number between two signs. */
function signs(sign: Markup, number: number): Markup {
  const row =
    number < 3
      ? Array.from({ length: number }, () => sign)
      : [sign, HAIR_SPACE, `${number}`, HAIR_SPACE, sign];
  return markup.bold.of(markup.concat.of(listFrom(row)));
}

function signFormatter(name: string, sign: () => Markup): Primitive {
  return primitive(name, [T.integer, contextType], markupType, (_cx, number, _context) =>
    signs(sign(), number),
  );
}

export const formatLetters: Primitive = markFormatter('format-mark-letters', []);
export const formatCoda: Primitive = signFormatter('format-coda-mark', () => markup.coda.of());

/** The first segno needs no mark if the bar line shows it. */
export const formatSegno: Primitive = primitive(
  'format-segno-mark-considering-bar-lines',
  [T.integer, contextType],
  orFalse(markupType),
  (_cx, number, context) => {
    const isShown = number === 1 && context.get(C.segnoStyle) === 'bar-line';
    return isShown ? undefined : signs(markup.segno.of(), number);
  },
);

function words(...parts: Markup[]): Markup {
  return markup.line.of(listFrom(parts));
}

/** `marks` are those to go back to, to play up to, and to go on from; any may be missing. */
function dalSegnoText(times: number, marks: readonly Scm[], isBrief: boolean): Markup {
  const [start, end, next] = [0, 1, 2].map((i) => (isMarkup(marks[i]) ? marks[i] : undefined));
  const jump = start === undefined ? 'D.C.' : words('D.S.', start);
  const head = times > 1 ? words(jump, `${times}`, 'V.') : jump;
  const column = (...lines: Markup[]): Markup => markup.rightColumn.of(listFrom(lines));
  if (next && !isBrief)
    return column(end && times <= 1 ? words(head, 'al', end) : head, words('e poi la', next));
  const goal = next ?? end;
  return goal ? column(head, words('al', goal)) : head;
}

function dalSegnoFormatter(name: string, isBrief: boolean): Primitive {
  return primitive(
    name,
    [contextType, T.integer, T.array],
    markupType,
    (_cx, _context, times, marks) => dalSegnoText(times, marks, isBrief),
  );
}

export const formatDalSegno: Primitive = dalSegnoFormatter('format-dal-segno-text', false);

/** As many digits as a double holds for certain. */
const DIGITS = 15;

/** A rate to the nearest multiple of the precision, in decimals. */
function rateText(rate: Scm, precision: Rational | undefined): string {
  if (!isNumber(rate) || !precision || precision.sign <= 0) return `${rate}`;
  const steps = roundHalfToEven((toNumber(rate) * precision.den) / precision.num);
  return `${Number(((steps * precision.num) / precision.den).toPrecision(DIGITS))}`;
}

export const formatMetronome: Primitive = primitive(
  'format-metronome-markup',
  [eventType, contextType],
  markupType,
  (_cx, event, context) => {
    const text = event.get(M.text);
    const unit = event.get(M.tempoUnit);
    const count = event.get(M.metronomeCount);
    const title = text === undefined ? undefined : markup.bold.of(text);
    if (!unit || count === undefined || context.get(C.tempoHideNote))
      return title ?? markup.nothing.of();
    const note = markup.generalAlign.of(
      Y,
      DOWN,
      markup.smaller.of(markup.noteByNumber.of(unit.log, unit.dots, UP)),
    );
    const precision = context.get(C.tempoCountPrecision);
    const rate = (count instanceof Pair ? [count.car, count.cdr] : [count])
      .map((each) => rateText(each, precision))
      .join(`${THIN_SPACE}–${THIN_SPACE}`);
    return markup.concat.of(
      title ? list(title, ' (', note, ' = ', rate, ')') : list(note, ' = ', rate),
    );
  },
);

export const MARK_FORMATTERS: readonly Definition[] = [
  ...['letters', 'alphabet', 'numbers', 'barnumbers'].flatMap((kind) => [
    markFormatter(`format-mark-${kind}`, [kind]),
    ...['box', 'circle'].map((frame) =>
      markFormatter(`format-mark-${frame}-${kind}`, [kind, frame]),
    ),
  ]),
  primitive('format-mark-generic', [T.symbols], T.procedure, (_cx, options) =>
    markFormatter('format-mark', options),
  ),
  formatCoda,
  signFormatter('format-varcoda-mark', () => markup.varcoda.of()),
  signFormatter('format-segno-mark', () => markup.segno.of()),
  formatSegno,
  formatDalSegno,
  dalSegnoFormatter('format-dal-segno-text-brief', true),
  formatMetronome,
];
