// Who may import whom.
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const IMPORT = /(?:^(?:import|export)\b[^;'`]*?\bfrom |^import |\bimport\()'([^']+)'/gm;
/** Each imports only from those before it. The files at the top of engine/src are `engrave`. */
const STAGES = [
  'base',
  'scheme',
  'music',
  'fonts',
  'drawing',
  'syntax',
  'interpret',
  'layout',
  'notation',
  'output',
  'bindings',
  'engrave',
  'browser',
  'node',
  'cli',
];

interface Import {
  from: string;
  /** A path from the root, or a package's name. */
  to: string;
}

function importsIn(pattern: string): Import[] {
  const files = globSync(pattern, { cwd: ROOT, ignore: ['**/*.test.ts', '**/testing.ts'] });
  const found = files.flatMap((from) =>
    [...readFileSync(ROOT + from, 'utf8').matchAll(IMPORT)].map(([, name]) => ({
      from,
      to: name.startsWith('.') ? posix.join(posix.dirname(from), name) : name,
    })),
  );
  expect(found).not.toHaveLength(0);
  return found;
}

function breaches(pattern: string, isBreach: (each: Import) => boolean): string[] {
  return importsIn(pattern)
    .filter(isBreach)
    .map(({ from, to }) => `${from} imports ${to}`);
}

function stageOf(file: string): number {
  const [, , folder, below] = file.split('/');
  return STAGES.indexOf(below ? folder : 'engrave');
}

/** A stage, or one notation. The commands are one stage with the rest of the Node code. */
function unitOf(file: string): string {
  return (
    /^engine\/src\/(notation\/[^/]+\/[^/]+\/|[^/]+\/)?/.exec(file.replace('/cli/', '/node/'))?.[0] ?? ''
  );
}

const ENGINE = 'engine/src/**/*.ts';

test('the engine imports no other project', () => {
  expect(breaches(ENGINE, ({ to }) => /^(harness|reports|regression)\//.test(to))).toEqual([]);
});

test('the harness knows no engraver, and the reports only through their index', () => {
  const isBreach = ({ to }: Import): boolean =>
    /^(burin$|(engine|regression)\/|reports\/(?!src\/index\.ts))/.test(to);
  expect(breaches('harness/src/**/*.ts', isBreach)).toEqual([]);
});

test('the reports import no other project', () => {
  expect(
    breaches('reports/{src,page}/**/*.{ts,tsx}', ({ to }) =>
      /^(engine|harness|regression)\//.test(to),
    ),
  ).toEqual([]);
});

test('a stage of the engine imports only from those before it', () => {
  const isBreach = ({ from, to }: Import): boolean =>
    to.startsWith('engine/src/') && (stageOf(to) < 0 || stageOf(to) > stageOf(from));
  expect(breaches(ENGINE, isBreach)).toEqual([]);
});

test('a stage or a notation is imported only through an index', () => {
  const isBreach = ({ from, to }: Import): boolean =>
    to.startsWith('engine/src/') &&
    unitOf(to) !== 'engine/src/' &&
    unitOf(to) !== unitOf(from) &&
    !to.endsWith('/index.ts');
  expect(breaches(ENGINE, isBreach)).toEqual([]);
});

test('only node/ and cli/ import Node', () => {
  expect(
    breaches(ENGINE, ({ from, to }) => isBuiltin(to) && stageOf(from) < STAGES.indexOf('node')),
  ).toEqual([]);
});
