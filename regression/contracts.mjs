// node regression/contracts.mjs [SEED]: the gate, with none of what the engraver takes on trust.
// The cases run in a shuffled order in one thread, no engraver sleeps, no grob is spared, and the last
// system of each score is finished first. Every page must still be its baseline.
import { randomInt } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { accountOf, loadConfig, run } from 'burin/farm';

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const shuffle = process.argv[2] ?? String(randomInt(1e6));
const config = loadConfig(
  {
    jobs: 1,
    cache: false,
    // It does the work that the gate's runs spare themselves, so only the output is held.
    workTolerance: 1000,
    out: fromRoot('reports/out/contracts'),
    options: { 'wake-engravers': true, 'finish-in-reverse': true },
  },
  fromRoot('burin-farm.config.json'),
);

console.log(`To repeat this order: node regression/contracts.mjs ${shuffle}`);
const { cases } = await run(config, { shuffle });
const broken = cases.filter(({ status }) => status !== 'passed');
for (const entry of broken)
  console.log([`${entry.id}: ${entry.status}`, ...accountOf(entry)].join('\n  '));
console.log(`${cases.length - broken.length} of ${cases.length} cases passed`);
if (broken.length > 0) console.log(`See ${config.out}/index.html`);
process.exitCode = broken.length > 0 ? 1 : 0;
