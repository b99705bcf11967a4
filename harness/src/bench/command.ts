// node bench-command.cjs USAGE COMMAND ARGS...: runs a command of Burin's as Node would, with the
// benchmark's clock, and leaves its time and peak memory in the file USAGE.
import { writeFileSync } from 'node:fs';
import { stopClockWhileWaiting } from './clock.ts';

const KB_PER_MB = 1024;

export interface Usage {
  ms: number;
  memoryMb: number;
}

const [, file] = process.argv.splice(1, 2);
stopClockWhileWaiting();
process.on('exit', () => {
  const usage: Usage = {
    ms: performance.now(),
    memoryMb: process.resourceUsage().maxRSS / KB_PER_MB,
  };
  writeFileSync(file, JSON.stringify(usage));
});
require(process.argv[1]);
