import { SingleBar } from 'cli-progress';
import type { Progress } from '../run.ts';

/** In a log, a line says how far the run is after this many milliseconds. */
const HEARTBEAT_MS = 10_000;

function progressBar(): Progress {
  const format = '{bar} {value}/{total}  {open} not passed  {duration_formatted}';
  const bar = new SingleBar({
    format,
    barCompleteChar: '█',
    barIncompleteChar: '░',
    clearOnComplete: true,
    linewrap: true,
  });
  let open = 0;
  return {
    start: (total) => bar.start(total, 0, { open: (open = 0) }),
    advance: ({ status }) => bar.increment({ open: status === 'passed' ? open : ++open }),
    stop: () => bar.stop(),
  };
}

function plainLines(): Progress {
  let [done, total, lastLine] = [0, 0, 0];
  return {
    start(count) {
      [done, total, lastLine] = [0, count, Date.now()];
    },
    advance({ id, status }) {
      done++;
      if (status === 'passed' && Date.now() - lastLine < HEARTBEAT_MS) return;
      lastLine = Date.now();
      console.error(`[${done}/${total}]${status === 'passed' ? '' : ` ${status} ${id}`}`);
    },
    stop() {},
  };
}

export function terminalProgress(): Progress {
  return process.stderr.isTTY && !process.env.CI ? progressBar() : plainLines();
}
