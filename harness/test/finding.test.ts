import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compose } from '../src/hunt/compose.ts';
import { TOY, Workshop } from './workshop.ts';

/** The toy engraver under another file name, with `change` made to its source. */
function variant(shop, name, ...change) {
  const source = readFileSync(TOY, 'utf8');
  expect(source).toContain(change[0]);
  shop.write(name, source.replace(...change));
  return `./${name}`;
}

test('reduce keeps a message, through includes', async () => {
  const shop = new Workshop();
  shop.write('score.ly', 'note rest\n\\include "parts/a.ily"\nnote note');
  shop.write('parts/a.ily', 'dotted\n\\include "b.ily"');
  shop.write('parts/b.ily', 'note warning rest');
  const { exitCode } = await shop.farm(
    'reduce',
    'score.ly',
    '--message',
    'toy warning',
    '--to',
    'small.ly',
  );
  expect([exitCode, shop.read('small.ly')]).toEqual([0, 'warning\n']);
});

test('reduce keeps the kind of difference that it is asked for', async () => {
  const shop = new Workshop({ a: 'rest rest dotted rest\nrest note rest' });
  const other = variant(shop, 'other.mjs', 'stem: 3.5,\n    dot: 0', 'stem: 3, dot: 1');
  const sides = ['reduce', 'cases/a.ly', '--old', TOY, '--new', other];
  const first = await shop.farm(...sides);
  expect(first.stderr).toContain('Keeping: Stem shorter');
  expect(first.stdout).toMatch(/^(note|dotted)$/);
  expect((await shop.farm(...sides, '--kind', 'Script')).stdout).toBe('dotted');
});

test('reduce finds a crash by itself, and says when there is no fault', async () => {
  const shop = new Workshop({ a: 'note rest crash note', b: 'note', c: '\\include "c.ly"' });
  expect((await shop.farm('reduce', 'cases/a.ly')).stdout).toBe('crash');
  const wrongCalls = [
    [['cases/b.ly'], 'no crash'],
    [['cases/b.ly', '--message', 'x'], 'the log does not have'],
    [['cases/b.ly', '--old', TOY], 'do not differ'],
    [['cases/a.ly', '--to', 'cases/a.ly'], 'would overwrite'],
    [['cases/c.ly'], 'includes itself'],
  ];
  for (const [args, words] of wrongCalls) {
    const { exitCode, stderr } = await shop.farm('reduce', ...args);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining(words)]);
  }
});

test('hunt reports one small file for each kind of fault, and nothing where there is none', async () => {
  const shop = new Workshop();
  const hunt = (...args) => shop.farm('hunt', '--scores', '8', '--out', 'finds', ...args);
  const kinds = () => JSON.parse(shop.read('finds/hunt.json')).finds;
  expect((await hunt()).exitCode).toBe(0);

  const crashing = variant(shop, 'crashing.mjs', "word === 'crash'", "word === '\\\\clef'");
  expect((await hunt('--engine', crashing)).exitCode).toBe(1);
  expect(kinds()).toMatchObject([{ kind: 'crashed: the toy broke', seen: 8 }]);
  expect(shop.read(`finds/${kinds()[0].file}`)).toMatch(
    /^% crashed.*\n\\version.*\n.{0,6}\\clef.{0,6}\n$/,
  );

  await hunt('--engine', variant(shop, 'flaky.mjs', "word === 'random'", "word === '\\\\clef'"));
  expect(kinds()).toMatchObject([{ kind: 'flaky' }]);

  const other = variant(shop, 'other.mjs', "word === 'rest'", "word === '\\\\clef'");
  await hunt('--old', TOY, '--new', other);
  expect(kinds()).toMatchObject([{ kind: 'Rest added' }]);
});

test('hunt gives the share of misplaced scores; a message alone misplaces none', async () => {
  const shop = new Workshop();
  const texts = Array.from({ length: 8 }, (_, index) => compose(1, index + 1));
  const compared = texts.filter((text) => !text.includes(' 4/4 '));
  const misplaced = compared.filter((text) => text.includes(' \\major ')).length;
  expect(new Set([0, misplaced, compared.length, texts.length]).size).toBe(4);

  const toy = readFileSync(TOY, 'utf8');
  const warning = toy.replace("word === 'warning'", "word === '\\\\clef'");
  shop.write('old.mjs', warning.replace("word === 'crash'", "word === '4/4'"));
  shop.write('new.mjs', toy.replace("word === 'rest'", "word === '\\\\major'"));
  const sides = ['--old', './old.mjs', '--new', './new.mjs'];
  const { all } = await shop.farm('hunt', '--minutes', '0', '--out', 'finds', ...sides);
  const misplacedShare = misplaced / compared.length;
  expect(JSON.parse(shop.read('finds/hunt.json'))).toMatchObject({
    faulty: 8,
    compared: compared.length,
    misplaced,
    misplacedShare,
  });
  expect(all).toContain(`are misplaced (${(100 * misplacedShare).toFixed(1)}%)`);
});

test("the hunt's scores are valid: Burin finds no error, wrong bar or loose end in them", async () => {
  const scores = Array.from({ length: 12 }, (_, index) => [`s${index}`, compose(1, index)]);
  const shop = new Workshop(Object.fromEntries(scores), {
    engine: 'burin',
    jobs: 1,
    resolution: 10,
  });
  await shop.farm('run');
  const { cases } = shop.result();
  expect(cases.map(({ status }) => status)).toEqual(scores.map(() => 'new'));
  const said = cases.flatMap(({ diagnostics = [] }) => diagnostics.map(({ message }) => message));
  expect(said.filter((message) => /check|unterminated|cannot end/.test(message))).toEqual([]);
});
