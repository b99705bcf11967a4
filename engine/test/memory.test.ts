import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { ROOT } from './desk.ts';

/** Prints the median of what the heap grows by, in bytes, when a score is engraved. */
const PROBE = `
  const { engrave } = await import(process.argv[1]);
  const heapSize = () => (gc(), process.memoryUsage().heapUsed);
  const growths = [];
  for (let i = 0; i < 11; i++) {
    const before = heapSize();
    for (let k = 0; k < 4; k++) await engrave(process.argv[2]);
    growths.push((heapSize() - before) / 4);
  }
  console.log(growths.sort((a, b) => a - b)[5]);`;

// A compilation that is kept alive takes over 400 kB.
test('nothing keeps a finished compilation alive', async () => {
  const { stdout } = await execa(process.execPath, [
    '--expose-gc',
    '--input-type=module',
    '--eval',
    PROBE,
    pathToFileURL(join(ROOT, 'engine', 'dist', 'node.js')).href,
    String.raw`{ c'4\sustainOn( d')\sustainOff } \addlyrics { la }`,
  ]);
  expect(Number(stdout)).toBeLessThan(200_000);
});
