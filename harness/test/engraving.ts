// Burin's output for a piece of text, as the farm keeps it, without a run round it.
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Engraving } from '../src/adapters/adapter.ts';
import { burinAdapter } from '../src/adapters/burin.ts';
import { PACKAGE_ROOT } from '../src/installation.ts';
import type { Snapshot } from '../src/snapshot/snapshot.ts';
import { takeOutcome } from '../src/snapshot/take.ts';

export const RESOLUTION = 101;

const { version: VERSION } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));

/** Each call works in another folder. `tamper` stands for a fault of the engraver. */
export async function snapshotOf(
  text: string,
  tamper?: (engraving: Engraving) => void,
  version: string = VERSION,
): Promise<Snapshot> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'burin Füße ♪ ')));
  const file = join(root, 'case.ly');
  const limits = { timeoutSeconds: 60, memoryMb: 1024 };
  const batch = {
    files: [file],
    setup: { root, includePaths: [], options: {}, resolution: RESOLUTION, ...limits },
    engine: { name: 'Burin', version, build: '', adapter: 'burin', target: PACKAGE_ROOT },
    scratch: join(root, 'scratch'),
  };
  try {
    writeFileSync(file, `\\version "2.24.0"\n${text}\n`);
    for await (const engraving of burinAdapter.engrave(batch)) {
      if (engraving.diagnostics.some(({ severity }) => severity === 'error'))
        throw new Error(engraving.log);
      tamper?.(engraving);
      const { snapshot } = takeOutcome(engraving, file, batch);
      if (snapshot) return snapshot;
    }
    throw new Error('nothing was engraved');
  } finally {
    rmSync(root, { recursive: true });
  }
}
