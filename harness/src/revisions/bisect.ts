import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { type Config, setupOf } from '../config.ts';
import { type Case, findCases, selectByGlob } from '../corpus/cases.ts';
import { FarmError } from '../errors.ts';
import { explain } from '../explain/explain.ts';
import { summarise } from '../explain/groups.ts';
import { isUnchanged } from '../explain/sameness.ts';
import { Press } from '../press.ts';
import type { Outcome } from '../snapshot/snapshot.ts';
import { buildRevision, commitOf, git, UnbuildableRevision } from './revisions.ts';

export interface BisectOptions {
  good: string;
  bad?: string;
  onStep?: (commit: string, verdict: string) => void;
}

export interface Culprit {
  /** One commit; or, where some do not build, those among which it is. Each with its subject. */
  commits: string[];
  summary: string;
}

function findCase(name: string, config: Config): [Case, Config] {
  if (name.endsWith('.ly') && existsSync(name)) {
    const file = resolve(name);
    return [
      { id: basename(file, '.ly'), file },
      { ...config, corpus: dirname(file) },
    ];
  }
  const wanted = selectByGlob(name);
  const found = findCases(config.corpus, config.exclude).filter(({ id }) => wanted(id));
  if (found.length !== 1)
    throw new FarmError(`${name} must name one case, and names ${found.length}`);
  return [found[0], config];
}

async function outcomeAt(commit: string, entry: Case, config: Config): Promise<Outcome> {
  const choice = await buildRevision(commit, config);
  const outcomes: Outcome[] = [];
  await Press.use({ config, setup: setupOf(config), choice }, (press) =>
    press.engrave([entry], new Map(), (_, outcome) => void outcomes.push(outcome)),
  );
  return outcomes[0];
}

/** In words; undefined where there is none. */
function differenceOf(
  good: Outcome,
  { snapshot, failure }: Outcome,
  workTolerance: number,
): string | undefined {
  if (!good.snapshot || !snapshot)
    return good.failure === failure ? undefined : (failure ?? 'no longer fails');
  if (isUnchanged(good.snapshot, snapshot, workTolerance)) return undefined;
  return summarise(
    explain({ old: good.snapshot, new: snapshot, workTolerance }).explanation.traits,
  );
}

/** The first commit after `good` whose engraver gives other output for the case as it is now. */
export async function bisect(
  name: string,
  base: Config,
  { good, bad = 'HEAD', onStep }: BisectOptions,
): Promise<Culprit> {
  const [entry, config] = findCase(name, base);
  const [first, last] = [await commitOf(good), await commitOf(bad)];
  const history = (await git('rev-list', '--first-parent', '--reverse', `${first}..${last}`))
    .split('\n')
    .filter(Boolean);
  if (history.length === 0) throw new FarmError(`no commit lies after ${good} and up to ${bad}`);
  const reference = await outcomeAt(first, entry, config);
  const differenceAt = async (commit: string): Promise<string | undefined> =>
    differenceOf(reference, await outcomeAt(commit, entry, config), config.workTolerance);
  let summary = await differenceAt(last);
  if (summary === undefined)
    throw new FarmError(`${entry.id} is the same at ${good} and at ${bad}`);

  let suspects = history;
  const unbuildable = new Set<string>();
  for (;;) {
    const untried = suspects.slice(0, -1).filter((commit) => !unbuildable.has(commit));
    if (untried.length === 0) break;
    const commit = untried[untried.length >> 1];
    try {
      const difference = await differenceAt(commit);
      const next = suspects.indexOf(commit) + 1;
      suspects = difference === undefined ? suspects.slice(next) : suspects.slice(0, next);
      summary = difference ?? summary;
      onStep?.(commit, difference ?? 'unchanged');
    } catch (error) {
      if (!(error instanceof UnbuildableRevision)) throw error;
      unbuildable.add(commit);
      onStep?.(commit, 'does not build');
    }
  }
  return {
    commits: (await git('show', '--no-patch', '--format=%H %s', ...suspects)).split('\n'),
    summary,
  };
}
