// What a thread of the pool does.
import type { MessagePort } from 'node:worker_threads';
import type { Batch } from '../adapters/adapter.ts';
import { loadAdapter } from '../adapters/load.ts';
import type { Explained, Pair } from '../explain/explain.ts';
import type { Outcome } from '../snapshot/snapshot.ts';
import { takeOutcome } from '../snapshot/take.ts';

/** `ready` comes first, and starts the clock. */
export type ThreadMessage = 'ready' | Outcome;

export async function engrave({ batch, port }: { batch: Batch; port: MessagePort }): Promise<void> {
  try {
    const adapter = await loadAdapter(batch.engine.adapter);
    await adapter.warmUp?.(batch.engine);
    port.postMessage('ready');
    let index = 0;
    for await (const engraving of adapter.engrave(batch)) {
      port.postMessage(takeOutcome(engraving, batch.files[index++], batch));
    }
  } finally {
    port.unref();
  }
}

export async function explain(pair: Pair): Promise<Explained> {
  return (await import('../explain/explain.ts')).explain(pair);
}

// Piscina asks for a default task.
export default engrave;
