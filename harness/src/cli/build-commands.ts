// The commands that engrave, and judge nothing.
import {
  bySource,
  failuresOf,
  type Piece,
  plural,
  silencesOf,
  sourceOf,
  warningsOf,
} from '../../../reports/src/index.ts';
import { type Config, IMPORTS } from '../config.ts';
import { isInside } from '../store/files.ts';
import { type CommandMaker, onceOrWatching, untilStopped } from './command.ts';
import {
  configOf,
  corpusFlags,
  count,
  ENGINE,
  type Flags,
  formats,
  listOf,
  queueOption,
  runOptionsOf,
  WATCH,
} from './flags.ts';
import { printList, say } from './summary.ts';

/** The config's `strict` holds for any library within its corpus. */
function libraryConfig(flags: Flags, library: string | undefined): Config {
  const [own, config] = [configOf(flags), configOf(flags, library)];
  return isInside(own.corpus, config.corpus) ? { ...config, strict: own.strict } : config;
}

function conclude(pieces: Piece[], engraved: number): number {
  const sources = bySource(pieces);
  const named = (
    textsOf: (variants: Piece[]) => string[],
    name: (piece: Piece) => string,
  ): string[] =>
    sources.flatMap((variants) => textsOf(variants).map((text) => `${name(variants[0])} ${text}`));
  // A warning in a file that many pieces include is one warning.
  const warnings = [...new Set(sources.flatMap(warningsOf))];
  const silences = named(silencesOf, sourceOf);
  printList(warnings);
  printList(silences);
  printList(named(failuresOf, ({ id }) => `failed ${id}:`));
  const variants = new Set(pieces.flatMap(({ variant }) => variant ?? [])).size;
  const failed = pieces.filter(({ failure }) => failure).length;
  const counts = [
    `${engraved} engraved`,
    `${failed} failed`,
    ...(warnings.length > 0 ? [plural(warnings.length, 'warning')] : []),
    ...(silences.length > 0 ? [`${silences.length} without output`] : []),
  ];
  const scope = variants > 0 ? ` in ${plural(variants, 'variant')}` : '';
  console.log(`${plural(sources.length, 'piece')}${scope}: ${counts.join(', ')}`);
  return failed === 0 ? 0 : 1;
}

async function buildAction(library: string | undefined, flags: Flags): Promise<number> {
  const { buildLibrary } = await import('../library.ts');
  const config = libraryConfig(flags, library);
  return onceOrWatching(config, flags, async (onSources) => {
    const { pieces, engraved, index } = await buildLibrary(config, {
      ...runOptionsOf(flags),
      formats: flags.formats,
      onSources,
    });
    const exitCode = conclude(pieces, engraved.length);
    say(`Index: ${index}`);
    return exitCode;
  });
}

async function workerAction(flags: Flags & { queue: string }): Promise<number> {
  const { startWorker } = await import('../queue/worker.ts');
  const onJob = (files: string[]): void =>
    say(`engraving ${files.length > 1 ? plural(files.length, 'case') : files[0]}`);
  const worker = await startWorker(configOf(flags), flags.queue, onJob);
  const { name, version, build } = worker.engine;
  const stopped = untilStopped();
  console.log(`Ready: ${name} ${version}, build ${build}`);
  await stopped;
  await worker.close();
  // BullMQ's own connection may still be trying to reach a Redis that has gone.
  return process.exit(0);
}

export function buildCommands(command: CommandMaker): void {
  corpusFlags(command('build [library]', 'engrave a library into a mirrored tree', buildAction))
    .option('--formats <list>', 'any of pdf, png and svg (default: pdf)', formats)
    .option(
      '--import <list>',
      'also build files of these kinds: musicxml, abc, midi',
      listOf(IMPORTS),
    )
    .option('--strict', 'fail a piece for a warning that it does not expect')
    .option('--keep-last-good', 'keep the last good output of a piece that fails')
    .option(...ENGINE)
    .option(...WATCH);

  command('worker', "engrave a coordinator's cases; the queue must be trusted", workerAction)
    .addOption(queueOption('the Redis to take jobs from').makeOptionMandatory())
    .option(...ENGINE)
    .option('-j, --jobs <n>', 'cases to engrave at once', count)
    .option('--memory <mb>', 'memory limit for each case', count);
}
