import { readFileSync } from 'node:fs';
import { execa, type Options, type ResultPromise } from 'execa';

/**
 * Becomes the program, beside a watcher that kills their process group when its input closes.
 * That happens when the program ends and when the farm dies, even by SIGKILL.
 */
const TETHER = 'exec 3<&0; (read _ <&3; kill -9 0) >/dev/null 2>&1 & exec "$@" </dev/null 3<&-';
const KB_PER_MB = 1024;

type Place = Pick<Options, 'cwd' | 'env'>;
export type Child = ResultPromise<{ reject: false; all: true }>;

/** Starts a program that cannot outlive this thread, and whose own children cannot either. */
export function startTethered(program: string, args: string[], place: Place): Child {
  const options = { ...place, reject: false, all: true, killSignal: 'SIGKILL' } as const;
  if (process.platform === 'win32') return execa(program, args, options);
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
