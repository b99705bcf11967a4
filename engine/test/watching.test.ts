import { chmodSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { Desk, VERSION_LINE, commandPath, need } from './desk.ts';

test('--watch follows links, outlasts a loop and a closed folder, and sees a file come back', async (context) => {
  const includes = ['linked.ily', 'parts/deep/b.ily', 'closed/c.ily'];
  const desk = new Desk({
    'a.ly': VERSION_LINE + includes.map((name) => `\\include "${name}"\n`).join(''),
    'far/one.ily': '\\markup one',
    'far/two.ily': '\\markup two',
    'parts/deep/b.ily': '\\markup part',
    'closed/c.ily': '\\markup shut',
  });
  symlinkSync('far/one.ily', desk.path('between.ily'));
  symlinkSync('between.ily', desk.path('linked.ily'));
  symlinkSync('loop', desk.path('loop'));
  // Its files can be opened, but it cannot be listed or watched.
  chmodSync(desk.path('closed'), 0o300);
  const call = [process.execPath, commandPath('burin'), '--watch', '--svg', '-Iloop', 'a.ly'];
  if (process.getuid?.() === 0)
    call.unshift(need(context, 'setpriv'), '--bounding-set=-dac_override,-dac_read_search');
  let said = '';
  desk.run(call[0], call.slice(1)).all.on('data', (chunk) => (said += chunk));
  const shows = (word) =>
    vi.waitFor(() => expect(desk.read('a.svg')).toContain(`aria-label="${word}"`), 60_000);
  const ends = async (ending, change) => {
    said = '';
    change();
    await vi.waitFor(() => expect(said).toMatch(new RegExp(`${ending}[^]*Watching`, 'u')), 60_000);
  };
  await shows('one');

  desk.write('far/one.ily', '\\markup edited');
  await shows('edited');
  symlinkSync('far/two.ily', desk.path('draft'));
  renameSync(desk.path('draft'), desk.path('between.ily'));
  await shows('two');
  desk.write('closed/c.ily', '\\markup ajar');
  await shows('ajar');

  await ends('cannot find', () => renameSync(desk.path('parts'), desk.path('away')));
  await ends('Success', () => renameSync(desk.path('away'), desk.path('parts')));
  await ends('cannot find', () => rmSync(desk.path('far/two.ily')));
  desk.write('far/two.ily', '\\markup back');
  await shows('back');
  chmodSync(desk.path('closed'), 0o700);
});
