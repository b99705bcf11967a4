import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { ROOT } from './desk.ts';

/** Prints the least that the old generation grows by, in bytes, when a score is engraved. */
const PROBE = `
  import { getHeapSpaceStatistics } from 'node:v8';
  const { engrave } = await import(process.argv[1]);
  function oldSize() {
    gc({ type: 'minor' });
    gc({ type: 'minor' });
    return getHeapSpaceStatistics().find((space) => space.space_name === 'old_space').space_used_size;
  }
  const growths = [];
  for (let i = 0; i < 12; i++) {
    const before = oldSize();
    for (let k = 0; k < 4; k++) await engrave(process.argv[2]);
    growths.push((oldSize() - before) / 4);
  }
  console.log(Math.min(...growths.filter((growth) => growth >= 0)));`;

// A compilation that is kept alive takes over 400 kB.
test('a finished compilation does not reach the old generation', async () => {
  const { stdout } = await execa(process.execPath, [
    '--expose-gc',
    '--no-allocation-site-pretenuring',
    '--min-semi-space-size=64',
    '--max-semi-space-size=64',
    '--input-type=module',
    '--eval',
    PROBE,
    pathToFileURL(join(ROOT, 'engine', 'dist', 'node.js')).href,
    String.raw`{ c'4\sustainOn( d')\sustainOff } \addlyrics { la }`,
  ]);
  expect(Number(stdout)).toBeLessThan(200_000);
});
