import { expect, test } from 'vitest';
import { manyCases, outputOf, until, Workshop } from './workshop.ts';

test('a case is new, then passes, then changes, and its baseline is orphaned without it', async () => {
  const shop = new Workshop({ 'a b/é': 'note note', rest: 'rest', gone: 'note' });
  expect((await shop.farm('run')).exitCode).toBe(1);
  expect(shop.statuses()).toEqual({ 'a b/é': 'new', rest: 'new', gone: 'new' });
  shop.env.TOY_JOURNAL = shop.path('journal');
  await shop.farm('approve');
  expect(shop.has('journal')).toBe(false);
  const passing = await shop.farm('run', '--no-cache', '--jobs', '1');
  expect(passing).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining(shop.path('out/index.html')),
  });

  shop.alter({ stem: 3.75 });
  shop.remove('cases/gone.ly');
  expect((await shop.farm('run')).exitCode).toBe(1);
  expect(shop.statuses()).toEqual({ 'a b/é': 'changed', rest: 'passed', gone: 'orphaned' });
  await shop.farm('approve');
  expect(shop.list('baselines')).toContain('gone.1.png');
  await shop.farm('approve', '--prune');
  expect(shop.list('baselines').join()).not.toContain('gone');
  expect((await shop.farm('run')).exitCode).toBe(0);
});

test('cases that changed alike are one group, which can be approved without the odd one', async () => {
  const shop = new Workshop({ ...manyCases(3, 'note rest\nnote'), odd: 'dotted' });
  await shop.settle();
  shop.alter({ stem: 3.75, dot: 0.5 });
  expect((await shop.farm('run')).stdout).toContain('#2 3 cases: Stem longer by 0.25');
  expect(shop.case('odd').summary).toBe('Script moved down by 0.5; Stem longer by 0.25');
  expect(shop.case('many/0').explanation?.changes).toMatchObject([
    { subject: 'Stem', bar: 1, line: 1 },
    { subject: 'Stem', line: 2 },
  ]);
  await shop.farm('approve', '--group', '2');
  await shop.farm('run');
  expect(Object.values(shop.statuses())).toEqual(['changed', 'passed', 'passed', 'passed']);
});

test.each([
  ['one faint pixel', { smudge: true }, 'Pixels changed, though no mark did'],
  ['the log', { chatter: 'hello' }, 'Log changed'],
  ['more work', { work: 200 }, 'Work (steps) rose'],
  ['a little more work', { work: 105 }, undefined],
])('%s alone', async (_, traits, summary) => {
  const shop = new Workshop({ a: 'note' });
  await shop.settle();
  shop.alter(traits);
  expect((await shop.farm('run')).exitCode).toBe(summary ? 1 : 0);
  expect(shop.case('a').summary).toBe(summary);
});

test('a page that comes or goes gets a diff image', async () => {
  const shop = new Workshop({ grows: 'note', shrinks: 'note page note' });
  await shop.settle();
  shop.write('cases/grows.ly', 'note page note');
  shop.write('cases/shrinks.ly', 'note');
  await shop.farm('run');
  for (const { pages, explanation } of shop.result().cases) {
    expect(explanation?.traits.map(({ phrase }) => phrase)).toContain('Page breaks changed');
    expect(pages[0].diff).toBeUndefined();
    expect(pages[1].differingPixels).toBeGreaterThan(0);
    expect(shop.has(`out/${pages[1].diff?.file}`)).toBe(true);
  }
  await shop.farm('approve');
  expect(shop.has('baselines/shrinks.2.png')).toBe(false);
});

test('a case that hangs, crashes or eats memory fails alone', async () => {
  const shop = new Workshop({ hang: 'hang', crash: 'crash', exit: 'exit', fine: 'note' });
  expect((await shop.farm('run', '--timeout', '3')).exitCode).toBe(1);
  expect(shop.statuses()).toEqual({ hang: 'failed', crash: 'failed', exit: 'failed', fine: 'new' });
  expect(shop.case('hang').summary).toBe('over the time limit of 3 s');
  expect(shop.case('crash').summary).toBe('crashed: the toy broke');
  shop.write('cases/hog.ly', 'hog');
  await shop.farm('run', '--memory', '48', '--filter', '{hog,fine}');
  expect(shop.statuses()).toEqual({ hog: 'failed', fine: 'new' });
  expect(shop.case('hog').summary).toBe('over the memory limit of 48 MB');
});

test('a case states the messages that it expects, on their lines', async () => {
  const cases = {
    stated: 'warning % expect warning: a toy\r\n% expect error: a toy error\r\nerror',
    unstated: 'warning',
    unmet: 'note % expect warning: a toy',
    elsewhere: 'error\nnote % expect error: a toy',
  };
  const shop = new Workshop(cases, { strict: true });
  await shop.farm('run');
  expect(shop.statuses()).toEqual({
    stated: 'new',
    unstated: 'failed',
    unmet: 'failed',
    elsewhere: 'failed',
  });
});

test('a case whose second run differs is flaky, and is not approved', async () => {
  const shop = new Workshop({ a: 'note' });
  await shop.settle();
  const approved = shop.read('baselines/a.baseline.json');
  shop.write('cases/a.ly', 'random');
  await shop.farm('run');
  expect(shop.case('a')).toMatchObject({ status: 'changed', flaky: true });
  await shop.farm('approve');
  expect(shop.read('baselines/a.baseline.json')).toBe(approved);
});

test('the longest case of the last run goes first', async () => {
  const shop = new Workshop({
    a: 'note % but the longest file',
    b: 'note note note',
    c: 'note note',
  });
  await shop.settle();
  shop.env.TOY_JOURNAL = shop.path('journal');
  await shop.farm('run', '--no-cache', '--jobs', '1');
  expect(shop.read('journal').match(/\w(?=\.ly)/g)).toEqual(['b', 'c', 'a']);
});

test.each([
  [['run', 'nowhere'], 'is not a folder'],
  [['run', '--filter', 'z*'], 'no case'],
  [['run', '--jobs', '0'], 'whole number'],
  [['run', '--shard', '3/2'], 'I/N'],
  [['run', '--engine', './no/lilypond'], 'cannot find the program'],
  [['run', '--config', 'typo.json'], 'baseline'],
  [['approve'], 'no finished run'],
  [['engrave'], 'unknown command'],
])('%j is a wrong call', async (args, message) => {
  const shop = new Workshop({ a: 'note' });
  shop.write('typo.json', '{"baseline": "x"}');
  const { exitCode, stderr } = await shop.farm(...args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/\n\s+at /);
  expect(exitCode).toBe(2);
});

test('shards merge into the whole run, and only when all are there', async () => {
  const shop = new Workshop({ ...manyCases(8, 'note'), rest: 'rest' });
  await shop.settle();
  shop.alter({ stem: 4 });
  await Promise.all(
    [1, 2].map((index) => shop.farm('run', '--shard', `${index}/2`, '--out', `part${index}`)),
  );
  expect(shop.result('part1').cases.length + shop.result('part2').cases.length).toBe(9);
  expect(await shop.farm('merge', 'part1')).toMatchObject({
    exitCode: 2,
    stderr: 'burin-farm: shard 2/2 is missing',
  });
  expect((await shop.farm('merge', 'part1', 'part2')).exitCode).toBe(1);
  expect(shop.result().groups).toMatchObject([{ size: 8, title: 'Stem longer by 0.5' }]);
  await shop.farm('approve');
  expect((await shop.farm('run')).exitCode).toBe(0);
});

test('report makes every report again from the result file', async () => {
  const shop = new Workshop({ 'a<b>&': 'error', b: 'note' });
  await shop.farm('run');
  const names = ['out/junit.xml', 'out/summary.md', 'out/index.html'];
  const before = names.map((name) => shop.read(name));
  for (const name of names) shop.remove(name);
  const { stdout } = await shop.farm('report', '--annotations');
  expect([shop.read(names[0]), shop.read(names[1])]).toEqual(before.slice(0, 2));
  expect(shop.read(names[2])).toContain('<title>Burin farm: 1 failed, 1 new</title>');
  expect(stdout).toContain('::error file=cases/a<b>&.ly,line=1,');
  expect(before[0]).toContain('tests="2" errors="1" failures="1"');
  expect(before[0]).toContain('name="a&#60;b&#62;&#38;"');
  expect(before[1]).toContain('| a\\<b\\>\\& | failed |');
});

test('--watch runs again when an include outside the corpus changes', async () => {
  const shop = new Workshop({ a: '\\include "../notes.ily"' });
  shop.write('notes.ily', 'note');
  await shop.settle();
  const printed = outputOf(shop.farm('run', '--watch'));
  await until(() => printed().includes('Watching'));
  expect(printed()).toContain('1 passed');
  await expect
    .poll(() => (shop.write('notes.ily', 'rest'), printed()), { interval: 1000, timeout: 90_000 })
    .toContain('1 changed');
});
