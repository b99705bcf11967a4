import type { BenchPoint, Measurement, SetLine, StageVerdict } from './bench-result.ts';
import { describeRatio, inPipelineOrder, pointName, PROCESS } from './bench-verdict.ts';
import { colourOf, figure, lineChart, scaleOf, type Series, svgText } from './chart.ts';
import { formatDuration } from './wording.ts';

export type Side = 'own' | 'other';
/** The sides that were measured, the old one first, each with its name. */
export type Sides = readonly (readonly [Side, string])[];

const SIDE_COLOURS = { other: '#8a94a3', own: colourOf(0) };
const VERDICT_COLOURS: Partial<Record<StageVerdict['verdict'], string>> = {
  slower: 'var(--red)',
  faster: 'var(--green)',
};
/** In pixels: where the columns of the chart of stages start and end, and the height of a row. */
const STAGES = { bars: [130, 480], ratios: [600, 900], width: 1160, row: 30, head: 26 };
const RATIO_TICKS = [0.25, 0.5, 1, 2, 4];
const WIDE = 1160;
/** A line that cannot fit has a force of thousands, which would flatten all the others. */
const MOST_FORCE = 5;

function timesOf({ total, stages }: Measurement): Map<string, number> {
  const all = Object.entries({ [PROCESS]: total, ...stages });
  return new Map(all.map(([stage, { median }]) => [stage, median]));
}

/** One chart to a side, on the same axes, so that linear growth is the same slope everywhere. */
export function growthCharts(
  points: readonly BenchPoint[],
  sides: Sides,
  stages: string[],
): string {
  const bySide = sides.map(([side]) =>
    points
      .flatMap(({ bars, [side]: measured }) =>
        bars && measured ? [{ bars, times: timesOf(measured) }] : [],
      )
      .toSorted((a, b) => a.bars - b.bars),
  );
  if (bySide[0].length < 2) return '';
  const including = bySide
    .flat()
    .flatMap(({ times }) => [...times.values()].filter((ms) => ms >= 1));
  const charts = bySide.map((measured, at) =>
    lineChart({
      title: `${points[0].kind}: ${sides[at][1]}`,
      x: { label: 'bars', isLogarithmic: true, ticks: measured.map(({ bars }) => bars) },
      y: { label: 'time', isLogarithmic: true, including, format: formatDuration },
      series: stages.map((name, index) => ({
        name,
        colour: name === PROCESS ? 'var(--ink)' : colourOf(index - 1),
        points: measured.flatMap(({ bars, times }) => {
          const ms = times.get(name);
          return ms ? [[bars, ms] as const] : [];
        }),
      })),
    }),
  );
  return `<div>${charts.join('')}</div>`;
}

function ratioColumn(verdicts: readonly StageVerdict[], bottom: number): string[] {
  const [left, right] = STAGES.ratios;
  const scale = scaleOf({ label: '', isLogarithmic: true, ticks: RATIO_TICKS }, [], left, right);
  const at = (ratio: number): number => Math.min(right, scale.at(ratio));
  const axis = RATIO_TICKS.map(
    (tick) =>
      `<path class="rule" d="M${at(tick)} ${STAGES.head}V${bottom}" stroke-width="${tick === 1 ? 3 : 1}"/>` +
      svgText(at(tick), bottom + 16, `×${tick}`, 'text-anchor="middle"'),
  );
  const rows = verdicts.map(({ ratio, verdict }, index) => {
    const y = STAGES.head + (index + 0.5) * STAGES.row;
    const colour = VERDICT_COLOURS[verdict] ?? 'var(--quiet)';
    const [low, high] = (ratio.interval ?? [ratio.value, ratio.value]).map(at);
    return (
      `<path d="M${low} ${y}H${high}" style="stroke:${colour}" stroke-width="2"/>` +
      `<circle cx="${at(ratio.value)}" cy="${y}" r="4" style="fill:${colour}"/>` +
      svgText(right + 16, y + 4, `${verdict} ${describeRatio(ratio)}`, `style="fill:${colour}"`)
    );
  });
  return [svgText(left, 14, 'new over old, with its interval (logarithmic)'), ...axis, ...rows];
}

/** Each stage's time on each side, in the pipeline's order, and beside it the verdict. */
export function stageChart(point: BenchPoint, sides: Sides): string {
  const { own, verdicts } = point;
  if (!own) return '';
  const times = timesOf(own);
  const rows = verdicts
    ? verdicts.map(({ stage, old, new: next }) => ({ stage, values: [old, next] }))
    : inPipelineOrder(times.keys()).map((stage) => ({ stage, values: [times.get(stage) ?? 0] }));
  const [left, right] = STAGES.bars;
  const longest = Math.max(...rows.flatMap(({ values }) => values));
  const thickness = (STAGES.row - 6) / sides.length;
  const legend = sides.map(([side, name], at) =>
    svgText(left + at * 230, 14, `■ ${name}`, `class="series" style="fill:${SIDE_COLOURS[side]}"`),
  );
  const bars = rows.flatMap(({ stage, values }, index) => {
    const top = STAGES.head + index * STAGES.row + 3;
    return [
      svgText(
        left - 8,
        top + STAGES.row / 2 + 1,
        stage,
        'text-anchor="end" style="fill:var(--ink)"',
      ),
      ...values.map((ms, at) => {
        const [y, width] = [
          top + at * thickness,
          Math.max(1, Math.round(((right - left) * ms) / longest)),
        ];
        return (
          `<rect x="${left}" y="${y}" width="${width}" height="${thickness - 1}" fill="${SIDE_COLOURS[sides[at][0]]}"/>` +
          svgText(
            left + width + 5,
            y + thickness / 2 + 4,
            formatDuration(ms),
            'style="font-size:11px"',
          )
        );
      }),
    ];
  });
  const bottom = STAGES.head + rows.length * STAGES.row;
  const width = verdicts ? STAGES.width : STAGES.ratios[0] - 20;
  return figure(`${pointName(point)}: time by stage`, width, bottom + 22, [
    ...legend,
    ...bars,
    ...(verdicts ? ratioColumn(verdicts, bottom) : []),
  ]);
}

/** Each line's first bar, counted on through a book's scores; without bars, its number. */
function startsOf(lines: readonly SetLine[], hasBars: boolean): number[] {
  let before = 0;
  return lines.map(({ bar = 0 }, index) => {
    const last = lines[index - 1]?.bar ?? -Infinity;
    if (bar < last || (bar === last && bar <= 1)) before += last + 1;
    return hasBars ? before + bar : index + 1;
  });
}

function breakChart(title: string, rows: { side: Side; name: string; starts: number[] }[]): string {
  const [left, right] = [78, WIDE - 150];
  const x = scaleOf(
    { label: 'bar' },
    rows.flatMap(({ starts }) => starts),
    left,
    right,
  );
  const sets = rows.map(({ starts }) => new Set(starts));
  const marks = rows.flatMap(({ side, name, starts }, index) => [
    svgText(right + 20, 22 + 26 * index, name, `class="series" style="fill:${SIDE_COLOURS[side]}"`),
    ...starts.map((bar) => {
      const colour = sets.every((set) => set.has(bar)) ? SIDE_COLOURS[side] : 'var(--red)';
      return `<path d="M${x.at(bar)} ${8 + 26 * index}v20" stroke-width="2" style="stroke:${colour}"/>`;
    }),
  ]);
  const bottom = 24 + 26 * rows.length;
  const ticks = x.ticks.map((bar) =>
    svgText(x.at(bar), bottom, String(bar), 'text-anchor="middle"'),
  );
  return figure(title, WIDE, bottom + 6, [...marks, ...ticks]);
}

/** How tight each line is, and where each side broke. */
export function lineCharts(point: BenchPoint, sides: Sides): string {
  const known = sides.flatMap(([side, name]) => {
    const lines = point[side]?.lines;
    return lines?.length ? [{ side, name, lines }] : [];
  });
  if (known.length === 0) return '';
  const hasBars = known.every(({ lines }) => lines.every(({ bar }) => bar !== undefined));
  const rows = known.map((each) => ({ ...each, starts: startsOf(each.lines, hasBars) }));
  const series = rows.map(({ side, name, lines, starts }): Series => ({
    name,
    colour: SIDE_COLOURS[side],
    isDashed: side === 'own' && sides.length > 1,
    points: lines.flatMap(({ force }, at) =>
      force === undefined
        ? []
        : [[starts[at], Math.max(-MOST_FORCE, Math.min(force, MOST_FORCE))] as const],
    ),
  }));
  const tightness = lineChart({
    title: `${pointName(point)}: the tightness of each line`,
    x: {
      label: hasBars ? "the line's first bar" : 'line',
      including: rows.flatMap(({ starts }) => starts),
    },
    y: { label: '← squeezed · force · stretched →', including: [0] },
    series,
    width: WIDE,
  });
  const title = `Where lines start${sides.length > 1 ? '; red where the other side does not break' : ''}`;
  return (
    (series.some(({ points }) => points.length > 0) ? tightness : '') +
    (hasBars ? breakChart(title, rows) : '')
  );
}
