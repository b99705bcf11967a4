import {
  type Definition,
  Primitive,
  Sym,
  T,
  decodeArguments,
  define,
  inexact,
  listFrom,
  optional,
  primitive,
  unionType,
} from '../scheme/index.ts';
import { BLACK, colorToScheme, cssColor, hexColor, x11Color } from './color.ts';
import type { Color } from './ink.ts';

const NAMED_COLORS: Readonly<Record<string, readonly number[]>> = {
  black: [0, 0, 0],
  white: [1, 1, 1],
  red: [1, 0, 0],
  green: [0, 1, 0],
  blue: [0, 0, 1],
  cyan: [0, 1, 1],
  magenta: [1, 0, 1],
  yellow: [1, 1, 0],
  grey: [0.5, 0.5, 0.5],
  darkred: [0.5, 0, 0],
  darkgreen: [0, 0.5, 0],
  darkblue: [0, 0, 0.5],
  darkcyan: [0, 0.5, 0.5],
  darkmagenta: [0.5, 0, 0.5],
  darkyellow: [0.5, 0.5, 0],
};

/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
const UNIVERSAL_COLORS: Readonly<Record<string, string>> = {
  black: '000000',
  orange: 'e69f00',
  skyblue: '50b4e9',
  bluegreen: '009e73',
  yellow: 'f0e442',
  blue: '0072b2',
  vermillion: 'd55e00',
  redpurple: 'cc79a7',
};

const colorNameType = unionType('string-or-symbol?', 'string or symbol', T.string, T.symbol);

function palette(name: string, find: (color: string) => Color | undefined): Definition {
  return primitive(name, [colorNameType], T.any, (cx, color) => {
    const text = color instanceof Sym ? color.name : String(color);
    const found = find(text);
    if (!found) cx.diagnostics.advise(`unknown color \`${text}'; using black`, cx.location);
    return colorToScheme(found ?? BLACK);
  });
}

export const COLOR_DEFINITIONS: readonly Definition[] = [
  ...Object.entries(NAMED_COLORS).map(([name, rgb]) =>
    define(name, () => listFrom(rgb.map(inexact))),
  ),
  palette('x11-color', x11Color),
  palette('css-color', cssColor),
  palette('universal-color', (name) => hexColor(UNIVERSAL_COLORS[name])),
  new Primitive('rgb-color', (_cx, args) => {
    decodeArguments('rgb-color', [T.number, T.number, T.number, optional(T.number)], args);
    return listFrom(args);
  }),
];
