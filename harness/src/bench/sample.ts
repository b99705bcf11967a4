// One sample of a benchmark: a process of its own, which engraves one file and prints its figures.
import type { Batch, Engraving } from '../adapters/adapter.ts';
import { loadAdapter } from '../adapters/load.ts';
import { describeError } from '../errors.ts';

const KB_PER_MB = 1024;

export type Sample = Pick<Engraving, 'ms' | 'stages' | 'counters' | 'quality'> & {
  memoryMb: number;
};

async function takeSample(batch: Batch): Promise<Sample> {
  const adapter = await loadAdapter(batch.engine.adapter);
  // An engraver that starts a process of its own is not charged for this one.
  const isOutside = adapter.batchKey !== undefined;
  const since = isOutside ? performance.now() : 0;
  for await (const { stages, counters, quality, memoryMb, diagnostics } of adapter.engrave(batch)) {
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error) throw new Error(error.message);
    const peak = isOutside ? (memoryMb ?? 0) : process.resourceUsage().maxRSS / KB_PER_MB;
    return { ms: performance.now() - since, memoryMb: peak, stages, counters, quality };
  }
  throw new Error('the engraver gave no result');
}

try {
  console.log(`\n${JSON.stringify(await takeSample(JSON.parse(process.argv[2])))}`);
} catch (error) {
  console.error(`error: ${describeError(error)}`);
  process.exitCode = 1;
}
