import { SingleBar } from 'cli-progress';
import type { Progress } from '../run.ts';

/** In a log, a run says how far it is this many times at most, and not within a second or two. */
const STEPS = { first: 10, second: 4, alone: 10, together: 10 };
const QUIET_MS = 2000;
const WORDS = {
  first: ['', 'not passed'],
  second: ['second runs ', 'flaky'],
  alone: ['mutants ', 'caught'],
  together: ['cases against all survivors ', 'caught some'],
};

type Pass = keyof typeof STEPS;

function progressBar(pass: Pass): Progress {
  const [title, fault] = WORDS[pass];
  const bar = new SingleBar({
    format: `${title}{bar} {value}/{total}  {open} ${fault}  {duration_formatted}`,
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
    again: () => progressBar('second'),
  };
}

function plainLines(pass: Pass): Progress {
  const [title, fault] = WORDS[pass];
  let [done, open, total, lastStep, lastLine] = [0, 0, 0, 0, 0];
  return {
    start(count) {
      [done, open, total, lastStep, lastLine] = [0, 0, count, 0, Date.now()];
    },
    advance({ status }) {
      if (status !== 'passed') open++;
      const step = Math.floor((++done * STEPS[pass]) / total);
      if (step === lastStep || Date.now() - lastLine < QUIET_MS) return;
      [lastStep, lastLine] = [step, Date.now()];
      process.stderr.write(`${title}[${done}/${total}] ${open} ${fault}\n`);
    },
    stop() {},
    again: () => plainLines('second'),
  };
}

export function terminalProgress(pass: Pass = 'first'): Progress {
  return process.stderr.isTTY && !process.env.CI ? progressBar(pass) : plainLines(pass);
}
