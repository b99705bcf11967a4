// node regression/faults/run.mjs [CORPUS [GLOB]] [--fault PATTERN] [--together] [--baselines DIR]
// Does the gate catch each fault, and name it? `--fault` selects faults by name or by the words
// expected. `--baselines` keeps the sound engraver's output there, for the next call to use.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { approve, loadConfig, run } from 'burin/farm';
import { FAULTS } from './faults.mjs';
import { plant } from './plant.mjs';

const { values, positionals } = parseArgs({
  options: {
    fault: { type: 'string', default: '' },
    together: { type: 'boolean' },
    baselines: { type: 'string' },
  },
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

const subjectOf = (phrase) => phrase.split(' ')[0];

const wordsOf = ({ names }) => new RegExp(`^(${names})\\b`);

/** A fault that `harms` only some grobs is to be named by the cases that draw one. */
function isHarmed({ id }, { harms }) {
  if (!harms) return true;
  const baseline = readFileSync(join(config.baselines, `${id}.baseline.json`), 'utf8');
  return harms.some((grob) => baseline.includes(`["${grob}",`));
}

/**
 * Beside `others`, a fault's words are asked only of the cases that say something of its subjects
 * which none of those accounts for.
 */
function isNamed(fault, caught, others) {
  const words = wordsOf(fault);
  const isOwn = (phrase) =>
    words.test(phrase) || !others.some((other) => wordsOf(other).test(phrase));
  const phrases = caught
    .filter((entry) => isHarmed(entry, fault))
    .map(({ explanation }) => explanation?.traits.map(({ phrase }) => phrase).filter(isOwn) ?? []);
  const subjects = new Set(
    phrases
      .flat()
      .filter((phrase) => words.test(phrase))
      .map(subjectOf),
  );
  const concerned = phrases.filter(
    (said) => others.length === 0 || said.some((phrase) => subjects.has(subjectOf(phrase))),
  );
  const named = concerned.filter((said) => said.some((phrase) => words.test(phrase)));
  // The right words must be what most of the cases say, and not only turn up somewhere.
  const isRight = named.length > concerned.length / 2;
  const verdict = concerned.length === 0 ? 'MISSED' : isRight ? 'caught' : 'MISNAMED';
  console.log(
    `${verdict}  ${fault.name}: ${named.length} of ${concerned.length} say ${fault.names}`,
  );
  return isRight;
}

/** Gives the number of faults that were caught and named. */
async function trial(planted) {
  const engine = mkdtempSync(join(scratch, 'engine-'));
  plant(planted, engine);
  const { cases, groups } = await run({ ...config, engine }, { filter });
  rmSync(engine, { recursive: true });
  const caught = cases.filter(({ status }) => status !== 'passed');
  const named = planted.filter((fault) =>
    isNamed(
      fault,
      caught,
      planted.filter((other) => other !== fault),
    ),
  );
  const [largest] = groups.toSorted((a, b) => b.size - a.size);
  console.log(
    `        ${caught.length} of ${cases.length} cases failed; groups: ${groups.length}; the largest: ${largest?.title ?? 'none'}`,
  );
  return named.length;
}

try {
  if (!existsSync(config.baselines)) {
    await run(config, { filter });
    await approve(config);
  }
  let caught = 0;
  for (const planted of values.together ? [faults] : faults.map((fault) => [fault]))
    caught += (await trial(planted).catch((error) => console.log(`BROKEN  ${error.message}`))) ?? 0;
  console.log(`${caught} of ${faults.length} faults were caught and named`);
  process.exitCode = caught === faults.length ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
