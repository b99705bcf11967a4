import { type CommandMaker, untilStopped } from './command.ts';
import { BASELINES, configOf, type Flags, LAST_RUN, number } from './flags.ts';

async function reviewAction(flags: Flags & { port?: number; force?: boolean }): Promise<number> {
  const { serveReview } = await import('../review.ts');
  const server = await serveReview(configOf(flags), flags.port, flags.force);
  console.log(`Review at ${server.url} (Ctrl-C stops)`);
  await untilStopped();
  await server.close();
  return 0;
}

export function reviewCommands(command: CommandMaker): void {
  command('review', 'serve the last run on loopback, with approve and undo', reviewAction)
    .option(...BASELINES)
    .option(...LAST_RUN)
    .option('--force', 'approve even a run of another commit, or of cases edited since')
    .option('--port <n>', 'the port (default: any free one)', number);
}
