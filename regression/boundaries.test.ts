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
  'language',
  'browser',
  'importers',
  'node',
  'lsp',
  'cli',
];

/** The folders of engine/src/notation. Each imports only from those before it. */
const FAMILIES = [
  'frame',
  'notes',
  'expression',
  'staves',
  'parts',
  'words',
  'instruments',
  'traditions',
  'annotation',
  'performance',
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

/** A stage, or one notation. The commands and the server are one stage with the rest of the Node code. */
function unitOf(file: string): string {
  return (
    /^engine\/src\/(notation\/[^/]+\/[^/]+\/|[^/]+\/)?/.exec(
      file.replace(/\/(cli|lsp)\//, '/node/'),
    )?.[0] ?? ''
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

test('line and page breaking see no grob', () => {
  const breakers = 'engine/src/layout/{pages/*,lines/{line-breaker,measures}}.ts';
  expect(breaches(breakers, ({ to }) => to.startsWith('engine/src/interpret/'))).toEqual([]);
});

test('only node/, lsp/ and cli/ import Node', () => {
  expect(
    breaches(ENGINE, ({ from, to }) => isBuiltin(to) && stageOf(from) < STAGES.indexOf('node')),
  ).toEqual([]);
});

const NOTATIONS = 'engine/src/notation/*/*/**/*.ts';

test('a family of notations imports only from those before it', () => {
  const familyOf = (file: string): number => FAMILIES.indexOf(file.split('/')[3]);
  const isBreach = ({ from, to }: Import): boolean =>
    familyOf(from) < 0 || (to.startsWith('engine/src/notation/') && familyOf(to) > familyOf(from));
  expect(breaches(NOTATIONS, isBreach)).toEqual([]);
});

test('notations import each other in no cycle', () => {
  const uses = new Map<string, Set<string>>();
  for (const { from, to } of importsIn(NOTATIONS)) {
    uses.set(unitOf(from), (uses.get(unitOf(from)) ?? new Set<string>()).add(unitOf(to)));
  }
  const reachedFrom = (start: string): Set<string> => {
    const units = new Set([start]);
    for (const unit of units) for (const next of uses.get(unit) ?? []) units.add(next);
    return units;
  };
  const isBreach = ({ from, to }: Import): boolean =>
    unitOf(from) !== unitOf(to) && reachedFrom(unitOf(to)).has(unitOf(from));
  expect(breaches(NOTATIONS, isBreach)).toEqual([]);
});

test('a stage or a notation exports by name', () => {
  const indexes = globSync('engine/src/{*,notation/*/*}/index.ts', { cwd: ROOT });
  const isOpen = (file: string): boolean =>
    /^export \* from/m.test(readFileSync(ROOT + file, 'utf8'));
  expect(indexes.length).toBeGreaterThan(STAGES.length);
  expect(indexes.filter(isOpen)).toEqual([]);
});
