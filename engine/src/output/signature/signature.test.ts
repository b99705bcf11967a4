import { expect, test } from 'vitest';
import { engrave } from '../../node/index.ts';

async function pageOf(music: string) {
  const source = `\\version "2.24.0" \\header { tagline = ##f } ${music}`;
  const { signature } = await engrave(source, { signature: true, formats: [] });
  return signature?.pages[0];
}

async function marksOf(grob: string, music: string) {
  return (await pageOf(music))?.systems.flat().filter((mark) => mark.grob === grob) ?? [];
}

test('a mark records its colours, unless all of it is black', async () => {
  const heads = await marksOf(
    'NoteHead',
    `{ \\tweak color #red c'4 \\tweak color "#0000ff80" d' \\tweak color #black e' f' }`,
  );
  expect(heads.map(({ colors }) => colors)).toEqual([
    ['#ff0000'],
    ['#0000ff80'],
    undefined,
    undefined,
  ]);
});

test('a shape has one hash wherever it stands, and another when it is dashed', async () => {
  const slurs = await marksOf('Slur', `{ c''4( d'') c''( d'') \\slurDashed c''( d'') c'' c'' }`);
  expect(slurs[0].shape).toBe(slurs[1].shape);
  expect(slurs[2].shape).not.toBe(slurs[0].shape);
});

test('what stands outside the music is listed line by line', async () => {
  const page = await pageOf('\\markup \\column { \\line { Two words } \\with-color #red Below }');
  expect(page?.furniture).toMatchObject([
    { text: 'Two words' },
    { text: 'Below', colors: ['#ff0000'] },
  ]);
  const [above, below] = page?.furniture ?? [];
  expect(below.box?.[1]).toBeGreaterThan(above.box?.[3] ?? Infinity);
});
