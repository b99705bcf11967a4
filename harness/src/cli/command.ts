// What a file of commands is given, and what they share. A command loads only what it needs.
import type { Command } from 'commander';
import { printable } from '../../../reports/src/index.ts';
import type { Config } from '../config.ts';
import { describeError } from '../errors.ts';
import type { RunOptions } from '../run.ts';
import type { Flags } from './flags.ts';

/** Adds a command to the program. Its action gives the exit code. */
export type CommandMaker = <Args extends unknown[]>(
  usage: string,
  description: string,
  action: (...args: Args) => Promise<number>,
) => Command;

export function complain(error: unknown): void {
  console.error(printable(`burin-farm: ${describeError(error)}`));
}

export async function onceOrWatching(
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

export function untilStopped(): Promise<unknown> {
  return new Promise((stop) => process.once('SIGINT', stop).once('SIGTERM', stop));
}
