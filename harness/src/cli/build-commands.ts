// The commands that engrave, and judge nothing.
import { join } from 'node:path';
import { plural } from '../../../reports/src/index.ts';
import type { Format } from '../adapters/adapter.ts';
import { type CommandMaker, onceOrWatching, untilStopped } from './command.ts';
import {
  configOf,
  corpusFlags,
  count,
  ENGINE,
  type Flags,
  formats,
  runOptionsOf,
  WATCH,
} from './flags.ts';
import { printList, say } from './summary.ts';

async function buildAction(library: string, flags: Flags & { formats: Format[] }): Promise<number> {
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
    say(`Index: ${join(config.out, 'index.html')}`);
    return failed.length === 0 ? 0 : 1;
  });
}

async function workerAction(flags: Flags & { queue: string }): Promise<number> {
  const { startWorker } = await import('../queue/worker.ts');
  const onJob = (files: string[]): void =>
    say(`engraving ${files.length > 1 ? plural(files.length, 'case') : files[0]}`);
  const worker = await startWorker(configOf(flags), flags.queue, onJob);
  const { name, version, build } = worker.engine;
  console.log(`Ready: ${name} ${version}, build ${build}`);
  await untilStopped();
  await worker.close();
  return 0;
}

export function buildCommands(command: CommandMaker): void {
  corpusFlags(command('build <library>', 'engrave a library into a mirrored tree', buildAction))
    .option('--formats <list>', 'any of pdf, png and svg', formats, ['pdf'])
    .option(...ENGINE)
    .option(...WATCH);

  command('worker', "engrave a coordinator's cases; the queue must be trusted", workerAction)
    .requiredOption('--queue <url>', 'the Redis to take jobs from')
    .option(...ENGINE)
    .option('-j, --jobs <n>', 'cases to engrave at once', count)
    .option('--memory <mb>', 'memory limit for each case', count);
}
