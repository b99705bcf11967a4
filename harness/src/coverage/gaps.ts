// What the map says: the lines and names that no case reaches, and the cases that reach a line.
import { plural } from '../../../reports/src/index.ts';
import { FarmError } from '../errors.ts';
import { byText, groupBy } from '../grouping.ts';
import { type CoverageMap, reaches, together } from './map.ts';

export interface FileLines {
  file: string;
  /** The lines on which a statement or a branch begins. */
  reached: number[];
  missed: number[];
  /** How many of the reached lines have a branch that did not run. */
  partly: number;
}

/** Whether a file is, or lies in, one of the paths: `layout`, `notation/notes/ties`, `ties/tie.ts`. */
export function isWithin(file: string, paths: readonly string[] | undefined): boolean {
  return (
    paths?.some((path) => `/${file}/`.includes(`/${path.replace(/^\.?\/|\/$/g, '')}/`)) ?? true
  );
}

/** A line is reached if anything that begins on it ran. */
export function linesOf(
  { probes, loading, cases }: CoverageMap,
  only?: readonly string[],
): FileLines[] {
  const all = together(cases, probes.length);
  const onlyLoading = new Set(loading.filter((probe) => !reaches(all, probe)));
  const counted = [...probes.keys()].filter((probe) => !onlyLoading.has(probe));
  const files = groupBy(counted, (probe) => probes[probe].file);
  const unknown = only?.find((path) => ![...files.keys()].some((file) => isWithin(file, [path])));
  if (unknown !== undefined) throw new FarmError(`the engraver has no code in ${unknown}`);
  return [...files]
    .filter(([file]) => isWithin(file, only))
    .toSorted(([a], [b]) => byText(a, b))
    .map(([file, own]) => {
      const lines = [...groupBy(own, (probe) => probes[probe].line)].toSorted(([a], [b]) => a - b);
      const by = groupBy(lines, ([, onLine]) => onLine.some((probe) => reaches(all, probe)));
      const numbers = (isReached: boolean): number[] =>
        (by.get(isReached) ?? []).map(([line]) => line);
      const partly = by
        .get(true)
        ?.filter(([, onLine]) => onLine.some((probe) => !reaches(all, probe)));
      return { file, reached: numbers(true), missed: numbers(false), partly: partly?.length ?? 0 };
    });
}

export function shareOf(files: readonly FileLines[]): { reached: number; all: number } {
  const count = (side: 'reached' | 'missed'): number =>
    files.reduce((sum, file) => sum + file[side].length, 0);
  return { reached: count('reached'), all: count('reached') + count('missed') };
}

/** Rounded down, so that what falls short of a bound never reads as meeting it. */
export function percent(part: number, whole: number): string {
  return `${(Math.floor((1000 * part) / (whole || 1)) / 10).toFixed(1)}%`;
}

/** The first folder below the engraver's source. */
export function stageOf(file: string): string {
  return /src\/([^/]+)\//.exec(file)?.[1] ?? '(top)';
}

export function unreachedNames({ known, cases }: CoverageMap): [kind: string, names: string[]][] {
  return Object.entries(known).map(([kind, names]) => {
    const used = new Set(cases.flatMap((each) => each.names[kind] ?? []));
    return [kind, names.filter((name) => !used.has(name))];
  });
}

export function summaryOf(map: CoverageMap, files: readonly FileLines[]): string {
  const row = (name: string, own: readonly FileLines[]): string => {
    const { reached, all } = shareOf(own);
    const whole = own.reduce((sum, { partly }) => sum - partly, reached);
    const shares = `${percent(reached, all).padStart(6)} of ${plural(all, 'line')}`;
    return `${name.padEnd(12)}${shares.padEnd(24)}${percent(whole, all).padStart(6)} with every branch`;
  };
  const stages = [...groupBy(files, ({ file }) => stageOf(file))].map(([name, own]) =>
    row(name, own),
  );
  const names = unreachedNames(map).map(
    ([kind, missed]) => `${missed.length} of ${map.known[kind].length} ${kind} are in no case`,
  );
  return [...stages, row('all', files), '', ...names].join('\n');
}

/** Missed lines with no reached line between them make one run: `12-19`. */
function runsOf({ reached, missed }: FileLines): string {
  const runs = groupBy(missed, (line) => reached.findIndex((other) => other > line));
  return [...runs.values()]
    .map((run) => (run.length > 1 ? `${run[0]}-${run.at(-1)}` : run[0]))
    .join(', ');
}

export function gapsOf(map: CoverageMap, files: readonly FileLines[]): string {
  const names = unreachedNames(map).map(
    ([kind, missed]) => `${kind}: ${missed.join(' ') || 'none'}\n`,
  );
  const lines = files
    .filter(({ missed }) => missed.length > 0)
    .toSorted((a, b) => b.missed.length - a.missed.length)
    .map((each) => `${each.file} (${each.missed.length}): ${runsOf(each)}`);
  return `${['What no case reaches\n', ...names, ...lines].join('\n')}\n`;
}

/** The format that editors and CI services read. */
export function lcovOf(files: readonly FileLines[]): string {
  const records = files.map(({ file, reached, missed }) => {
    const rows = [...reached.map((line) => [line, 1]), ...missed.map((line) => [line, 0])];
    const counts = rows.toSorted(([a], [b]) => a - b).map((row) => `DA:${row}\n`);
    return `SF:${file}\n${counts.join('')}LF:${rows.length}\nLH:${reached.length}\nend_of_record\n`;
  });
  return records.join('');
}

/** `place` is `FILE:LINE`, with as much of the path as tells the file from others. */
export function casesReaching(
  { probes, cases, once }: CoverageMap,
  place: string,
): { ids: string[]; isOnce: boolean } {
  const [, path, number] = /^(.+):(\d+)$/.exec(place) ?? [];
  if (!path) throw new FarmError(`${place} is not of the form FILE:LINE`);
  const files = [...new Set(probes.map(({ file }) => file))].filter((file) =>
    isWithin(file, [path]),
  );
  if (files.length === 0) throw new FarmError(`the engraver has no code in ${path}`);
  if (files.length > 1) throw new FarmError(`${path} could be any of ${files.join(', ')}`);
  const line = Number(number);
  const around = [...probes.keys()].filter((probe) => {
    const { file, line: first, lastLine } = probes[probe];
    return file === files[0] && first <= line && line <= lastLine;
  });
  const beginning = around.filter((probe) => probes[probe].line === line);
  const own = beginning.length > 0 ? beginning : around.slice(-1);
  if (own.length === 0) throw new FarmError(`${files[0]}:${line} is no code within a function`);
  return {
    ids: cases.filter((each) => own.some((probe) => reaches(each, probe))).map(({ id }) => id),
    isOnce: own.some((probe) => once.has(probe)),
  };
}
