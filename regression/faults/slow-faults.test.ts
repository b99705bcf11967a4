// A planted slow-down proves nothing once its search is no longer reached. Counters are exact, so
// that can be checked without timing.
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { Workshop } from '../../harness/test/workshop.ts';
import { plant } from './plant.mjs';
import { SLOWDOWNS } from './slow-faults.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

test('a slow-down of either breaker fails the gate, and costs work in the score that times it', async () => {
  const counters = ['lineBreakSteps', 'pageBreakSteps'];
  const faults = counters.map((name) => SLOWDOWNS.find(({ counter }) => counter === name));
  const shop = new Workshop(
    {},
    { engine: './faulty', corpus: `${ROOT}/regression/cases`, baselines: `${ROOT}/baselines` },
  );
  mkdirSync(shop.path('faulty'));
  plant(faults, shop.path('faulty'));

  expect((await shop.farm('run', '--filter', 'long/many-pages')).exitCode).toBe(1);
  const { changes } = shop.case('long/many-pages').explanation;
  for (const { counter, gate, score } of faults) {
    expect(changes.map(({ subject, verb }) => `${subject} ${verb}`)).toContainEqual(
      expect.stringMatching(gate),
    );
    await shop.farm('bench', ...score, '--against', 'burin', '--runs', '1', '--out', 'bench');
    const [{ own, other }] = JSON.parse(shop.read('bench/bench.json')).points;
    expect(own.counters[counter] / other.counters[counter]).toBeGreaterThan(3);
  }
});
