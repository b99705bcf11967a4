// The gate: one test for each case. The farm runs once, over the cases that `-t` leaves.
import { fileURLToPath } from 'node:url';
import { beforeEach, expect, test } from 'vitest';
import { accountOf, type CaseResult, findCases, loadConfig, run } from '../harness/src/index.ts';

const ORPHANS = 'every baseline has a case';
const FARM_TIMEOUT_MS = 3_600_000;

const config = loadConfig({}, fileURLToPath(new URL('../burin-farm.config.json', import.meta.url)));
const ids = new Set(findCases(config.corpus, config.exclude).map(({ id }) => id));
let verdicts: Promise<Map<string, CaseResult>> | undefined;

async function judge(chosen: Set<string>): Promise<Map<string, CaseResult>> {
  // A run needs at least one case, even if only its orphans are asked for.
  const [first] = ids;
  if (chosen.size === 1 && chosen.has(ORPHANS)) chosen.add(first);
  const { cases } = await run(config, { filter: (id) => chosen.has(ids.has(id) ? id : ORPHANS) });
  return new Map(cases.map((entry) => [entry.id, entry]));
}

beforeEach(async ({ task }) => {
  verdicts ??= judge(
    new Set(task.file.tasks.filter(({ mode }) => mode === 'run').map(({ name }) => name)),
  );
  await verdicts;
}, FARM_TIMEOUT_MS);

for (const id of ids) {
  test(id, async () => {
    const verdict = (await verdicts)?.get(id);
    const account = [...(verdict ? accountOf(verdict) : []), `See ${config.out}/index.html`];
    expect(verdict?.status, account.join('\n')).toBe('passed');
  });
}

test(ORPHANS, async () => {
  const all = [...((await verdicts)?.values() ?? [])];
  const orphans = all.filter(({ status }) => status === 'orphaned').map(({ id }) => id);
  expect(orphans, '`burin-farm approve --prune` removes them').toEqual([]);
});
