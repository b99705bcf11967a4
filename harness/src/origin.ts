// Where a run was made and from what, and whether its output still stands for the cases.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type CaseResult, type Origin, plural, type RunResult } from '../../reports/src/index.ts';
import type { Config } from './config.ts';
import { checkoutOf } from './revisions/checkout.ts';
import { hashOfFile, portablePath } from './store/files.ts';

const SHORT_COMMIT = 10;
const MAX_NAMED = 3;

export function originOf({ out, corpus, baselines }: Config, filtered: boolean): Origin {
  const start = process.cwd();
  return {
    start: portablePath(out, start),
    baselines: portablePath(start, baselines),
    ...checkoutOf(start, corpus),
    filtered: filtered || undefined,
  };
}

/**
 * The folder that a run's paths start from. A run that was moved, as from a CI server, no longer
 * finds its cases from its own folder, and is taken to belong to the working directory.
 */
export function startOf({ origin, corpus, cases }: RunResult, out: string): string {
  const recorded = resolve(out, origin?.start ?? process.cwd());
  const holdsCases = (start: string): boolean =>
    cases.some(({ id }) => existsSync(resolve(start, corpus, `${id}.ly`)));
  return holdsCases(recorded) || !holdsCases(process.cwd()) ? recorded : process.cwd();
}

/** The result as it is to be kept in another folder. */
export function movedTo(result: RunResult, from: string, to: string): RunResult {
  const origin = result.origin && {
    ...result.origin,
    start: portablePath(to, startOf(result, from)),
  };
  return { ...result, origin };
}

/** The baselines that the run was compared with, unless the caller has named others. */
export function baselinesOf(config: Config, result: RunResult): string {
  if (config.namesBaselines || !result.origin) return config.baselines;
  return resolve(startOf(result, config.out), result.origin.baselines);
}

/** Why the output of these cases may no longer be theirs; undefined if it is. */
export function stalenessOf(
  result: RunResult,
  out: string,
  entries: readonly CaseResult[],
): string | undefined {
  const start = startOf(result, out);
  const corpus = resolve(start, result.corpus);
  const made = result.origin?.commit;
  const now = made && checkoutOf(start, corpus).commit;
  if (made && now !== made) {
    const here = now ? `at ${now.slice(0, SHORT_COMMIT)}` : 'in no repository';
    return `the run was made at commit ${made.slice(0, SHORT_COMMIT)}, and this folder is ${here}`;
  }
  const sources = new Map(entries.flatMap((entry) => Object.entries(entry.sources ?? {})));
  const edited = [...sources]
    .filter(([file, hash]) => hashOfFile(join(corpus, file)) !== hash)
    .map(([file]) => file);
  if (edited.length === 0) return undefined;
  const more =
    edited.length > MAX_NAMED ? ` and ${plural(edited.length - MAX_NAMED, 'more file')}` : '';
  return `${edited.slice(0, MAX_NAMED).join(', ')}${more} changed since the run began`;
}
