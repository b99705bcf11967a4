import { expect, onTestFinished, test, vi } from 'vitest';
import { unjudged } from '../../reports/src/index.ts';
import { bench } from '../src/bench/bench.ts';
import { SCORE_KINDS, seededScore } from '../src/bench/scores.ts';
import { loadConfig } from '../src/config.ts';
import { need, TOY, Workshop } from './workshop.ts';

const resultIn = (shop) => JSON.parse(shop.read('out/bench.json'));

/** The toy, with figures of its own for line breaking. */
function breaker(ms, steps, demerits) {
  return `import toy from ${JSON.stringify(TOY)};
export default { ...toy, async *engrave(batch) {
  for await (const each of toy.engrave(batch)) yield { ...each, counters: { steps: ${steps} },
    stages: { drawing: 5, 'line breaking': ${ms} },
    quality: { demerits: ${demerits}, lineForces: [0.5, ${demerits}], pages: 1 } };
} };`;
}

test('bench names a slower stage, worse breaks and more work, and fails if asked to', async () => {
  const shop = new Workshop({ '<a|b>': 'note note' });
  shop.write('old.mjs', breaker(100, 50, 1));
  shop.write('new.mjs', breaker(200, 100, 3));
  const sides = ['cases/<a|b>.ly', '--out', 'out', '--engine', 'new.mjs', '--against', 'old.mjs'];
  const { stdout, exitCode } = await shop.farm(
    'bench',
    ...sides,
    '--fail-if-slower',
    '50',
    '--cpu-profile',
  );
  expect(stdout.split('\n').at(-1)).toMatch(
    /^Slower: line breaking ×2.00 on <a\|b>.* Worse breaks: demerits 1.00 → 3.00 on <a\|b>. More work: steps ×2.00/,
  );
  expect(exitCode).toBe(1);
  const [{ own, speedUp }] = resultIn(shop).points;
  expect(own).toMatchObject({ stages: { drawing: { median: 5 } }, counters: { steps: 100 } });
  expect(speedUp.interval[0]).toBeLessThan(speedUp.value);
  expect(shop.read('out/summary.md')).toContain(
    '| line breaking | 100 ms | 200 ms | 2.00 (2.00 to 2.00) | slower |',
  );
  for (const report of ['summary.md', 'index.html'])
    expect(shop.read(`out/${report}`)).not.toContain('<a|b>');
  expect(shop.read('out/index.html')).toContain('the tightness of each line');
  expect(JSON.parse(shop.read('out/<a|b>.cpuprofile')).nodes).not.toHaveLength(0);

  expect((await shop.farm('bench', ...sides, '--runs', '2')).exitCode).toBe(0);
  expect(resultIn(shop).points[0].own.samples).toHaveLength(2);
  for (const limit of ['--runs=2', '--budget=0']) {
    const starved = await shop.farm('bench', ...sides, limit, '--fail-if-slower', '5');
    expect(starved.stdout).toContain('No verdict on <a|b>: the samples are too few.');
    expect(starved.exitCode).toBe(2);
  }
  expect((await shop.farm('bench', '--fail-if-slower', '5')).exitCode).toBe(2);
});

test('a comparison outstays the usual budget for its verdict, but not a budget that is given', async () => {
  const shop = new Workshop({ a: 'note note' });
  const config = loadConfig({}, shop.path('burin-farm.config.json'));
  const clock = vi.spyOn(performance, 'now');
  onTestFinished(() => clock.mockRestore());
  // The score's budget starts long ago.
  const onPoint = () => clock.mockReturnValueOnce(-1e9);
  const options = { files: [shop.path('cases/a.ly')], kinds: [], formats: ['png'], against: TOY };
  expect(unjudged(await bench(config, { ...options, onPoint }))).toEqual([]);
  expect(unjudged(await bench(config, { ...options, onPoint, budget: 60 }))).toEqual(['a']);
});

test('every seeded score engraves without a warning', async () => {
  const scores = SCORE_KINDS.map((kind) => [kind, seededScore(kind, kind === 'turns' ? 26 : 4)]);
  const shop = new Workshop(Object.fromEntries(scores), { engine: 'burin', strict: true, jobs: 1 });
  await shop.farm('run');
  expect(Object.values(shop.statuses())).toEqual(SCORE_KINDS.map(() => 'new'));
});

test("bench times Burin's command against LilyPond's, stage by stage", async (context) => {
  need(context, 'lilypond');
  const shop = new Workshop(
    { a: String.raw`\version "2.24.0" { c'1 d' \break e' }` },
    { engine: 'burin' },
  );
  await shop.farm('bench', 'cases/a.ly', '--out', 'out', '--against', 'lilypond', '--runs', '1');
  const [{ own, other }] = resultIn(shop).points;
  for (const side of [own, other]) {
    expect(Object.keys(side.stages)).toEqual(
      expect.arrayContaining(['start-up', 'interpreting', 'line breaking', 'output']),
    );
    // It is what the stages leave of the process, so it vanishes if they go by another clock.
    expect(side.stages['start-up'].median).toBeGreaterThan(0);
    expect(side.counters.grobs).toBeGreaterThan(20);
    expect(side.lines.map(({ bar }) => bar)).toEqual([1, 3]);
  }
});
