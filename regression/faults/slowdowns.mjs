// node regression/faults/slowdowns.mjs [REPEATS] [PATTERN]: does the gate fail each planted
// slow-down whose name matches, does the benchmark name it, and is the benchmark quiet when
// nothing has changed?
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { approve, loadConfig, run } from 'burin/farm';
import { execa } from 'execa';
import { plant } from './plant.mjs';
import { SLOWDOWNS } from './slow-faults.mjs';

const FARM = fileURLToPath(new URL('../../harness/dist/burin-farm.js', import.meta.url));
/** What fails on these cases fails the whole gate. */
const filter = 'long/*';
/** Pairs, not seconds, so that a busy machine gives the same test. */
const MOST_PAIRS = { faulty: 60, equal: 10 };
const UNCHANGED = { name: 'nothing', folder: 'layout', find: /^/, put: '' };

const [repeats = '10', pattern = ''] = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'burin-slowdowns-'));
const config = loadConfig({
  baselines: join(scratch, 'baselines'),
  out: join(scratch, 'out'),
  cache: false,
});

function built(fault) {
  const engine = mkdtempSync(join(scratch, 'engine-'));
  plant(fault, engine);
  return engine;
}

async function bench(engine, against, score, pairs) {
  const out = join(scratch, 'bench');
  const sides = ['--engine', engine, '--against', against, '--fail-if-slower', '10'];
  const size = [...score, '--runs', String(pairs), '--budget', 'Infinity'];
  const { stdout, exitCode } = await execa(
    process.execPath,
    [FARM, 'bench', ...sides, ...size, '--out', out],
    { reject: false },
  );
  const [{ own }] = JSON.parse(readFileSync(join(out, 'bench.json'), 'utf8')).points;
  return { verdict: stdout.split('\n').at(-1), exitCode, pairs: own?.samples.length };
}

async function trial(fault, sound) {
  const engine = built(fault);
  const { cases } = await run({ ...config, engine }, { filter });
  const named = cases.filter(({ explanation }) =>
    explanation?.changes.some(({ subject, verb }) => fault.gate.test(`${subject} ${verb}`)),
  );
  const { verdict, pairs } = await bench(
    engine,
    sound,
    fault.score,
    fault.pairs ?? MOST_PAIRS.faulty,
  );
  const isCaught = named.length > 0 && fault.bench.test(verdict);
  console.log(`${isCaught ? 'caught' : 'MISSED'}  ${fault.name}`);
  console.log(`        gate: ${named.length} of ${cases.length} cases say ${fault.gate}`);
  console.log(`        bench, from ${pairs} pairs: ${verdict}`);
  return isCaught;
}

async function isQuiet(twin, sound) {
  const { verdict, exitCode, pairs } = await bench(
    twin,
    sound,
    ['--kinds', 'line', '--bars', '10'],
    MOST_PAIRS.equal,
  );
  const isCalm = exitCode === 0 && verdict.startsWith('No change:');
  console.log(`${isCalm ? 'quiet ' : 'ALARM '}  from ${pairs} pairs: ${verdict}`);
  return isCalm;
}

try {
  // Built as the faulty ones are, so that the fault is all that differs.
  const [sound, twin] = [built(UNCHANGED), built(UNCHANGED)];
  await run({ ...config, engine: sound }, { filter });
  await approve(config);
  const outcomes = [];
  for (const fault of SLOWDOWNS.filter(({ name }) => new RegExp(pattern).test(name)))
    outcomes.push(await trial(fault, sound));
  for (let count = 0; count < repeats; count++) outcomes.push(await isQuiet(twin, sound));
  console.log(`${outcomes.filter(Boolean).length} of ${outcomes.length} came out as they must`);
  process.exitCode = outcomes.length > 0 && outcomes.every(Boolean) ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
