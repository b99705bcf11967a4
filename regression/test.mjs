// Runs vitest on this project, with flags that vitest does not have: --jobs N and --last-failed.
import { Command } from 'commander';
import { execa } from 'execa';

const command = new Command('nx test regression --')
  .description("Any other argument is vitest's, such as -t slurs/")
  .option('-j, --jobs <n>', 'cases to engrave at once')
  .option('--last-failed', 'only the cases that did not pass last time')
  .allowUnknownOption()
  .allowExcessArguments()
  .parse();
const { jobs, lastFailed } = command.opts();

const { exitCode = 1 } = await execa(
  'vitest',
  ['run', '--project', 'regression', ...command.args],
  {
    env: { BURIN_GATE_JOBS: jobs, BURIN_GATE_LAST_FAILED: lastFailed && '1' },
    preferLocal: true,
    stdio: 'inherit',
    reject: false,
  },
);
process.exitCode = exitCode;
