// One sample of an adapter: a process of its own, which engraves one file and prints its figures.
import type { Batch } from '../adapters/adapter.ts';
import { loadAdapter } from '../adapters/load.ts';
import { describeError } from '../errors.ts';
import { stopClockWhileWaiting } from './clock.ts';
import type { Sample } from './trial.ts';

const KB_PER_MB = 1024;

async function takeSample(batch: Batch): Promise<Sample> {
  const adapter = await loadAdapter(batch.engine.adapter);
  // An engraver that starts a process of its own is not charged for this one.
  const isOutside = adapter.batchKey !== undefined;
  const since = isOutside ? performance.now() : 0;
  for await (const { stages, counters, quality, memoryMb, diagnostics } of adapter.engrave(batch)) {
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error) throw new Error(error.message);
    const peak = isOutside ? (memoryMb ?? 0) : process.resourceUsage().maxRSS / KB_PER_MB;
    const lines = quality?.lineForces.map((force) => ({ force }));
    return { ms: performance.now() - since, memoryMb: peak, stages, counters, quality, lines };
  }
  throw new Error('the engraver gave no result');
}

stopClockWhileWaiting();
try {
  console.log(`\n${JSON.stringify(await takeSample(JSON.parse(process.argv[2])))}`);
} catch (error) {
  console.error(`error: ${describeError(error)}`);
  process.exitCode = 1;
}
