// node regression/faults/run.mjs [CORPUS [GLOB]] [--fault PATTERN] [--baselines DIR]
// Does the gate catch each fault, and name it? `--fault` selects faults by name or by the words
// expected. `--baselines` keeps the sound engraver's output there, for the next call to use.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { approve, loadConfig, run } from 'burin/farm';
import { FAULTS } from './faults.mjs';
import { plant } from './plant.mjs';

const { values, positionals } = parseArgs({
  options: { fault: { type: 'string', default: '' }, baselines: { type: 'string' } },
  allowPositionals: true,
});
const [corpus, filter] = positionals;
const wanted = new RegExp(values.fault, 'i');
const faults = FAULTS.filter(({ name, names }) => wanted.test(name) || wanted.test(names));
if (faults.length === 0) {
  console.error(`no fault matches ${values.fault}`);
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), 'burin-faults-'));
const config = loadConfig({
  corpus,
  baselines: values.baselines ?? join(scratch, 'baselines'),
  out: join(scratch, 'out'),
  cache: false,
});

async function trial(fault) {
  const engine = mkdtempSync(join(scratch, 'engine-'));
  plant(fault, engine);
  const { cases, groups } = await run({ ...config, engine }, { filter });
  rmSync(engine, { recursive: true });
  const caught = cases.filter(({ status }) => status !== 'passed');
  const words = new RegExp(`^(${fault.names})\\b`);
  const named = caught.filter(({ explanation }) =>
    explanation?.traits.some(({ phrase }) => words.test(phrase)),
  );
  // The right words must be what most of the cases say, and not only turn up somewhere.
  const isNamed = named.length > caught.length / 2;
  const verdict = caught.length === 0 ? 'MISSED' : isNamed ? 'caught' : 'MISNAMED';
  const [largest] = groups.toSorted((a, b) => b.size - a.size);
  console.log(`${verdict}  ${fault.name}`);
  console.log(
    `        ${named.length} of ${caught.length} name ${fault.names}; ` +
      `groups: ${groups.length}; the largest: ${largest?.title ?? 'none'}`,
  );
  return isNamed;
}

try {
  if (!existsSync(config.baselines)) {
    await run(config, { filter });
    await approve(config);
  }
  let caught = 0;
  for (const fault of faults)
    if (await trial(fault).catch((error) => console.log(`BROKEN  ${error.message}`))) caught++;
  console.log(`${caught} of ${faults.length} faults were caught and named`);
  process.exitCode = caught === faults.length ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
