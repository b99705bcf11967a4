import { Rational } from '../../base/index.ts';
import { type Key, M, Music, MusicFunction, isMarkup } from '../../music/index.ts';
import { type Scm, T } from '../../scheme/index.ts';
import type { Token, TokenKind } from '../scanning/token.ts';
import { readCall } from './calls.ts';
import { readFullMarkup } from './markup.ts';
import type { Parser } from './parser.ts';

const SEMITONES: Partial<Record<TokenKind, number>> = { '-': -1, '!': 0, '+': 1 };

const MODIFIERS: Partial<Record<TokenKind, Key<boolean>>> = {
  '\\+': M.augmented,
  '\\!': M.noContinuation,
  '/': M.diminished,
  '\\\\': M.augmentedSlash,
  ']': M.bracketStop,
};

/** Whether a `[` after a figure holds its alteration, and does not open a group of figures. */
function isAtAlterationBracket(p: Parser): boolean {
  const { kind, file, end } = p.next;
  return kind === '[' && /^\s*[-+!]/.test(file.text.slice(end, end + 20));
}

function readAlteration(p: Parser, figure: Music): void {
  for (let by = SEMITONES[p.next.kind]; by !== undefined; by = SEMITONES[p.next.kind]) {
    p.take();
    const before = by === 0 ? undefined : figure.get(M.alteration);
    figure.set(M.alteration, (before ?? Rational.ZERO).plus(Rational.of(by, 2)));
  }
}

function readSymbol(p: Parser): Scm {
  const token = p.next;
  switch (token.kind) {
    case 'integer':
      return p.take().value;
    case 'string':
    case 'word':
      return p.take().text;
    case '\\markup':
      return readFullMarkup(p);
    case 'value':
    case 'scheme':
      return token.value instanceof MusicFunction ? readCall(p) : p.takeValue();
    default:
      return p.unexpected("a figure or `>'");
  }
}

/** One figure, with its signs. */
export function readFigure(p: Parser): Music {
  const first = p.next;
  const figure = new Music('BassFigureEvent');
  if (p.accept('[')) figure.set(M.bracketStart, true);
  if (!p.accept('_')) {
    const symbol = readSymbol(p);
    if (symbol instanceof Music) return symbol;
    if (isMarkup(symbol)) figure.set(M.text, symbol);
    else if (T.integer.test(symbol)) figure.set(M.figure, T.integer.decode(symbol));
    else p.error('bass number expected', p.since(first));
  }
  for (;;) {
    const modifier = MODIFIERS[p.next.kind];
    if (modifier && p.accept(p.next.kind)) figure.set(modifier, true);
    else if (p.next.kind in SEMITONES) readAlteration(p, figure);
    else if (isAtAlterationBracket(p)) {
      p.take();
      readAlteration(p, figure.set(M.alterationBracket, true));
      p.expect(']');
    } else return figure.at(p.since(first));
  }
}

/** The figures of `<6 4+>`, after its opening sign. */
export function readFigures(p: Parser, opener: Token): Music[] {
  const figures: Music[] = [];
  p.items(opener, () => void figures.push(readFigure(p)));
  return figures;
}
