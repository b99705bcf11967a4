// node regression/faults/run.mjs [CORPUS [GLOB]]: does the gate catch each fault, and name it?
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { approve, loadConfig, run } from 'burin/farm';
import { FAULTS } from './faults.mjs';
import { plant } from './plant.mjs';

const [corpus, filter] = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'burin-faults-'));
const config = loadConfig({
  corpus,
  baselines: join(scratch, 'baselines'),
  out: join(scratch, 'out'),
  cache: false,
});

async function trial(fault) {
  const engine = mkdtempSync(join(scratch, 'engine-'));
  plant(fault, engine);
  const { cases, groups } = await run({ ...config, engine }, { filter });
  const changed = cases.filter(({ status }) => status === 'changed');
  const named = changed.filter(({ explanation }) =>
    explanation.traits.some(({ phrase }) => fault.names.split('|').includes(phrase.split(' ')[0])),
  );
  // The right grob must be what most of the cases say, and not only turn up somewhere.
  const isNamed = named.length > changed.length / 2;
  const verdict = changed.length === 0 ? 'MISSED' : isNamed ? 'caught' : 'MISNAMED';
  console.log(
    `${verdict}  ${fault.name}\n        ${named.length} of ${changed.length} name ${fault.names}; most: ${groups[0]?.title ?? 'nothing'}`,
  );
  return isNamed;
}

try {
  await run(config, { filter });
  await approve(config);
  let caught = 0;
  for (const fault of FAULTS)
    if (await trial(fault).catch((error) => console.log(`BROKEN  ${error.message}`))) caught++;
  console.log(`${caught} of ${FAULTS.length} faults were caught and named`);
  process.exitCode = caught === FAULTS.length ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
