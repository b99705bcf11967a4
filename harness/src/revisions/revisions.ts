// Builds a past Burin in the cache, from git's objects: the working tree is never touched.
import { existsSync, mkdirSync, rmSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import type { EngineChoice } from '../adapters/adapter.ts';
import { startTethered } from '../adapters/child.ts';
import { chooseEngine, namesEngine } from '../adapters/engines.ts';
import type { Config } from '../config.ts';
import { FarmError } from '../errors.ts';
import { keepNewest } from '../store/cache.ts';
import { parseJson, readIfPresent } from '../store/files.ts';
import { withLock } from '../store/lock.ts';

/** More than a bisection of a million commits visits. */
const REVISIONS_KEPT = 24;
const BUILT = '.built';

export class UnbuildableRevision extends FarmError {}

export async function git(...args: string[]): Promise<string> {
  const { failed, stdout, stderr, shortMessage } = await execa('git', args, { reject: false });
  if (failed)
    throw new FarmError(`git ${args[0]}: ${stderr?.trim().split('\n')[0] || shortMessage}`);
  return stdout;
}

export function commitOf(revision: string): Promise<string> {
  return git('rev-parse', '--verify', '--end-of-options', `${revision}^{commit}`).catch(() => {
    throw new FarmError(`${revision} is neither an engine nor a git revision here`);
  });
}

function lockedVersions(root: string): Map<string, string | undefined> {
  const lock = parseJson(readIfPresent(join(root, 'package-lock.json')) ?? '{}');
  const { packages = {} } = (lock ?? {}) as { packages?: Record<string, { version?: string }> };
  return new Map(
    Object.entries(packages)
      .filter(([path]) => path)
      .map(([path, { version }]) => [path, version]),
  );
}

async function step(
  folder: string,
  commit: string,
  program: string,
  ...args: string[]
): Promise<void> {
  const { failed, all } = await startTethered(program, args, { cwd: folder });
  const said = all.split('\n').find((line) => /error/i.test(line)) ?? all.slice(0, 200);
  if (failed)
    throw new UnbuildableRevision(`${commit.slice(0, 10)} does not build: ${said.trim()}`);
}

async function checkOutAndBuild(commit: string, folder: string): Promise<void> {
  const top = await git('rev-parse', '--show-toplevel');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  await git(
    '-C',
    top,
    'archive',
    '--output',
    join(folder, 'tree.tar'),
    commit,
    '--',
    '.',
    ':!baselines',
  );
  await step(folder, commit, 'tar', '-xf', 'tree.tar');
  rmSync(join(folder, 'tree.tar'));
  const installed = lockedVersions(top);
  const samePackages = [...lockedVersions(folder)].every(
    ([path, version]) => installed.get(path) === version,
  );
  if (samePackages)
    symlinkSync(join(top, 'node_modules'), join(folder, 'node_modules'), 'junction');
  else await step(folder, commit, 'npm', 'ci', '--include=dev', '--no-audit', '--no-fund');
  await step(folder, commit, process.execPath, 'engine/build.mjs');
  writeFileSync(join(folder, BUILT), '');
}

export async function buildRevision(commit: string, { cache }: Config): Promise<EngineChoice> {
  const home = cache
    ? join(cache, 'revisions')
    : join(tmpdir(), `burin-farm-revisions-${process.pid}`);
  if (!cache && !existsSync(home))
    process.once('exit', () => rmSync(home, { recursive: true, force: true }));
  const folder = join(home, commit);
  if (!existsSync(join(folder, BUILT)))
    await withLock(folder, () => checkOutAndBuild(commit, folder));
  utimesSync(folder, new Date(), new Date());
  keepNewest(home, REVISIONS_KEPT);
  return { adapter: 'burin', target: folder };
}

/** One side of a comparison: an engine as `--engine` names it, or a git revision. */
export async function resolveSide(
  name: string,
  config: Config,
): Promise<EngineChoice & { revision?: string }> {
  if (namesEngine(name)) return chooseEngine(name);
  const commit = await commitOf(name);
  return { ...(await buildRevision(commit, config)), revision: commit.slice(0, 10) };
}
