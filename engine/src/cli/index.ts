import { builtIn } from '../node/built-ins.ts';
import { doDuty } from '../node/duties.ts';
import { reasonOf } from '../node/file-host.ts';
import type { Task } from '../node/threads.ts';
import { bookCommand } from './book/command.ts';
import { engraveCommand } from './command.ts';
import { type Streams, convert } from './convert.ts';
import { UsageError } from './flags.ts';
import { importCommand } from './import.ts';
import { STANDARD_ERROR, STANDARD_OUTPUT, say } from './log.ts';
import { type Batch, serveBatch } from './pool.ts';
import { type Watch, serveWatch } from './watch.ts';

/** The whole life of a worker thread. */
export function serve(): void {
  const task: Batch | Watch | Task = builtIn('node:worker_threads').workerData;
  if ('taken' in task) serveBatch(task);
  else if ('duty' in task) doDuty(task);
  else void serveWatch(task);
}

const STREAMS: Streams = {
  print: (text) => say(STANDARD_OUTPUT, text),
  complain: (text) => say(STANDARD_ERROR, text),
};

/** Each command gives its exit status. The build makes a launcher for each one in package.json. */
const COMMANDS: Readonly<Record<string, (args: readonly string[]) => Promise<number> | number>> = {
  burin: (args) => engraveCommand('burin', args),
  'burin-book': bookCommand,
  'burin-convert': (args) => convert([...args], STREAMS),
  'burin-import': (args) => importCommand(args, STREAMS),
  'burin-lilypond': (args) => engraveCommand('burin-lilypond', args),
  'burin-lilypond-2.26': (args) => engraveCommand('burin-lilypond-2.26', args),
};

export async function run(name: string, args: readonly string[]): Promise<number> {
  try {
    return await COMMANDS[name](args);
  } catch (error) {
    const isUsage = error instanceof UsageError;
    const advice = isUsage ? `\nTry \`${name} --help' for more information.` : '';
    say(STANDARD_ERROR, `${name}: error: ${isUsage ? error.message : reasonOf(error)}${advice}\n`);
    return isUsage ? 2 : 1;
  }
}
