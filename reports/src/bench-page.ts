import type { BenchPoint, BenchResult } from './bench-result.ts';
import { benchTables, namesIn, type Table } from './bench-tables.ts';
import { htmlDocument } from './document.ts';
import { escapeMarkup } from './markup.ts';
import { formatDuration } from './wording.ts';

/** In pixels. */
const PLOT = { left: 62, right: 330, top: 12, bottom: 210 };
const COLOURS = [
  '#888',
  '#2563eb',
  '#d97706',
  '#059669',
  '#dc2626',
  '#9333ea',
  '#0891b2',
  '#db2777',
];

function htmlTable({ title, rows: [head, ...body] }: Table): string {
  const row = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeMarkup(cell)}</${tag}>`).join('')}</tr>`;
  return `<h2>${escapeMarkup(title)}</h2><table class="figures">${row('th', head)}${body.map((cells) => row('td', cells)).join('\n')}</table>`;
}

function colourOf(series: number): string {
  return COLOURS[series % COLOURS.length];
}

/** Both axes are logarithmic, so that linear growth is the same slope at every length. */
function chart(kind: string, points: BenchPoint[], stages: string[]): string {
  const measured = points
    .flatMap(({ bars, own }) => (bars && own ? [{ bars, own }] : []))
    .toSorted((a, b) => a.bars - b.bars);
  if (measured.length < 2) return '';
  const [first, last] = [measured[0].bars, measured[measured.length - 1].bars];
  const decades = Math.max(
    1,
    Math.ceil(Math.log10(Math.max(...measured.map(({ own }) => own.total.median)))),
  );
  const x = (bars: number): number =>
    PLOT.left + ((PLOT.right - PLOT.left) * Math.log(bars / first)) / Math.log(last / first);
  const y = (ms: number): number =>
    PLOT.bottom - ((PLOT.bottom - PLOT.top) * Math.log10(Math.max(ms, 1))) / decades;
  const grid = Array.from({ length: decades + 1 }, (_, power) => 10 ** power).map(
    (ms) =>
      `<path class="rule" d="M${PLOT.left} ${y(ms)}H${PLOT.right}"/><text x="${PLOT.left - 6}" y="${y(ms) + 4}" text-anchor="end">${formatDuration(ms)}</text>`,
  );
  const ticks = measured.map(
    ({ bars }) =>
      `<text x="${x(bars)}" y="${PLOT.bottom + 18}" text-anchor="middle">${bars}</text>`,
  );
  const lines = stages.map((stage, series) => {
    const path = measured.map(
      ({ bars, own }) =>
        `${x(bars)},${y((series === 0 ? own.total : own.stages[stage])?.median ?? 0)}`,
    );
    return `<polyline points="${path.join(' ')}" fill="none" stroke-width="2" stroke="${colourOf(series)}"/>`;
  });
  return `<figure><figcaption>${escapeMarkup(kind)}: time by bars</figcaption><svg width="360" height="235" role="img">${[...grid, ...ticks, ...lines].join('')}</svg></figure>`;
}

export function benchPage(result: BenchResult): string {
  const { engraver, machine, points } = result;
  const stages = ['process', ...namesIn(result, 'stages')];
  const kinds = [...new Set(points.map(({ kind }) => kind))];
  const charts = kinds
    .map((kind) =>
      chart(
        kind,
        points.filter((point) => point.kind === kind),
        stages,
      ),
    )
    .join('');
  const legend = stages.map(
    (stage, series) => `<b style="color:${colourOf(series)}">${escapeMarkup(stage)}</b>`,
  );
  const body = `<main>
<h1>Benchmark</h1>
<p>${escapeMarkup(`${engraver.name} ${engraver.version} on ${machine}`)}</p>
${charts && `<p>${legend.join(' · ')}</p>${charts}`}
${benchTables(result).map(htmlTable).join('\n')}
</main>`;
  return htmlDocument('Benchmark', 'document.css', body);
}
