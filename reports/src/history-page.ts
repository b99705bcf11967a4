import { type Axis, lineChart, type Series } from './chart.ts';
import { htmlDocument } from './document.ts';
import type { HistoryEntry } from './history-entry.ts';
import { flakyCasesOf, type Step, type Trend, trendsOf } from './history-trends.ts';
import { escapeMarkup } from './markup.ts';
import { plural } from './wording.ts';

const MOST_LABELS = 5;

function commitAxis(steps: readonly Step[]): Axis {
  const stride = Math.ceil(steps.length / MOST_LABELS);
  const ticks = [...steps.keys()].filter((index) => (steps.length - 1 - index) % stride === 0);
  return { label: 'commit', ticks, including: [0], format: (index) => steps[index].name };
}

/** Counters and measures of quality have no common unit, so each is drawn against its own first. */
function relative({ name, points }: Series): Series {
  const first = points.find(([, value]) => value !== 0)?.[1];
  return { name, points: first ? points.map(([x, value]) => [x, (100 * value) / first]) : [] };
}

function chartOf({ subject, measure, values }: Trend, x: Axis): string {
  const series = [...values].map(([name, points]): Series => ({ name, points: [...points] }));
  const title = `${measure}: ${subject}`;
  if (measure === 'Stage times') {
    const timed = series.map(({ name, points }) => ({
      name,
      points: points.filter(([, ms]) => ms > 0),
    }));
    return lineChart({
      title,
      x,
      y: { label: 'milliseconds', isLogarithmic: true },
      series: timed,
    });
  }
  if (measure === 'Cases not passed')
    return lineChart({ title, x, y: { label: 'cases', including: [0, 5] }, series });
  const y = { label: '% of the first shown', including: [95, 105] };
  return lineChart({ title, x, y, series: series.map(relative) });
}

function describeEntry(entry: HistoryEntry): string {
  if (entry.kind === 'bench') return `benchmark of ${plural(entry.scores.length, 'score')}`;
  const counts = Object.entries({ ...entry.statuses, flaky: entry.flaky.length })
    .filter(([, count]) => count > 0)
    .map(([status, count]) => `${count.toLocaleString('en')} ${status}`);
  return `${entry.filtered ? 'filtered run: ' : ''}${counts.join(', ')}`;
}

/** For each step: its name, branches, day, and the last full run and benchmark, if it had any. */
export function historyRows(steps: readonly Step[]): string[][] {
  return steps.map(({ name, entries }) => {
    const runs = entries.filter((entry) => entry.kind === 'run');
    const shown = [
      runs.findLast(({ filtered }) => !filtered) ?? runs.at(-1),
      entries.findLast(({ kind }) => kind === 'bench'),
    ];
    return [
      name,
      [...new Set(entries.flatMap(({ branch }) => branch ?? []))].join(', '),
      (entries[0].committedAt ?? entries[0].at).slice(0, 10),
      shown.flatMap((entry) => (entry ? describeEntry(entry) : [])).join('; '),
    ];
  });
}

function table(head: string[], rows: string[][]): string {
  const row = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeMarkup(cell)}</${tag}>`).join('')}</tr>`;
  return `<table>${[row('th', head), ...rows.map((cells) => row('td', cells))].join('\n')}</table>`;
}

export function historyPage(steps: readonly Step[]): string {
  const x = commitAxis(steps);
  const flaky = flakyCasesOf(steps).map(({ id, runs, lastStep }) => [id, `${runs}`, lastStep]);
  const body = `<main>
<h1>History</h1>
${trendsOf(steps)
  .map((trend) => chartOf(trend, x))
  .join('\n')}
<h2>${plural(flaky.length, 'flaky case')}</h2>
${flaky.length > 0 ? table(['Case', 'Runs', 'Last at'], flaky) : ''}
<h2>Commits</h2>
${table(['Commit', 'Branch', 'Day', 'Result'], historyRows(steps).toReversed())}
</main>`;
  return htmlDocument('Burin farm: history', 'document.css', body);
}
