import { cpSync, mkdirSync, readdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Desk, ROOT, VERSION_LINE } from './desk.ts';

function installed() {
  const desk = new Desk({ 'a.ly': `${VERSION_LINE}{ c' }` });
  const filter = (path) => !/\.(cache|map)$|dist.(types|playground)/u.test(path);
  for (const part of ['engine/dist', 'engine/launch', 'package.json']) {
    cpSync(`${ROOT}/${part}`, desk.path(part), { recursive: true, filter });
  }
  symlinkSync(`${ROOT}/node_modules`, desk.path('node_modules'), 'junction');
  const engrave = async () => {
    rmSync(desk.path('a.pdf'), { force: true });
    const { all } = await desk.run(process.execPath, ['engine/dist/burin.cjs', '-s', 'a.ly']);
    expect([all, desk.read('a.pdf').slice(0, 4)]).toEqual(['', '%PDF']);
  };
  const made = () => readdirSync(desk.path('engine/dist')).filter((n) => /cache|warm/u.test(n));
  return { desk, engrave, made };
}

test('a code cache that is missing or rejected is made anew, if it can be written', async () => {
  const { desk, engrave, made } = installed();
  await engrave();
  const [name, ...others] = made();
  expect(others).toEqual([]);
  const cache = `engine/dist/${name}`;
  const { ino } = statSync(desk.path(cache));
  await engrave();
  expect(statSync(desk.path(cache)).ino, 'a good cache is kept').toBe(ino);

  desk.write(cache, 'from another V8');
  await engrave();
  expect(desk.bytes(cache).length).toBeGreaterThan(100_000);

  // Permissions would not stop root, but a folder in its place does.
  rmSync(desk.path(cache));
  mkdirSync(desk.path(cache));
  await engrave();
  expect(made()).toEqual([name]);
});
