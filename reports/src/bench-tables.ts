import type { BenchPoint, BenchResult, Estimate, Measurement, Ratio } from './bench-result.ts';
import { formatDuration } from './wording.ts';

export interface Table {
  title: string;
  /** The first row is the head. */
  rows: string[][];
}

function nameOf({ kind, bars }: BenchPoint): string {
  return bars === undefined ? kind : `${kind} ${bars}`;
}

function time(estimate: Estimate | undefined): string {
  if (!estimate?.median) return '';
  return `${formatDuration(estimate.median)} ±${Math.round((100 * estimate.spread) / estimate.median)}%`;
}

function ratio({ value, interval }: Ratio): string {
  return (
    value.toFixed(2) + (interval ? ` (${interval.map((end) => end.toFixed(2)).join(' to ')})` : '')
  );
}

function quality({ quality: breaks }: Measurement): string[] {
  if (!breaks) return ['', '', '', ''];
  return [
    breaks.demerits.toFixed(2),
    breaks.tightnessSpread.toFixed(3),
    String(breaks.lines),
    String(breaks.pages),
  ];
}

export function namesIn({ points }: BenchResult, field: 'stages' | 'counters'): string[] {
  return [...new Set(points.flatMap(({ own }) => Object.keys(own?.[field] ?? {})))];
}

export function benchTables(result: BenchResult): Table[] {
  const { points, growth, against } = result;
  const [stages, counters] = [namesIn(result, 'stages'), namesIn(result, 'counters')];
  const table = (
    title: string,
    head: string[],
    cells: (point: BenchPoint) => string[] | undefined,
  ): Table => ({
    title,
    rows: [
      ['score', ...head],
      ...points.flatMap((point) => {
        const row = cells(point);
        return row ? [[nameOf(point), ...row]] : [];
      }),
    ],
  });
  const qualityHead = ['demerits', 'tightness spread', 'lines', 'pages'];
  const exponent = (kind: string, stage: string): string =>
    growth.find((each) => each.kind === kind && each.stage === stage)?.exponent.toFixed(2) ?? '';
  const kinds = [...new Set(growth.map(({ kind }) => kind))];
  return [
    table(
      'Time: median and spread',
      ['runs', 'process', ...stages, 'peak MB'],
      ({ own }) =>
        own && [
          String(own.samples.length),
          time(own.total),
          ...stages.map((stage) => time(own.stages[stage])),
          own.memoryMb.toFixed(0),
        ],
    ),
    {
      title: 'Growth with length (1 is linear)',
      rows: [
        ['kind', 'process', ...stages],
        ...kinds.map((kind) => [
          kind,
          ...['total', ...stages].map((stage) => exponent(kind, stage)),
        ]),
      ],
    },
    table('Work', counters, ({ own }) =>
      own && counters.length > 0
        ? counters.map((name) => own.counters[name].toLocaleString('en'))
        : undefined,
    ),
    table('Quality of the breaks', qualityHead, ({ own }) => own?.quality && quality(own)),
    table(
      `Against ${against?.name} ${against?.version}`,
      ['its time', 'its peak MB', 'times as fast (95%)', ...qualityHead],
      ({ other, speedUp }) =>
        other &&
        speedUp && [
          time(other.total),
          other.memoryMb.toFixed(0),
          ratio(speedUp),
          ...quality(other),
        ],
    ),
    table('Failures', ['why'], ({ failure }) => (failure ? [failure] : undefined)),
  ].filter(({ rows }) => rows.length > 1);
}

function plainTable({ title, rows }: Table): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row: string[]): string =>
    row
      .map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0])))
      .join('  ');
  return `${title}\n${rows.map(line).join('\n')}\n`;
}

export function benchTable(result: BenchResult): string {
  return benchTables(result).map(plainTable).join('\n');
}
