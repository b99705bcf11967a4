import { type Color, toColor } from '../../../drawing/index.ts';
import { type Markup, isMarkup } from '../../../music/index.ts';
import { type Scm, Sym, T, as, list, listFrom, sym, toArray } from '../../../scheme/index.ts';

export interface Dot {
  readonly string: number;
  readonly fret: number;
  readonly finger: Markup | undefined;
  readonly color: Color | undefined;
  readonly isInverted: boolean;
  readonly isParenthesized: boolean;
  /** Whether its parentheses have the colour of the diagram's dots, and not its own. */
  readonly hasPlainParentheses: boolean;
}

export interface Barre {
  readonly from: number;
  readonly to: number;
  readonly fret: number;
}

/** What a diagram shows. */
export interface Markings {
  readonly dots: Dot[];
  readonly barres: Barre[];
  /** The strings that no finger stops. */
  readonly unstopped: { readonly string: number; readonly isMuted: boolean }[];
  capo: number;
}

export function marking(kind: string, ...values: Scm[]): Scm {
  return list(sym(kind), ...values);
}

function dotOf(string: number, fret: number, options: readonly Scm[]): Dot {
  const words = options.flatMap((option) => (option instanceof Sym ? option.name : []));
  const [first] = options;
  const finger = isMarkup(first) ? first : as(T.number, first)?.toString();
  const colors = options.slice(finger === undefined ? 0 : 1).map((option) => {
    return toColor(option instanceof Sym ? option.name : option);
  });
  return {
    string,
    fret,
    finger,
    color: colors.find((color) => color !== undefined),
    isInverted: words.includes('inverted'),
    isParenthesized: words.includes('parenthesized'),
    hasPlainParentheses: words.includes('default-paren-color'),
  };
}

/** Reads a list such as `((mute 6) (place-fret 5 3 2))`. */
export function readMarkings(entries: Scm, reject: (entry: Scm) => void): Markings {
  const markings: Markings = { dots: [], barres: [], unstopped: [], capo: 0 };
  for (const entry of toArray(entries)) {
    const [head, ...rest] = toArray(entry);
    const kind = as(T.symbol, head);
    const [a, b, c] = rest.map((value) => as(T.number, value));
    if (a === undefined) reject(entry);
    else if (kind === 'capo') markings.capo = a;
    else if (kind === 'mute' || kind === 'open') {
      markings.unstopped.push({ string: a, isMuted: kind === 'mute' });
    } else if (kind === 'place-fret' && b !== undefined) {
      markings.dots.push(dotOf(a, b, rest.slice(2)));
    } else if (kind === 'barre' && b !== undefined && c !== undefined) {
      markings.barres.push({ from: a, to: b, fret: c });
    } else reject(entry);
  }
  return markings;
}

/** The same shape, some frets further up the neck. */
export function shiftedMarkings(entries: Scm, frets: number): Scm {
  const places: Readonly<Record<string, number>> = { 'place-fret': 2, barre: 3, capo: 1 };
  const shifted = toArray(entries).map((entry) => {
    const parts = toArray(entry);
    const place = places[as(T.symbol, parts[0]) ?? ''];
    const fret = as(T.number, parts[place]);
    return fret === undefined
      ? entry
      : listFrom(parts.map((each, i) => (i === place ? fret + frets : each)));
  });
  return listFrom(shifted);
}
