import { openSync, readFileSync } from 'node:fs';
import { reasonOf } from '../node/file-host.ts';
import { type Invocation, parseArguments } from './arguments.ts';
import { openLink } from './editor.ts';
import { UsageError } from './flags.ts';
import { type Program, answerQuestion, usage } from './information.ts';
import type { Job } from './job.ts';
import { Log, STANDARD_ERROR, STANDARD_OUTPUT, say } from './log.ts';
import { runAndReport } from './pool.ts';
import { runSchemeSandbox } from './scheme-sandbox.ts';
import { isServing, lspCommand, startPreview } from './serving.ts';
import { watch } from './watch.ts';

const STANDARD_INPUT = 0;

function readList(path: string): string[] {
  try {
    return readFileSync(path, 'utf8').split(/\r?\n/u).filter(Boolean);
  } catch {
    throw new UsageError(`cannot read the list of files \`${path}'`);
  }
}

function jobsOf({ files, options }: Invocation): Job[] {
  const names = options['read-file-list'] ? files.flatMap(readList) : files;
  return names.map((file) =>
    file === '-' ? { file, source: readFileSync(STANDARD_INPUT) } : { file },
  );
}

/** The `burin` command. It gives its exit status. */
export async function engraveCommand(program: Program, args: readonly string[]): Promise<number> {
  if (program === 'burin' && args[0] === 'lsp') return lspCommand(args.slice(1));
  const call = parseArguments(args, process.env);
  if (call.link !== undefined) return openLink(call.link, process.env);
  const answer = answerQuestion(program, call);
  if (answer !== undefined) {
    say(STANDARD_OUTPUT, answer);
    return 0;
  }
  if (call.files.length === 0) {
    say(STANDARD_ERROR, usage(program));
    return 2;
  }
  if (/^scheme-sandbox(\.ly)?$/u.test(call.files[0])) {
    await runSchemeSandbox();
    return 0;
  }
  const log = openLog(call);
  for (const warning of call.warnings)
    say(log, new Log(call.logLevel).add('WARN', `warning: ${warning}`).text);
  const jobs = jobsOf(call);
  if (isServing(call)) await startPreview();
  if (isServing(call) || call.switches.includes('watch')) return watch({ jobs, call, log });
  const outcomes = await runAndReport(jobs, call, log);
  return outcomes.every(({ ok }) => ok) ? 0 : 1;
}

/** Gives a file descriptor. */
function openLog({ options }: Invocation): number {
  const name = options['log-file'];
  try {
    return name ? openSync(`${name}.log`, 'w') : STANDARD_ERROR;
  } catch (error) {
    throw new UsageError(`cannot write \`${name}.log': ${reasonOf(error)}`);
  }
}
