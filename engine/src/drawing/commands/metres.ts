import { CENTER, DOWN, LEFT, RIGHT, Rational, UP, X, Y } from '../../base/index.ts';
import { Duration } from '../../music/index.ts';
import {
  Pair,
  type Scm,
  T,
  isExact,
  isList,
  isNumber,
  printValue,
  sym,
  toArray,
} from '../../scheme/index.ts';
import { markupCommand } from '../markup/command.ts';
import type { MarkupStyle } from '../markup/style.ts';
import { lineStencil } from '../shapes.ts';
import { stackLine } from '../stack.ts';
import type { Stencil } from '../stencil.ts';
import { noteByNumber } from './durations.ts';
import { number } from './fonts.ts';

/** In steps of font size: two such figures are as tall as one of a time signature. */
const HALF_HEIGHT = -5.5;
/** Figures above this size cannot stand one over the other within a numerator. */
const TALLEST_STACKED = -3;
/** The height of a figure, and the run of a fraction's stroke over it, in staff spaces. */
const FIGURE_HEIGHT = 2;
const STROKE_RUN = 0.9;
const STROKE_THICKNESS = 2;
const LONGEST_LOG = -3;
const SHORTEST_LOG = 10;
const MOST_DOTS = 4;

function figures(style: MarkupStyle, text: string | number): Stencil {
  return number.draw(style, `${text}`);
}

function over(above: Stencil, below: Stencil): Stencil {
  return above.aligned(X, CENTER).beside(Y, DOWN, below.aligned(X, CENTER)).aligned(X, LEFT);
}

/** A fraction that stands on the baseline, as a figure does. */
function nestedFraction(style: MarkupStyle, { num, den }: Rational): Stencil {
  const size = style.number('nested-fraction-relative-font-size', HALF_HEIGHT);
  const small = style.with({ 'font-size': style.number('font-size', 0) + size });
  const [above, below] = [num, den].map((each) => figures(small, each));
  const isLevel = style.get('nested-fraction-orientation', T.symbol) === 'horizontal';
  if (!isLevel && size <= TALLEST_STACKED) return over(above, below).aligned(Y, DOWN);
  const top = { x: STROKE_RUN * style.magnification, y: FIGURE_HEIGHT * style.magnification };
  const stroke = lineStencil({ x: 0, y: 0 }, top, style.lineThickness(STROKE_THICKNESS));
  return stackLine([above.aligned(Y, UP).moved(0, top.y), stroke, below], 0);
}

function numeral(style: MarkupStyle, value: Scm): Stencil {
  if (!(value instanceof Rational) || value.sign < 0) return figures(style, printValue(value));
  const whole = style.lookup('nested-fraction-mixed') === false ? 0 : value.floor();
  const part = nestedFraction(style, value.minus(Rational.of(whole)));
  return whole > 0 ? figures(style, whole).beside(X, RIGHT, part) : part;
}

/** The note, perhaps dotted, of which that many make a whole one. */
function noteOf(unit: Scm): Duration | undefined {
  if (!isNumber(unit) || !isExact(unit)) return undefined;
  const length = Rational.ONE.over(T.rational.decode(unit));
  const log = -Math.floor(Math.log2(length.toNumber()));
  if (!(log >= LONGEST_LOG && log <= SHORTEST_LOG)) return undefined;
  const notes = Array.from({ length: MOST_DOTS + 1 }, (_, dots) => new Duration(log, dots));
  return notes.find((note) => note.length.main.equals(length));
}

/** The numerator stands over the head; dots and flags stick out. */
function overNote(style: MarkupStyle, above: Stencil, { log, dots }: Duration): Stencil {
  const noteStyle = style.with({
    style: sym(style.get('note-head-style', T.symbol) ?? 'default'),
    'flag-style': sym(style.get('note-flag-style', T.symbol) ?? 'default'),
    'dots-direction': style.number('note-dots-direction', CENTER),
  });
  const head = noteByNumber.draw(noteStyle, Math.min(log, 2), 0, DOWN);
  const y = (style.number('note-staff-position', -2) * style.magnification) / 2;
  const note = noteByNumber.draw(noteStyle, log, dots, DOWN).moved(-head.x.center, y);
  return above.aligned(X, CENTER).plus(note).aligned(X, LEFT);
}

function sumOf(style: MarkupStyle, terms: readonly Stencil[], plus: Stencil): Stencil {
  const signs = terms.flatMap((term, i) => (i > 0 ? [plus, term] : [term]));
  return stackLine(signs, style.number('word-space', 0));
}

/** Numerators and then a denominator, or a single number. */
function fraction(style: MarkupStyle, numbers: readonly Scm[]): Stencil {
  const unit = numbers.length > 1 ? numbers.at(-1) : undefined;
  const counts = unit === undefined ? numbers : numbers.slice(0, -1);
  const numerals = counts.map((count) => numeral(style, count));
  const above = sumOf(style, numerals, figures(style, '+'));
  const manner = style.get('denominator-style', T.symbol);
  if (unit === undefined || manner === 'none') return above.aligned(Y, CENTER);
  const note = manner === 'note' && noteOf(unit);
  return note ? overNote(style, above, note) : over(above, numeral(style, unit));
}

/** The numbers of `3`, `(3 . 8)`, `(3 2 8)` or `((3 2) . 8)`. */
function numbersOf(term: Scm): Scm[] {
  if (!(term instanceof Pair)) return [term];
  return isList(term) ? toArray(term) : [...numbersOf(term.car), term.cdr];
}

export const compoundMeter = markupCommand(
  'compound-meter',
  'A time signature of numbers, which may be a sum of fractions.',
  [T.numberOrPair],
  (style, meter) => {
    const isSum = isList(meter) && !toArray(meter).every(isNumber);
    const terms = (isSum ? toArray(meter) : [meter]).map((term) =>
      fraction(style, numbersOf(term)),
    );
    return sumOf(style, terms, figures(style, '+').aligned(Y, CENTER));
  },
);
