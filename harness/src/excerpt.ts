// What the reports show of a case's text, of the files that it includes, and of its log.
import { resolve } from 'node:path';
import { type CaseResult, plural } from '../../reports/src/index.ts';
import { groupBy } from './grouping.ts';
import type { Outcome } from './snapshot/snapshot.ts';
import { readIfPresent } from './store/files.ts';

/** These bound what one case adds to the result file. */
const MAX_SOURCE_LINES = 60;
const CONTEXT_LINES = 2;
const MAX_LINE_LENGTH = 300;
const MAX_LOG_LENGTH = 8000;

type Lines = NonNullable<CaseResult['source']>;

interface Place {
  line?: number;
  /** Absent for the case itself. */
  file?: string;
}

/** A short text whole; of a long one, the lines near the places. */
function linesOf(text: string, places: readonly Place[]): Lines {
  const lines = text
    .trimEnd()
    .split(/\r?\n/)
    .map((line, index): Lines[number] => [
      index + 1,
      line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line,
    ]);
  const near = new Set<number>();
  for (const { line = 0 } of places)
    for (let by = -CONTEXT_LINES; by <= CONTEXT_LINES; by++) near.add(line + by);
  if (lines.length <= MAX_SOURCE_LINES || near.size === 0) return lines.slice(0, MAX_SOURCE_LINES);
  return lines.filter(([number]) => near.has(number));
}

/** A place names a file from the corpus, or from a folder that stands as `<include>` or the like. */
function readIncluded(name: string, corpus: string, reads: readonly string[]): string | undefined {
  const ending = /^<\w+>(\/.*)/.exec(name)?.[1];
  const paths = ending ? reads.filter((read) => `/${read}`.endsWith(ending)) : [name];
  return paths
    .map((path) => readIfPresent(resolve(corpus, path)))
    .find(Boolean)
    ?.toString();
}

export function excerptsOf(
  text: string,
  places: readonly Place[],
  { reads = [] }: Outcome,
  corpus: string,
): Pick<CaseResult, 'source' | 'includes'> {
  const byFile = groupBy(
    places.filter(({ line }) => line),
    (place) => place.file ?? '',
  );
  const includes = [...byFile].flatMap(([name, named]) => {
    const included = name === '' ? undefined : readIncluded(name, corpus, reads);
    return included === undefined ? [] : [{ file: name, source: linesOf(included, named) }];
  });
  return {
    source: linesOf(text, byFile.get('') ?? []),
    includes: includes.length > 0 ? includes : undefined,
  };
}

/** A long log keeps its start and its end, where a fatal error stands, and says that it was cut. */
export function shortLog(log: string): string | undefined {
  if (log.length <= MAX_LOG_LENGTH) return log || undefined;
  const half = MAX_LOG_LENGTH / 2;
  const head = log.slice(0, half).replace(/\n[^\n]*$/, '');
  const tail = log.slice(-half).replace(/^[^\n]*\n(?=.)/, '');
  const lines = log.slice(head.length, -tail.length).trim().split('\n').length;
  return `${head}\n[The log is cut here: ${plural(lines, 'line')} left out.]\n${tail}`;
}
