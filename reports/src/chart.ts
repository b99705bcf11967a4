// Charts as SVG, for pages that run no script. Lines are labelled at their ends, so need no legend.
import { escapeMarkup } from './markup.ts';

/** In pixels. */
const FRAME = { width: 580, height: 360, left: 78, right: 150, top: 14, bottom: 48 };
const LABEL_HEIGHT = 15;
const MOST_TICKS = 7;
/** Beyond this many points, dots would hide the line. */
const MOST_DOTS = 60;

/** They differ from each other on both a light and a dark ground. */
const COLOURS = [
  '#2f6fed',
  '#e07b00',
  '#12a064',
  '#e0342f',
  '#a24bea',
  '#00a3bf',
  '#e0489c',
  '#8c9a00',
  '#a8683a',
  '#6d7f99',
  '#c9a400',
  '#008573',
  '#8f83f5',
];

export interface Axis {
  label: string;
  isLogarithmic?: boolean;
  /** Values that the axis must reach, so that two charts can share it. */
  including?: readonly number[];
  /** By default, round values. */
  ticks?: readonly number[];
  format?(value: number): string;
}

export interface Series {
  name: string;
  points: readonly (readonly [number, number])[];
  colour?: string;
  isDashed?: boolean;
}

export interface LineChart {
  title: string;
  x: Axis;
  y: Axis;
  series: readonly Series[];
  width?: number;
}

export interface Scale {
  ticks: readonly number[];
  at(value: number): number;
}

export function colourOf(index: number): string {
  return COLOURS[index % COLOURS.length];
}

function roundTicks(least: number, most: number, isLogarithmic: boolean): number[] {
  const run = (from: number, to: number): number[] =>
    Array.from(
      { length: Math.max(1, Math.ceil(to) - Math.floor(from)) + 1 },
      (_, at) => Math.floor(from) + at,
    );
  if (isLogarithmic) return run(Math.log10(least), Math.log10(most)).map((power) => 10 ** power);
  const rough = (most - least || Math.abs(most) || 1) / (MOST_TICKS - 1);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10);
  return run(least / step, most / step).map((count) => Number((count * step).toPrecision(12)));
}

export function scaleOf(axis: Axis, values: readonly number[], from: number, to: number): Scale {
  const { isLogarithmic = false, including = [] } = axis;
  const all = [...values, ...including, ...(axis.ticks ?? [])]
    .filter((value) => Number.isFinite(value) && (!isLogarithmic || value > 0))
    .toSorted((a, b) => a - b);
  const [least = 1, most = 1] = [all[0], all.at(-1)];
  const ticks = axis.ticks ?? roundTicks(least, most, isLogarithmic);
  const warp = (value: number): number => (isLogarithmic ? Math.log(value) : value);
  const [low, high] = [Math.min(least, ...ticks), Math.max(most, ...ticks)];
  const share = (value: number): number =>
    high > low ? (warp(Math.max(value, low)) - warp(low)) / (warp(high) - warp(low)) : 0.5;
  return { ticks, at: (value) => Math.round(10 * (from + (to - from) * share(value))) / 10 };
}

export function svgText(x: number, y: number, text: string, attributes: string = ''): string {
  return `<text x="${x}" y="${y}" ${attributes}>${escapeMarkup(text)}</text>`;
}

export function figure(title: string, width: number, height: number, parts: string[]): string {
  const name = escapeMarkup(title);
  const svg = `<svg viewBox="0 0 ${width} ${height}" width="${width}" role="img" aria-label="${name}">`;
  return `<figure><figcaption>${name}</figcaption>${svg}${parts.join('')}</svg></figure>`;
}

function titleOf({ label, isLogarithmic }: Axis): string {
  return isLogarithmic ? `${label} (logarithmic)` : label;
}

function tickText({ format }: Axis, value: number): string {
  return format?.(value) ?? value.toLocaleString('en');
}

/** Each as near its wish as it can be, in the same order, and no lower than `bottom`. */
function spreadOut(wishes: readonly number[], bottom: number): number[] {
  const order = [...wishes.keys()].toSorted((a, b) => wishes[a] - wishes[b]);
  const places = [...wishes];
  let edge = -Infinity;
  for (const index of order) edge = places[index] = Math.max(places[index], edge + LABEL_HEIGHT);
  edge = bottom + LABEL_HEIGHT;
  for (const index of order.toReversed())
    edge = places[index] = Math.min(places[index], edge - LABEL_HEIGHT);
  return places;
}

export function lineChart(chart: LineChart): string {
  const { width = FRAME.width } = chart;
  const { height, left, top } = FRAME;
  const [right, bottom] = [width - FRAME.right, height - FRAME.bottom];
  const series = chart.series.filter(({ points }) => points.length > 0);
  const all = series.flatMap(({ points }) => points);
  const x = scaleOf(
    chart.x,
    all.map(([value]) => value),
    left,
    right,
  );
  const y = scaleOf(
    chart.y,
    all.map(([, value]) => value),
    bottom,
    top,
  );
  const axes = [
    ...y.ticks.map(
      (tick) =>
        `<path class="rule" d="M${left} ${y.at(tick)}H${right}"/>` +
        svgText(left - 8, y.at(tick) + 4, tickText(chart.y, tick), 'text-anchor="end"'),
    ),
    ...x.ticks.map(
      (tick) =>
        `<path class="rule" d="M${x.at(tick)} ${top}V${bottom}"/>` +
        svgText(x.at(tick), bottom + 18, tickText(chart.x, tick), 'text-anchor="middle"'),
    ),
    svgText((left + right) / 2, height - 8, titleOf(chart.x), 'text-anchor="middle"'),
    svgText(
      -(top + bottom) / 2,
      13,
      titleOf(chart.y),
      'text-anchor="middle" transform="rotate(-90)"',
    ),
  ];
  const paths = series.map(({ points }) => points.map((point) => [x.at(point[0]), y.at(point[1])]));
  const labels = spreadOut(
    paths.map((path) => path[path.length - 1][1]),
    bottom,
  );
  const lines = series.map(({ name, colour: own, isDashed }, index) => {
    const [path, colour] = [paths[index], own ?? colourOf(index)];
    const dots =
      path.length > MOST_DOTS
        ? []
        : path.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="3"/>`);
    return [
      `<g fill="${colour}" stroke="${colour}">`,
      `<polyline points="${path.join(' ')}" fill="none" stroke-width="2"${isDashed ? ' stroke-dasharray="5 3"' : ''}/>`,
      `<path d="M${path.at(-1)}L${right + 16} ${labels[index]}" stroke-dasharray="1 2"/>`,
      ...dots,
      svgText(right + 20, labels[index] + 4, name, `class="series" style="fill:${colour}"`),
      '</g>',
    ].join('');
  });
  return figure(chart.title, width, height, [...axes, ...lines]);
}
