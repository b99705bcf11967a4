// What each command does with its flags. Each gives its exit code, and loads only what it needs.
import { join } from 'node:path';
import { benchTable, plural } from '../../../reports/src/index.ts';
import type { Format } from '../adapters/adapter.ts';
import type { ApproveOptions } from '../approve.ts';
import type { BenchOptions } from '../bench/bench.ts';
import type { CompareOptions } from '../compare.ts';
import type { Config } from '../config.ts';
import { describeError } from '../errors.ts';
import type { BisectOptions } from '../revisions/bisect.ts';
import { run, type RunOptions } from '../run.ts';
import { withLock } from '../store/lock.ts';
import { RunFolder } from '../store/run-folder.ts';
import { configOf, type Flags, runOptionsOf } from './flags.ts';
import { caseLine, conclude, printList } from './summary.ts';

export function complain(error: unknown): void {
  console.error(`burin-farm: ${describeError(error)}`);
}

async function onceOrWatching(
  config: Config,
  { watch }: Flags,
  work: (onSources?: RunOptions['onSources']) => Promise<number>,
): Promise<number> {
  if (!watch) return work();
  const { repeatOnChange } = await import('../watch.ts');
  return repeatOnChange(config, async (onSources) => {
    await work(onSources).catch(complain);
    console.log('Watching for changes; Ctrl-C stops.');
  });
}

function untilStopped(): Promise<unknown> {
  return new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
}

export function runAction(corpus: string | undefined, flags: Flags): Promise<number> {
  const config = configOf(flags, corpus);
  return onceOrWatching(config, flags, async (onSources) =>
    conclude(
      await run(config, { ...runOptionsOf(flags), onSources }),
      config.out,
      flags.annotations,
    ),
  );
}

export async function approveAction(
  glob: string | undefined,
  flags: Flags & ApproveOptions,
): Promise<number> {
  const { approve } = await import('../approve.ts');
  const { approved, pruned, left } = await approve(configOf(flags), { ...flags, glob });
  console.log(
    `Approved ${plural(approved.length, 'case')}${flags.prune ? `, and removed ${plural(pruned.length, 'orphan')}` : ''}.`,
  );
  if (left.length > 0) console.log('Left as they were (--prune removes orphans):');
  printList(left.map(caseLine));
  return 0;
}

export async function compareAction(
  corpus: string | undefined,
  flags: Flags & Pick<CompareOptions, 'old' | 'new' | 'tolerance' | 'maxDistance'>,
): Promise<number> {
  const { compare } = await import('../compare.ts');
  const config = configOf(flags, corpus);
  const { old, new: next, tolerance, maxDistance } = flags;
  const result = await compare(config, {
    ...runOptionsOf(flags),
    old,
    new: next,
    tolerance,
    maxDistance,
  });
  return conclude(result, config.out, flags.annotations);
}

export async function bisectAction(name: string, flags: Flags & BisectOptions): Promise<number> {
  const { bisect } = await import('../revisions/bisect.ts');
  const onStep = (commit: string, verdict: string): void =>
    console.error(`${commit.slice(0, 10)} ${verdict}`);
  const { commits, summary } = await bisect(name, configOf(flags), { ...flags, onStep });
  console.log(
    commits.length === 1
      ? 'First changed by:'
      : 'First changed by one of these, which do not all build:',
  );
  printList(commits);
  console.log(summary);
  return 0;
}

export async function buildAction(
  library: string,
  flags: Flags & { formats: Format[] },
): Promise<number> {
  const { buildLibrary } = await import('../library.ts');
  const config = configOf(flags, library);
  return onceOrWatching(config, flags, async (onSources) => {
    const { pieces, engraved } = await buildLibrary(config, {
      ...runOptionsOf(flags),
      formats: flags.formats,
      onSources,
    });
    const failed = pieces.filter(({ failure }) => failure);
    printList(failed.map(({ id, failure }) => `failed ${id}: ${failure}`));
    console.log(
      `${plural(pieces.length, 'piece')}: ${engraved.length} engraved, ${failed.length} failed`,
    );
    console.log(`Index: ${join(config.out, 'index.html')}`);
    return failed.length === 0 ? 0 : 1;
  });
}

export async function reviewAction(flags: Flags & { port?: number }): Promise<number> {
  const { serveReview } = await import('../review.ts');
  const server = await serveReview(configOf(flags), flags.port);
  console.log(`Review at ${server.url} (Ctrl-C stops)`);
  await untilStopped();
  await server.close();
  return 0;
}

export async function reportAction(flags: Flags): Promise<number> {
  const folder = new RunFolder(configOf(flags).out);
  await withLock(folder.path, () => {
    const result = folder.readResult();
    folder.writeReports(result, flags.singleFile ?? false);
    conclude(result, folder.path, flags.annotations);
  });
  return 0;
}

export async function mergeAction(folders: string[], flags: Flags): Promise<number> {
  const { merge } = await import('../merge.ts');
  const { out } = configOf(flags);
  return conclude(await merge(folders, out, flags.singleFile), out, flags.annotations);
}

export async function workerAction(flags: Flags & { queue: string }): Promise<number> {
  const { startWorker } = await import('../queue/worker.ts');
  const onJob = (files: string[]): void =>
    console.log(`engraving ${files.length > 1 ? plural(files.length, 'case') : files[0]}`);
  const worker = await startWorker(configOf(flags), flags.queue, onJob);
  const { name, version, build } = worker.engine;
  console.log(`Ready: ${name} ${version}, build ${build}`);
  await untilStopped();
  await worker.close();
  return 0;
}

export async function benchAction(
  files: string[],
  flags: Flags & Omit<BenchOptions, 'files'>,
): Promise<number> {
  const { bench } = await import('../bench/bench.ts');
  const config = configOf(flags);
  const out = flags.out ? config.out : join(config.out, 'bench');
  const result = await bench(
    { ...config, out },
    { ...flags, files, onPoint: (name) => console.error(name) },
  );
  console.log(`${benchTable(result)}\nReport: ${join(out, 'index.html')}`);
  return result.points.some(({ failure }) => failure) ? 1 : 0;
}
