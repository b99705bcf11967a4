import { C, type Notation, assign, contextType } from '../../interpret/index.ts';
import { markupType, momentType } from '../../music/index.ts';
import { type Primitive, T, primitive } from '../../scheme/index.ts';
import { BAR_NUMBER_ENGRAVERS } from './engravers.ts';
import { BarNumber, CenteredBarNumber, CenteredBarNumberLineSpanner } from './grobs.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz';

function visibility(
  name: string,
  isVisible: (bar: number, isMidBar: boolean) => boolean,
): Primitive {
  return primitive(name, [T.integer, momentType], T.boolean, (_cx, bar, position) =>
    isVisible(bar, position.main.sign > 0),
  );
}

function everyNth(period: number, remainder: number): Primitive {
  return visibility('bar-number-visible?', (bar) => bar > 0 && bar % period === remainder);
}

const usualVisibility = visibility(
  'first-bar-number-invisible-and-no-parenthesized-bar-numbers',
  (bar, isMidBar) => bar > 1 && !isMidBar,
);

/** a to z, then aa, ab and so on; nothing for a negative index. */
function letters(index: number): string {
  return index < 0
    ? ''
    : letters(Math.floor(index / LETTERS.length) - 1) + LETTERS[index % LETTERS.length];
}

const formatBarNumber = primitive(
  'robust-bar-number-function',
  [T.integer, momentType, T.integer, contextType],
  markupType,
  (_cx, bar, position, alternative, _context) => {
    const text = `${bar}${letters(alternative)}`;
    return position.main.sign > 0 ? `(${text})` : text;
  },
);

export const BAR_NUMBERS: Notation = {
  name: 'bar-numbers',
  grobs: [BarNumber, CenteredBarNumber, CenteredBarNumberLineSpanner],
  engravers: BAR_NUMBER_ENGRAVERS,
  definitions: [
    usualVisibility,
    formatBarNumber,
    visibility('all-bar-numbers-visible', () => true),
    visibility('first-bar-number-invisible', (bar) => bar > 1),
    visibility(
      'first-bar-number-invisible-save-broken-bars',
      (bar, isMidBar) => bar > 1 || isMidBar,
    ),
    primitive('every-nth-bar-number-visible', [T.integer], T.procedure, (_cx, period) =>
      everyNth(period, 0),
    ),
    primitive(
      'modulo-bar-number-visible',
      [T.integer, T.integer],
      T.procedure,
      (_cx, period, remainder) => everyNth(period, remainder),
    ),
    primitive('set-bar-number-visibility', [T.integer], T.procedure, (_cx, period) =>
      primitive('set-bar-number-visibility', [contextType], T.void, (_inner, context) => {
        const remainder = (context.get(C.currentBarNumber) ?? 0) % period;
        context.set(C.barNumberVisibility, everyNth(period, remainder));
      }),
    ),
  ],
  contexts: () => [
    {
      name: 'Score',
      operations: [
        assign(C.barNumberVisibility, usualVisibility),
        assign(C.barNumberFormatter, formatBarNumber),
        assign(C.centerBarNumbers, false),
      ],
    },
  ],
};
