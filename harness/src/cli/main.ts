#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { PACKAGE_ROOT } from '../installation.ts';
import { benchCommands } from './bench-commands.ts';
import { buildCommands } from './build-commands.ts';
import { complain } from './command.ts';
import { coverageCommands } from './coverage-commands.ts';
import { findingCommands } from './finding-commands.ts';
import { gateCommands } from './gate-commands.ts';
import { historyCommands } from './history-commands.ts';
import { reviewCommands } from './review-commands.ts';
import { revisionCommands } from './revision-commands.ts';

/** For a wrong call or a fault of the farm; 1 is for cases that did not pass. */
const EXIT_FAULT = 2;

const program = new Command('burin-farm')
  .description('Engraves many LilyPond files at once, and says what changed.')
  .version(JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')).version)
  .exitOverride();

function command<Args extends unknown[]>(
  usage: string,
  description: string,
  action: (...args: Args) => Promise<number>,
): Command {
  return program
    .command(usage)
    .description(description)
    .option('--config <file>', 'defaults for the flags (default: burin-farm.config.json)')
    .action(async (...args) => void (process.exitCode = await action(...(args as Args))));
}

gateCommands(command);
reviewCommands(command);
revisionCommands(command);
buildCommands(command);
benchCommands(command);
historyCommands(command);
findingCommands(command);
coverageCommands(command);

function abandon(error: unknown): never {
  if (error instanceof CommanderError) process.exit(error.exitCode === 0 ? 0 : EXIT_FAULT);
  complain(error);
  process.exit(EXIT_FAULT);
}

// A reader that has seen enough, such as `head`, must not stop the run.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
process.on('uncaughtException', abandon);
await program.parseAsync().catch(abandon);
