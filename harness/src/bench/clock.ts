// On a busy machine most of a stage's time is spent waiting for a core. Linux counts those waits,
// so they can be left out; where it is idle, or not Linux, this is the clock on the wall.
import { openSync, readFileSync, readSync } from 'node:fs';

const NS_PER_MS = 1e6;
/** A wait shorter than this, in milliseconds, is noticed late: asking costs microseconds. */
const GRAIN = 0.5;

function waitIn(schedstat: string): number {
  return Number(schedstat.split(' ')[1]) / NS_PER_MS || 0;
}

/** How long another process's main thread has waited for a core; undefined once it is gone. */
export function waitOf(pid: number): number | undefined {
  try {
    return waitIn(readFileSync(`/proc/${pid}/schedstat`, 'latin1'));
  } catch {
    return undefined;
  }
}

/** Makes the clocks by which engravers time their stages stand still during waits. */
export function stopClockWhileWaiting(): void {
  let file: number;
  try {
    file = openSync('/proc/thread-self/schedstat', 'r');
  } catch {
    return;
  }
  const wall = performance.now.bind(performance);
  const buffer = Buffer.alloc(80);
  const readWait = (): number =>
    waitIn(buffer.toString('latin1', 0, readSync(file, buffer, 0, buffer.length, 0)));
  let [asked, waited, told] = [-Infinity, 0, 0];
  performance.now = (): number => {
    let now = wall();
    // A wait may fall between the two readings, so they are taken until they are close.
    while (now - asked > GRAIN) [asked, waited, now] = [now, readWait(), wall()];
    told = Math.max(told, now - waited);
    return told;
  };
  process.uptime = (): number => performance.now() / 1000;
}
