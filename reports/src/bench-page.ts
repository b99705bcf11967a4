import { growthCharts, lineCharts, type Sides, stageChart } from './bench-charts.ts';
import type { BenchPoint, BenchResult } from './bench-result.ts';
import { benchTables, describeBench, namesIn, type Table } from './bench-tables.ts';
import { closingLine, inPipelineOrder, isSlower, pointName, PROCESS } from './bench-verdict.ts';
import { htmlDocument } from './document.ts';
import { escapeMarkup } from './markup.ts';

function htmlTable({ title, rows: [head, ...body] }: Table): string {
  const row = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeMarkup(cell)}</${tag}>`).join('')}</tr>`;
  const rows = row('th', head) + body.map((cells) => row('td', cells)).join('\n');
  return `<h2>${escapeMarkup(title)}</h2><div class="scrolls"><table class="figures">${rows}</table></div>`;
}

function sidesOf({ engraver, against }: BenchResult): Sides {
  if (!against) return [['own', engraver.name]];
  const isKin = against.name === engraver.name;
  return [
    ['other', isKin ? 'old' : against.name],
    ['own', isKin ? 'new' : engraver.name],
  ];
}

function hasNews({ verdicts = [], own, other }: BenchPoint): boolean {
  const hasMoved = verdicts.some(({ verdict }) => verdict === 'slower' || verdict === 'faster');
  return hasMoved || (other !== undefined && own?.quality?.demerits !== other.quality?.demerits);
}

export function benchPage(result: BenchResult): string {
  const { points } = result;
  const sides = sidesOf(result);
  const stages = inPipelineOrder([PROCESS, ...namesIn(result, 'stages')]);
  const growth = [...new Set(points.map(({ kind }) => kind))]
    .map((kind) =>
      growthCharts(
        points.filter((point) => point.kind === kind),
        sides,
        stages,
      ),
    )
    .join('');
  const pieces = points
    .filter(({ own }) => own)
    .map((point) => {
      const state = points.length === 1 || hasNews(point) ? ' open' : '';
      const charts = stageChart(point, sides) + lineCharts(point, sides);
      return `<details${state}><summary>${escapeMarkup(pointName(point))}</summary>${charts}</details>`;
    });
  const verdict = closingLine(result);
  const body = `<main>
<h1>Benchmark</h1>
<p>${escapeMarkup(describeBench(result))}</p>
${verdict ? `<p class="verdict${isSlower(result) ? ' bad' : ''}">${escapeMarkup(verdict)}</p>` : ''}
<h2>Stages and lines of each score</h2>
${pieces.join('\n')}
${growth && `<h2>Time by length</h2>${growth}`}
${benchTables(result).map(htmlTable).join('\n')}
</main>`;
  return htmlDocument('Benchmark', 'document.css', body);
}
