import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { FAULTS } from './faults.mjs';
import { rewriting } from './plant.mjs';
import { SLOWDOWNS } from './slow-faults.mjs';

const SOURCE = fileURLToPath(new URL('../../engine/src', import.meta.url));

test.each([...FAULTS, ...SLOWDOWNS])('the fault "$name" still fits the source', (fault) => {
  const [file, text] = rewriting(SOURCE, fault);
  expect(text).not.toBe(readFileSync(file, 'utf8'));
});
