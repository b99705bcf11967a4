// The gate: one test for each case. The farm runs once, over the cases that `-t` leaves.
import { fileURLToPath } from 'node:url';
import { beforeEach, expect, test } from 'vitest';
import { terminalProgress } from '../harness/src/cli/progress.ts';
import { annotationsOf, summaryOf } from '../harness/src/cli/summary.ts';
import { describeError } from '../harness/src/errors.ts';
import { keepRun } from '../harness/src/history/history.ts';
import { accountOf, type CaseResult, findCases, loadConfig, run } from '../harness/src/index.ts';
import { lastFailed } from '../harness/src/store/last-runs.ts';
import { printable } from '../reports/src/index.ts';

const ORPHANS = 'every baseline has a case';
const FARM_TIMEOUT_MS = 3_600_000;

// test.mjs sets these from its flags.
const { BURIN_GATE_JOBS, BURIN_GATE_LAST_FAILED, BURIN_GATE_CONFIG } = process.env;
const config = loadConfig(
  { jobs: BURIN_GATE_JOBS === undefined ? undefined : Number(BURIN_GATE_JOBS) },
  BURIN_GATE_CONFIG ?? fileURLToPath(new URL('../burin-farm.config.json', import.meta.url)),
);
const ids = new Set(findCases(config.corpus, config.exclude).map(({ id }) => id));
const failed = BURIN_GATE_LAST_FAILED ? lastFailed(config.out) : new Set();
const again = [...ids].filter((id) => failed.has(id));
let verdicts: Promise<Map<string, CaseResult>> | undefined;

/** `report` takes the lines that the reporter prints last, in place of each case's failure. */
async function judge(
  chosen: Set<string>,
  report: (closing: string) => void,
): Promise<Map<string, CaseResult>> {
  // A run needs at least one case, even if only its orphans are asked for.
  const [first] = ids;
  if (chosen.size === 1 && chosen.has(ORPHANS)) chosen.add(printable(first));
  const filter = (id: string): boolean => chosen.has(ids.has(id) ? printable(id) : ORPHANS);
  const result = await run(config, { filter, progress: terminalProgress() }).catch((error) => {
    report(printable(`burin-farm: ${describeError(error)}`));
    throw error;
  });
  keepRun(config, result);
  report(annotationsOf(result) + summaryOf(result, config.out).join('\n'));
  return new Map(result.cases.map((entry) => [entry.id, entry]));
}

beforeEach(async ({ task }) => {
  verdicts ??= judge(
    new Set(task.file.tasks.filter(({ mode }) => mode === 'run').map(({ name }) => name)),
    (closing) => Object.assign(task.meta, { closing }),
  );
  await verdicts;
}, FARM_TIMEOUT_MS);

for (const id of again.length > 0 ? again : ids) {
  test(printable(id), async () => {
    const verdict = (await verdicts)?.get(id);
    const account = [...(verdict ? accountOf(verdict) : []), `See ${config.out}/index.html`];
    expect(verdict?.status, account.map(printable).join('\n')).toBe('passed');
  });
}

test(ORPHANS, async () => {
  const all = [...((await verdicts)?.values() ?? [])];
  const orphans = all.filter(({ status }) => status === 'orphaned').map(({ id }) => id);
  expect(orphans, '`burin-farm approve --prune` removes them').toEqual([]);
});
