import cssColors from 'color-name';
import { NIL, type Scm, T, as, isNumber, toArray, toNumber } from '../scheme/index.ts';
import type { Color } from './ink.ts';

export const BLACK: Color = [0, 0, 0, 1];
export const WHITE: Color = [1, 1, 1, 1];

/** The X11 colours that CSS lacks or defines otherwise. */
const X11_COLORS: Readonly<Record<string, string>> = {
  gray: 'bebebe',
  navyblue: '000080',
  lightslateblue: '8470ff',
  green: '00ff00',
  lightgoldenrod: 'eedd82',
  maroon: 'b03060',
  violetred: 'd02090',
  purple: 'a020f0',
};

/** The first of a colour's four numbered shades, where it is not the colour itself. */
const X11_FIRST_SHADES: Readonly<Record<string, string>> = {
  antiquewhite: 'ffefdb',
  slateblue: '836fff',
  royalblue: '4876ff',
  steelblue: '63b8ff',
  skyblue: '87ceff',
  lightskyblue: 'b0e2ff',
  slategray: 'c6e2ff',
  lightsteelblue: 'cae1ff',
  lightblue: 'bfefff',
  paleturquoise: 'bbffff',
  cadetblue: '98f5ff',
  turquoise: '00f5ff',
  darkslategray: '97ffff',
  darkseagreen: 'c1ffc1',
  seagreen: '54ff9f',
  palegreen: '9aff9a',
  olivedrab: 'c0ff3e',
  darkolivegreen: 'caff70',
  khaki: 'fff68f',
  lightgoldenrod: 'ffec8b',
  goldenrod: 'ffc125',
  darkgoldenrod: 'ffb90f',
  rosybrown: 'ffc1c1',
  indianred: 'ff6a6a',
  sienna: 'ff8247',
  burlywood: 'ffd39b',
  wheat: 'ffe7ba',
  tan: 'ffa54f',
  chocolate: 'ff7f24',
  firebrick: 'ff3030',
  brown: 'ff4040',
  salmon: 'ff8c69',
  darkorange: 'ff7f00',
  coral: 'ff7256',
  hotpink: 'ff6eb4',
  pink: 'ffb5c5',
  lightpink: 'ffaeb9',
  palevioletred: 'ff82ab',
  maroon: 'ff34b3',
  violetred: 'ff3e96',
  orchid: 'ff83fa',
  plum: 'ffbbff',
  mediumorchid: 'e066ff',
  darkorchid: 'bf3eff',
  purple: '9b30ff',
  mediumpurple: 'ab82ff',
  thistle: 'ffe1ff',
};

const X11_SHADE_BRIGHTNESS = [1, 0.932, 0.804, 0.548];

function own<Value>(table: Readonly<Record<string, Value>>, name: string): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** From three, four, six or eight hexadecimal digits. */
export function hexColor(digits: string | undefined): Color | undefined {
  if (!digits || !/^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/iu.test(digits)) return undefined;
  const full = digits.length > 4 ? digits : digits.replace(/./gu, '$&$&');
  const channel = (i: number): number => parseInt(full.slice(2 * i, 2 * i + 2) || 'ff', 16) / 255;
  return [channel(0), channel(1), channel(2), channel(3)];
}

/** A CSS colour name, or a code such as `#ff8000`. */
export function cssColor(text: string): Color | undefined {
  if (text.startsWith('#')) return hexColor(text.slice(1));
  const rgb = own<readonly number[]>(cssColors, text.toLowerCase());
  return rgb && [rgb[0] / 255, rgb[1] / 255, rgb[2] / 255, 1];
}

export function x11Color(name: string): Color | undefined {
  const match = /^([a-z]+)(\d*)$/u.exec(name.toLowerCase().replace(/ /gu, ''));
  if (!match) return undefined;
  const base = match[1].replace('grey', 'gray');
  const plain = hexColor(own(X11_COLORS, base)) ?? cssColor(base);
  if (match[2] === '') return plain;
  const number = Number(match[2]);
  if (base === 'gray') return number <= 100 ? dimmed(WHITE, number / 100) : undefined;
  const first = hexColor(own(X11_FIRST_SHADES, base)) ?? plain;
  const brightness = X11_SHADE_BRIGHTNESS[number - 1];
  return first && brightness ? dimmed(first, brightness) : undefined;
}

function dimmed([red, green, blue]: Color, brightness: number): Color {
  // X11 has 256 levels, and rounds a half down.
  const level = (channel: number): number => Math.ceil(channel * brightness * 255 - 0.5) / 255;
  return [level(red), level(green), level(blue), 1];
}

/** The colour that a Scheme value stands for: a CSS string, or a list of three or four numbers. */
export function toColor(value: Scm | undefined): Color | undefined {
  const name = as(T.string, value);
  if (name !== undefined) return cssColor(name);
  if (value === undefined || value === NIL) return undefined;
  const channels = toArray(value);
  if (channels.length < 3 || !channels.every(isNumber)) return undefined;
  const [red, green, blue, opacity = 1] = channels.map(toNumber);
  return [red, green, blue, opacity];
}

/** A colour as a Scheme list, which leaves out full opacity. */
export function colorToScheme(color: Color): Scm {
  return T.numbers.encode(color[3] === 1 ? color.slice(0, 3) : color);
}
