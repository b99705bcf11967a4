// contracts.mjs proves something only if its order is really drawn from the seed.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { loadConfig, run } from '../harness/src/index.ts';

async function orderFor(shuffle) {
  const out = mkdtempSync(join(tmpdir(), 'burin-order-'));
  onTestFinished(() => rmSync(out, { recursive: true }));
  const file = fileURLToPath(new URL('../burin-farm.config.json', import.meta.url));
  const ids = [];
  const progress = { start() {}, stop() {}, advance: ({ id }) => ids.push(id) };
  const config = loadConfig({ jobs: 1, cache: false, out }, file);
  await run(config, { filter: 'ledger-lines/*', shuffle, progress });
  return ids;
}

test('another seed engraves the same cases in another order', async () => {
  const [one, other] = [await orderFor('1'), await orderFor('2')];
  expect(other.toSorted()).toEqual(one.toSorted());
  const moved = one.filter((id, i) => Math.abs(other.indexOf(id) - i) > 1);
  expect(moved.length).toBeGreaterThan(2);
});
