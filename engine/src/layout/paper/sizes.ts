import { once } from '../../base/index.ts';
import { UNITS } from './units.ts';

/** Width and height, in millimetres. */
export type PaperSize = readonly [width: number, height: number];

export const A4: PaperSize = [210, 297];

/** In a series each size is the one before cut in half, so one list of edges gives them all. */
const SERIES_EDGES: Readonly<Record<string, readonly number[]>> = {
  a: [1189, 841, 594, 420, 297, 210, 148, 105, 74, 52, 37, 26],
  b: [1414, 1000, 707, 500, 353, 250, 176, 125, 88, 62, 44, 31],
  c: [1297, 917, 648, 458, 324, 229, 162, 114, 81, 57, 40, 28],
  pa: [1120, 840, 560, 420, 280, 210, 140, 105, 70, 52, 35, 26],
};

const OTHER_METRIC_SIZES: Readonly<Record<string, PaperSize>> = {
  '2a0': [1189, 1682],
  '4a0': [1682, 2378],
  f4: [210, 330],
};

const SIZES_IN_INCHES: Readonly<Record<string, PaperSize>> = {
  '11x17': [11, 17],
  '17x11': [17, 11],
  'ansi a': [8.5, 11],
  'ansi b': [11, 17],
  'ansi c': [17, 22],
  'ansi d': [22, 34],
  'ansi e': [34, 44],
  antiquarian: [31, 53],
  'arch a': [9, 12],
  'arch b': [12, 18],
  'arch c': [18, 24],
  'arch d': [24, 36],
  'arch e': [36, 48],
  'arch e1': [30, 42],
  atlas: [26, 34],
  broadsheet: [18, 24],
  crown: [15, 20],
  demy: [17.5, 22.5],
  'double demy': [22.5, 35],
  elephant: [23, 28],
  'engineering f': [28, 40],
  executive: [7.25, 10.5],
  folio: [8.27, 13],
  foolscap: [8.27, 13],
  'government-legal': [8.5, 13],
  'government-letter': [8, 10.5],
  'half letter': [5.5, 8.5],
  imperial: [22, 30],
  'junior-legal': [5, 8],
  'large post': [16.5, 21],
  ledger: [17, 11],
  legal: [8.5, 14],
  letter: [8.5, 11],
  medium: [18, 23],
  monarch: [7.25, 10.5],
  octavo: [6.75, 10.5],
  'philippine-legal': [8.5, 13],
  post: [15.5, 19.5],
  'quad demy': [35, 45],
  quarto: [8, 10],
  royal: [20, 25],
  statement: [5.5, 8.5],
  'super-b': [13, 19],
  tabloid: [11, 17],
};

export const paperSizes: () => ReadonlyMap<string, PaperSize> = once(() => {
  const sizes = new Map(Object.entries(OTHER_METRIC_SIZES));
  for (const [series, edges] of Object.entries(SERIES_EDGES)) {
    edges.slice(1).forEach((width, i) => sizes.set(`${series}${i}`, [width, edges[i]]));
  }
  for (const [name, [width, height]] of Object.entries(SIZES_IN_INCHES)) {
    sizes.set(name, [width * UNITS.in, height * UNITS.in]);
  }
  return sizes;
});
