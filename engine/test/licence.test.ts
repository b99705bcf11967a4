// Whatever ships the engraver names the same licence.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const LICENCE = 'GPL-3.0-or-later';
const inEngine = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const read = (path) => readFileSync(inEngine(path), 'utf8');

test.each(['node.js', 'commands.js', 'playground/burin.js'])('%s opens with it', (bundle) => {
  expect(read(`dist/${bundle}`).slice(0, 400)).toContain(`SPDX-License-Identifier: ${LICENCE}`);
});

test('the browser bundle has its text beside it', () => {
  expect(read('LICENSE')).toMatch(/^\s*GNU GENERAL PUBLIC LICENSE\s+Version 3/);
  expect(read('dist/playground/LICENSE')).toBe(read('LICENSE'));
});

test('the package and --warranty name it', () => {
  expect(JSON.parse(read('../package.json')).license).toBe(`${LICENCE} AND MIT`);
  const said = execFileSync(process.execPath, [inEngine('dist/burin.cjs'), '--warranty']);
  expect(String(said)).toContain(LICENCE);
});
