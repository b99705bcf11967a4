// One process of a benchmark, held to its limits.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { SetLine } from '../../../reports/src/index.ts';
import type { Batch, Engine, Engraving, Setup } from '../adapters/adapter.ts';
import { type Child, memoryMbOf } from '../adapters/child.ts';
import { waitOf } from './clock.ts';

const POLL_MS = 25;

export interface Sample extends Pick<Engraving, 'ms' | 'stages' | 'counters' | 'quality'> {
  memoryMb: number;
  lines?: SetLine[];
}

/** How the benchmark drives one kind of engraver. */
export interface Driver {
  sample(batch: Batch): Promise<Sample>;
  /** What must be found in a run of its own, as finding it takes time. */
  survey?(batch: Batch): Promise<Partial<Sample>>;
  /** Writes V8's profile of a run to `path`. */
  profile?(batch: Batch, path: string): Promise<void>;
}

export async function inScratch<T>(
  engine: Engine,
  file: string,
  setup: Setup,
  work: (batch: Batch) => Promise<T>,
): Promise<T> {
  const scratch = mkdtempSync(join(tmpdir(), 'burin-farm-'));
  try {
    return await work({ files: [file], setup: { ...setup, root: dirname(file) }, engine, scratch });
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

function childrenOf(pid: number): number[] {
  try {
    const text = readFileSync(`/proc/${pid}/task/${pid}/children`, 'latin1');
    return text.split(' ').filter(Boolean).map(Number);
  } catch {
    return [];
  }
}

export class Trial {
  peakMb: number = 0;
  private readonly since = performance.now();
  private readonly waits = new Map<number, number>();
  private told = 0;

  constructor(
    private readonly child: Child,
    private readonly batch: Batch,
  ) {}

  /** Milliseconds so far, less the waits for a core of the process and of those that it started. */
  now(): number {
    const { pid } = this.child;
    for (const each of pid ? [pid, ...childrenOf(pid)] : [])
      this.waits.set(each, waitOf(each) ?? this.waits.get(each) ?? 0);
    const waited = [...this.waits.values()].reduce((sum, wait) => sum + wait, 0);
    this.told = Math.max(this.told, performance.now() - this.since - waited);
    return this.told;
  }

  /** Gives what the process printed, or throws with the reason that it failed. */
  async finish(): Promise<{ stdout: string; stderr: string }> {
    const { child } = this;
    const { timeoutSeconds, memoryMb } = this.batch.setup;
    let breach: string | undefined;
    const watch = setInterval(() => {
      this.now();
      this.peakMb = Math.max(this.peakMb, memoryMbOf(child.pid, 'VmHWM') ?? 0);
      if (this.peakMb > memoryMb) breach = `over the memory limit of ${memoryMb} MB`;
      if (performance.now() - this.since > timeoutSeconds * 1000)
        breach = `over the time limit of ${timeoutSeconds} s`;
      if (breach) child.kill();
    }, POLL_MS);
    const { failed, stdout, stderr, signal, exitCode } = await child;
    clearInterval(watch);
    if (!failed) return { stdout, stderr };
    const said = stderr.split('\n').find((line) => /error/i.test(line));
    const reason = breach ?? said ?? `ended with ${signal ?? `exit code ${exitCode}`}`;
    throw new Error(`${this.batch.engine.name}: ${reason}`);
  }
}
