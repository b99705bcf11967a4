import { readFileSync } from 'node:fs';
import { execa, type Options, type ResultPromise } from 'execa';
import { noteStray } from '../pool/strays.ts';

/**
 * Becomes the program, beside a watcher that kills their process group when its input closes.
 * That happens when the program ends and when the farm dies, even by SIGKILL.
 */
const TETHER = 'exec 3<&0; (read _ <&3; kill -9 0) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-';
const KB_PER_MB = 1024;

interface Place extends Pick<Options, 'cwd' | 'env'> {
  /** The folder of the batch that it works for. */
  scratch?: string;
}
export type Child = ResultPromise<{ reject: false; all: true }>;

/**
 * Starts a program that cannot outlive this thread, and whose own children cannot either. Windows
 * has no such tether: there the pool ends what it finds noted in `scratch`.
 */
export function startTethered(
  program: string,
  args: string[],
  { scratch, ...place }: Place,
  platform: string = process.platform,
): Child {
  const options = { ...place, reject: false, all: true, killSignal: 'SIGKILL' } as const;
  if (platform === 'win32') {
    const child = execa(program, args, options);
    if (scratch && child.pid) child.once('exit', noteStray(scratch, child.pid));
    return child;
  }
  return execa('sh', ['-c', TETHER, 'sh', program, ...args], { ...options, detached: true });
}

/** A process's memory now (`VmRSS`) or at its peak (`VmHWM`), where the system has /proc. */
export function memoryMbOf(pid: number | undefined, field: 'VmRSS' | 'VmHWM'): number | undefined {
  try {
    const found = new RegExp(`${field}:\\s*(\\d+)`).exec(
      readFileSync(`/proc/${pid}/status`, 'utf8'),
    );
    return found ? Number(found[1]) / KB_PER_MB : undefined;
  } catch {
    return undefined;
  }
}
