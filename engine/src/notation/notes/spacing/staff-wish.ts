import { RIGHT, X } from '../../../base/index.ts';
import type { Grob } from '../../../interpret/index.ts';
import { Spring, touchingDistance } from '../../../layout/index.ts';
import { Pair, T, as, lookup } from '../../../scheme/index.ts';
import { FIGURES } from './figures.ts';
import { correctionAfterBar } from './optical.ts';
import { barUpright, outermostSymbol } from './uprights.ts';
import { O, P } from './words.ts';

/** What a word of `space-alist` says of the white between a symbol and the next note. */
interface SpaceKind {
  /** Whether its amount takes in the width of the symbol. */
  readonly includesSymbol: boolean;
  /** The share of the white that neither shrinks nor stretches. */
  readonly firm: number;
  /** Whether the rest stretches. It can always shrink. */
  readonly stretches: boolean;
}

const EXTRA_SPACE: SpaceKind = { includesSymbol: false, firm: 0, stretches: true };

/** As the Internals Reference defines them, under `break-aligned-interface`. */
const SPACE_KINDS: ReadonlyMap<string | undefined, SpaceKind> = new Map([
  ['extra-space', EXTRA_SPACE],
  ['shrink-space', { includesSymbol: false, firm: 0, stretches: false }],
  ['semi-fixed-space', { includesSymbol: false, firm: 0.5, stretches: true }],
  ['semi-shrink-space', { includesSymbol: false, firm: 0.5, stretches: false }],
  ['fixed-space', { includesSymbol: false, firm: 1, stretches: false }],
  ['minimum-space', { includesSymbol: true, firm: 0, stretches: true }],
  ['minimum-fixed-space', { includesSymbol: true, firm: 1, stretches: false }],
]);

/** After a symbol that names no space, in staff spaces. */
const UNSTATED_SPACE = 1;
const NO_WISH = new Spring(1, 1, 1, 1);

function statedSpace(symbol: Grob, isMidLine: boolean): { kind: SpaceKind; amount: number } {
  const spaces = symbol.get(P.spaceAlist);
  const entry =
    (isMidLine ? lookup(spaces, 'next-note') : undefined) ?? lookup(spaces, 'first-note');
  const { car, cdr } = entry instanceof Pair ? entry : new Pair(false, false);
  return {
    kind: SPACE_KINDS.get(as(T.symbol, car)) ?? EXTRA_SPACE,
    amount: as(T.number, cdr) ?? UNSTATED_SPACE,
  };
}

/**
 * One staff's spring from its clef, signature or bar line to the notes that follow: a firm length,
 * and then a soft one. The firm one holds the symbol, the firm share of its white, and the optical
 * correction. Where that would not clear an accidental or the like, it grows at the soft one's cost.
 */
export function staffWish(wish: Grob, right: Grob, extra: number): Spring {
  const { column } = wish;
  const symbol = column && outermostSymbol(wish, column, RIGHT);
  if (!column || !symbol) return NO_WISH;
  const { kind, amount } = statedSpace(symbol, column.breakStatus === 0);
  const ink = symbol.extent(column, X);
  const white = kind.includesSymbol ? Math.max(0, amount - ink.length) : amount;
  // A staff with nothing in the next column has no say in the room for its stems.
  // The copy of a wish that opens a line has no link to notes, so the whole one is asked.
  const hasSay = (wish.original ?? wish).list(O.rightItems).includes(right);
  const bar = hasSay ? barUpright(symbol) : undefined;
  const firm = ink.hi + kind.firm * white + (bar ? correctionAfterBar(wish, bar, right) : 0);
  const soft = (1 - kind.firm) * white;

  const touching = Math.max(0, touchingDistance(column, right));
  const growth = Math.max(0, touching + FIGURES.symbolClearance - firm);
  const shrink = Math.max(0, soft + extra - growth);
  const stretch = kind.stretches ? Math.max(0, soft) : 0;
  return new Spring(firm + growth + shrink, touching, stretch, shrink);
}
