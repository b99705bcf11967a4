// The flags that several commands share, and how their values are read.
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Format } from '../adapters/adapter.ts';
import { type Config, loadConfig } from '../config.ts';
import type { Shard } from '../corpus/cases.ts';
import type { RunOptions } from '../run.ts';
import { terminalProgress } from './progress.ts';

const FORMATS: readonly Format[] = ['pdf', 'png', 'svg'];

export const ENGINE = [
  '--engine <engine>',
  'burin, lilypond, the path of either, or an adapter module',
] as const;
export const BASELINES = ['--baselines <dir>', 'where the approved output lives'] as const;
export const LAST_RUN = ['--out <dir>', 'the folder of the run'] as const;
export const WATCH = ['--watch', 'do it again whenever a file changes'] as const;

/** The address may hold a password, which a flag would show to all users of the machine. */
export function queueOption(description: string): Option {
  return new Option('--queue <url>', description).env('BURIN_FARM_QUEUE');
}

export interface Flags extends Omit<Partial<Config>, 'cache'> {
  config?: string;
  cache?: boolean;
  cacheDir?: string;
  define?: Config['options'];
  filter?: string;
  shard?: Shard;
  queue?: string;
  queueWait: number;
  singleFile?: boolean;
  annotations?: boolean;
  watch?: boolean;
}

export function number(text: string): number {
  if (text.trim() === '' || !(Number(text) >= 0))
    throw new InvalidArgumentError('It must be a number, 0 or more.');
  return Number(text);
}

export function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text))
    throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}

export function listOf<Item extends string>(choices: readonly Item[]): (text: string) => Item[] {
  return (text) => {
    const items = [...new Set(text.split(',').map((item) => item.trim()))] as Item[];
    if (items.every((item) => choices.includes(item))) return items;
    throw new InvalidArgumentError(`Choose among ${choices.join(', ')}.`);
  };
}

export const formats: (text: string) => Format[] = listOf(FORMATS);

function shard(text: string): Shard {
  const [, index, total] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (!(index >= 1 && index <= total))
    throw new InvalidArgumentError('It must be I/N, with I from 1 to N.');
  return { index, count: total };
}

function definition(text: string, before: Config['options'] = {}): Config['options'] {
  const [, name, value] = /^([^=]*)(?:=(.*))?$/s.exec(text) ?? [];
  if (value === undefined)
    return { ...before, [name.replace(/^no-/, '')]: !name.startsWith('no-') };
  if (value === '#t' || value === '#f') return { ...before, [name]: value === '#t' };
  return { ...before, [name]: /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : value };
}

export function engravingFlags(command: Command): Command {
  return command
    .option('-j, --jobs <n>', 'cases to engrave at once (default: one for each core)', count)
    .option('--timeout <seconds>', 'time limit for each case', number)
    .option('--memory <mb>', 'memory limit for each case', count)
    .option('--resolution <dpi>', 'resolution of the pictures', number)
    .option(
      '-I, --include <dir>',
      'also look for included files here',
      (dir, dirs: string[] = []) => [...dirs, dir],
    )
    .option('--settings <file>', 'LilyPond file to read before each case')
    .option(
      '-d, --define <name=value>',
      "an option of the engraver's, as its own -d takes",
      definition,
    )
    .option('--cache-dir <dir>', 'where the cache lives')
    .option('--no-cache', 'neither read nor write the cache');
}

export function corpusFlags(command: Command): Command {
  return engravingFlags(command)
    .option('--out <dir>', 'where the output goes')
    .option('--filter <glob>', 'only the cases that match')
    .addOption(queueOption('engrave on the workers of this Redis'))
    .option(
      '--queue-wait <seconds>',
      'how long to wait for a worker, or for Redis to come back',
      number,
      15,
    );
}

export function reportFlags(command: Command): Command {
  return command
    .option('--single-file', 'put the pictures inside index.html')
    .option('--annotations', 'print GitHub annotations (default: in GitHub Actions)');
}

export function verdictFlags(command: Command): Command {
  return reportFlags(corpusFlags(command))
    .option('--shard <i/n>', 'only this part of the cases', shard)
    .option('--work-tolerance <share>', 'how far a work counter may rise', number);
}

export function configOf(flags: Flags, corpus?: string): Config {
  const cache = flags.cache === false ? false : flags.cacheDir;
  return loadConfig({ ...flags, corpus, cache, options: flags.define }, flags.config);
}

export function runOptionsOf({
  filter,
  shard: part,
  queue,
  queueWait,
  singleFile,
}: Flags): RunOptions & { filter?: string } {
  const settings = queue ? { url: queue, waitSeconds: queueWait } : undefined;
  return { filter, shard: part, queue: settings, singleFile, progress: terminalProgress() };
}
