import type { BenchPoint, BenchResult, Estimate, Measurement } from './bench-result.ts';
import {
  areKin,
  closingLine,
  describeRatio,
  inPipelineOrder,
  pointName,
  PROCESS,
} from './bench-verdict.ts';
import { plain } from './markdown.ts';
import { printable } from './printable.ts';
import { formatDuration } from './wording.ts';

/** Keeps the summary within the 65,536 characters of a pull request's comment. */
const MAX_MARKDOWN = 60_000;

export interface Table {
  title: string;
  /** The first row is the head. */
  rows: string[][];
}

function time(estimate: Estimate | undefined): string {
  if (!estimate?.median) return '';
  return `${formatDuration(estimate.median)} ±${Math.round((100 * estimate.spread) / estimate.median)}%`;
}

function figureText(value: number | undefined): string {
  return value?.toLocaleString('en', { maximumFractionDigits: value < 100 ? 3 : 0 }) ?? '';
}

function qualityOf({ quality }: Measurement): Record<string, number> {
  if (!quality) return {};
  const { demerits, pageDemerits, tightnessSpread, lines, pages } = quality;
  return {
    'line demerits': demerits,
    ...(pageDemerits !== undefined && { 'page demerits': pageDemerits }),
    'tightness spread': tightnessSpread,
    lines,
    pages,
  };
}

export function namesIn({ points }: BenchResult, field: 'stages' | 'counters'): string[] {
  const sides = points.flatMap(({ own, other }) => [own, other]);
  return [...new Set(sides.flatMap((side) => Object.keys(side?.[field] ?? {})))];
}

/** One row to a measure, and one column to a score. */
function kindTable(result: BenchResult, kind: string): Table {
  const points = result.points.filter((point) => point.kind === kind);
  const measured = points.flatMap(({ own }) => own ?? []);
  const growth = result.growth.filter((each) => each.kind === kind);
  const row = (name: string, cell: (own: Measurement) => string, stage?: string): string[] => {
    const exponent = growth.find((each) => each.stage === stage)?.exponent.toFixed(2) ?? '';
    return [name, ...measured.map(cell), ...(growth.length > 0 ? [exponent] : [])];
  };
  const names = points.filter(({ own }) => own).map(pointName);
  const rows = [
    row('samples', ({ samples }) => String(samples.length)),
    row(PROCESS, ({ total }) => time(total), 'total'),
    ...inPipelineOrder(namesIn(result, 'stages')).map((stage) =>
      row(stage, ({ stages }) => time(stages[stage]), stage),
    ),
    row('peak MB', ({ memoryMb }) => (memoryMb ? memoryMb.toFixed(0) : '')),
    ...namesIn(result, 'counters').map((name) =>
      row(name, ({ counters }) => figureText(counters[name])),
    ),
    ...Object.keys(measured[0] ? qualityOf(measured[0]) : {}).map((name) =>
      row(name, (own) => figureText(qualityOf(own)[name])),
    ),
  ];
  return {
    title: `${kind}: median and spread`,
    rows: [
      ['', ...names, ...(growth.length > 0 ? ['growth (1 is linear)'] : [])],
      ...rows.filter(([, ...cells]) => cells.some(Boolean)),
    ],
  };
}

function differenceRows(old: Record<string, number>, next: Record<string, number>): string[][] {
  return Object.keys({ ...next, ...old }).map((name) => {
    const ratio = next[name] / old[name];
    const change = old[name] === next[name] ? 'same' : '';
    const factor =
      ratio > 0 && Number.isFinite(ratio) && !change ? describeRatio({ value: ratio }) : '';
    return [name, figureText(old[name]), figureText(next[name]), factor, change];
  });
}

function comparisonTable(result: BenchResult, point: BenchPoint): Table[] {
  const { own, other, verdicts = [], speedUp } = point;
  if (!own || !other || !speedUp) return [];
  const memoryOf = ({ memoryMb }: Measurement): Record<string, number> =>
    memoryMb ? { 'peak MB': Math.round(memoryMb) } : {};
  // Counters that stand still, or that only one side has, would bury the others.
  const work = differenceRows(other.counters, own.counters).filter(
    ([, old, next, , same]) => old && next && !same,
  );
  const isSameWork = work.length === 0 && areKin(result) && Object.keys(own.counters).length > 0;
  const rows = [
    ['', 'old', 'new', 'new / old (interval)', ''],
    ...verdicts.map((each) => [
      each.stage,
      formatDuration(each.old),
      formatDuration(each.new),
      describeRatio(each.ratio),
      each.verdict,
    ]),
    ...differenceRows(memoryOf(other), memoryOf(own)),
    ...(isSameWork ? [['all counters', '', '', '', 'same']] : work),
    ...(other.quality ? differenceRows(qualityOf(other), qualityOf(own)) : []),
  ];
  const speed = `${describeRatio({ value: speedUp.value })} times as fast`;
  return [{ title: `${pointName(point)}: ${speed}, from ${own.samples.length} pairs`, rows }];
}

export function benchTables(result: BenchResult): Table[] {
  const { points, against } = result;
  const failures = points.flatMap((point) =>
    point.failure ? [[pointName(point), point.failure]] : [],
  );
  return [
    ...(against
      ? points.flatMap((point) => comparisonTable(result, point))
      : [...new Set(points.map(({ kind }) => kind))].map((kind) => kindTable(result, kind))),
    { title: 'Failures', rows: [['score', 'why'], ...failures] },
  ].filter(({ rows }) => rows.length > 1);
}

export function describeBench({ engraver, against, machine }: BenchResult): string {
  const old = against ? ` (new) against ${against.name} ${against.version} (old),` : '';
  return `${engraver.name} ${engraver.version}${old} on ${machine}`;
}

function plainTable(table: Table): string {
  const rows = table.rows.map((row) => row.map(printable));
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const line = (row: string[]): string =>
    row
      .map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[0])))
      .join('  ')
      .trimEnd();
  return `${printable(table.title)}\n${rows.map(line).join('\n')}\n`;
}

export function benchTable(result: BenchResult): string {
  return benchTables(result).map(plainTable).join('\n');
}

function markdownTable({ title, rows: [head, ...body] }: Table): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const rule = line(head.map((_, column) => (column ? '--:' : '---')));
  const [top, ...rest] = [head, ...body].map((row) => line(row.map(plain)));
  return [`#### ${plain(title)}`, '', top, rule, ...rest, ''].join('\n');
}

/** A summary for a pull request: the verdict, with the tables folded away below it. */
export function benchMarkdown(result: BenchResult): string {
  const verdict = closingLine(result)?.split(' ').map(plain).join(' ');
  let length = 0;
  const tables = benchTables(result).map(markdownTable);
  const kept = tables.filter((table) => (length += table.length) < MAX_MARKDOWN);
  return [
    '## Burin benchmark\n',
    ...(verdict ? [`**${verdict}**\n`] : []),
    `${plain(describeBench(result))}.\n`,
    '<details><summary>Each score</summary>\n',
    ...kept,
    ...(kept.length < tables.length
      ? [`And ${tables.length - kept.length} more in the report.\n`]
      : []),
    '</details>\n',
  ].join('\n');
}
