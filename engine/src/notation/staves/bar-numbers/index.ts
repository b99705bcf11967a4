import { byDialect } from '../../../base/index.ts';
import { type Notation, assign, contextType } from '../../../interpret/index.ts';
import { markupType, momentType } from '../../../music/index.ts';
import { type Primitive, T, primitive } from '../../../scheme/index.ts';
import { BAR_NUMBER_ENGRAVERS } from './engravers.ts';
import { BarNumber, CenteredBarNumber, CenteredBarNumberLineSpanner } from './grobs.ts';
import { C, WORDS } from './words.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

/** `place` is zero at the start of a bar, and negative in an upbeat. */
function visibility(name: string, isVisible: (bar: number, place: number) => boolean): Primitive {
  return primitive(name, [T.integer, momentType], T.boolean, (_cx, bar, position) =>
    isVisible(bar, position.main.sign),
  );
}

/** Counted from a remainder, the numbers leave out the first bar. */
function everyNth(period: number, remainder: number): Primitive {
  return visibility('bar-number-visible?', (bar) => bar > 1 && bar % period === remainder);
}

const usualVisibility = visibility(
  'first-bar-number-invisible-and-no-parenthesized-bar-numbers',
  (bar, place) => bar > 1 && place === 0,
);

/** a to z, then aa, ab and so on; nothing for a negative index. */
export function letters(index: number): string {
  return index < 0
    ? ''
    : letters(Math.floor(index / LETTERS.length) - 1) + LETTERS[index % LETTERS.length];
}

/** Whether a number after a cadenza or grace notes that open its bar is in parentheses too. */
const asksForBarStart = byDialect({ '2.24': false, '2.26': true });

const usualFormat = primitive(
  'robust-bar-number-function',
  [T.integer, momentType, T.integer, contextType],
  markupType,
  (cx, bar, position, alternative, context) => {
    const text = `${bar}${letters(alternative)}`;
    const isStart =
      position.main.isZero && (!asksForBarStart(cx) || context.get(C.measureStartNow));
    return isStart ? text : `(${text})`;
  },
);

export { alternativeIndex } from './engravers.ts';

export const BAR_NUMBERS: Notation = {
  name: 'bar-numbers',
  words: WORDS,
  grobs: [BarNumber, CenteredBarNumber, CenteredBarNumberLineSpanner],
  engravers: BAR_NUMBER_ENGRAVERS,
  definitions: [
    usualVisibility,
    usualFormat,
    visibility('all-bar-numbers-visible', () => true),
    visibility('first-bar-number-invisible', (bar) => bar > 1),
    visibility('first-bar-number-invisible-save-broken-bars', (bar, place) => bar > 1 || place > 0),
    primitive('every-nth-bar-number-visible', [T.integer], T.procedure, (_cx, period) =>
      visibility('bar-number-visible?', (bar) => bar % period === 0),
    ),
    primitive(
      'modulo-bar-number-visible',
      [T.integer, T.integer],
      T.procedure,
      (_cx, period, remainder) => everyNth(period, remainder),
    ),
    primitive('set-bar-number-visibility', [T.integer], T.procedure, (_cx, period) =>
      primitive('set-bar-number-visibility', [contextType], T.void, (_inner, context) => {
        const remainder = context.number(C.currentBarNumber) % period;
        context.set(C.barNumberVisibility, everyNth(period, remainder));
      }),
    ),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.barNumberVisibility, usualVisibility),
        assign(C.barNumberFormatter, usualFormat),
        assign(C.centerBarNumbers, false),
      ],
    },
  ],
};
