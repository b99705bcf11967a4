import { expect, test } from 'vitest';
import { engrave } from './node/index.ts';

const logOf = async (source, wanted) =>
  (await engrave(source, { options: { 'list-names': wanted } })).log;

test('the grobs and engravers that a file uses are listed once, and no others', async () => {
  const log = await logOf(
    '\\new Voice \\with { \\consists Ambitus_engraver } { c4( d) e( f) }',
    'used',
  );
  expect(log.match(/^used grobs: Slur$/gm)).toHaveLength(1);
  expect(log).toContain('used engravers: Ambitus_engraver\n');
  expect(log).not.toMatch(/: (Tie|Lyric_engraver)$/m);
});

test('all that is built in is listed by kind', async () => {
  expect(await logOf('', 'known')).toMatch(
    /grobs: .* Tie .*\n.*engravers: .* Lyric_engraver .*\n.*commands: .* \\bold .* \\tuplet .*\n.*properties: .* autoBeaming .* stencil /,
  );
});
