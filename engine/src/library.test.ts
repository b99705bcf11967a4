import { expect, test } from 'vitest';
import { Compilation } from './base/index.ts';
import { unboundNames } from './bindings/index.ts';
import { CORE_ITERATORS, Callback, type ContextPart } from './interpret/index.ts';
import { definitionLists, library, provideLibrary } from './library.ts';
import { EVENT_PARENTS } from './music/index.ts';
import { NOTATIONS } from './notation/index.ts';
import { withDefaults } from './options.ts';
import { printedBy } from './testing.ts';

function repeated(names: readonly string[]): string[] {
  expect(names).not.toEqual([]);
  return names.toSorted().filter((name, i, sorted) => name === sorted[i - 1]);
}

test.each([
  ['binding', definitionLists().flat()],
  ['grob', NOTATIONS.flatMap(({ grobs = [] }) => grobs)],
  ['engraver', NOTATIONS.flatMap(({ engravers = [] }) => engravers)],
])('no %s is defined twice', (_kind, definitions) => {
  expect(repeated(definitions.map(({ name }) => name))).toEqual([]);
});

test.each([
  ['iterator', [CORE_ITERATORS, ...NOTATIONS.map(({ iterators = {} }) => iterators)]],
  ['built-in include', NOTATIONS.map(({ includes = {} }) => includes)],
])('no %s is defined twice', (_kind, tables) => {
  expect(repeated(tables.flatMap((table) => Object.keys(table)))).toEqual([]);
});

test('each class of event belongs to one that exists', () => {
  const parents = Object.values(EVENT_PARENTS).filter((name) => !(name in EVENT_PARENTS));
  expect(parents).toEqual(['StreamEvent']);
});

function settingsOf({ name, output = 'layout', operations }: ContextPart): string[] {
  return operations.flatMap((each) => {
    if (each.kind === 'assign') return `${output} ${name}.${each.property}`;
    return each.kind === 'push' ? `${output} ${name}.${each.grob}.${each.path.join('.')}` : [];
  });
}

test('no two notations set one property of a context', () => {
  const host = { readFile: () => undefined, readAsset: () => undefined, print: () => {} };
  const cx = new Compilation(host, withDefaults({}));
  provideLibrary(cx);
  const settings = NOTATIONS.flatMap(({ contexts }) => [
    ...new Set(contexts?.(cx).flatMap(settingsOf)),
  ]);
  expect(repeated(settings)).toEqual([]);
});

test('each callback in the defaults of a grob is bound to its name', () => {
  const callbacks = NOTATIONS.flatMap(({ grobs = [] }) => grobs)
    .flatMap(({ defaults }) => defaults)
    .filter((value) => value instanceof Callback);
  expect(callbacks.length).toBeGreaterThan(500);
  expect(callbacks.map(({ name }) => name).filter((name) => !library().get(name))).toEqual([]);
});

test('no name that is bound is listed as unsupported', () => {
  expect(unboundNames().filter((name) => library().get(name))).toEqual([]);
});

test("SRFI 1's break! does not lead to the line break", () => {
  const source =
    '#(call-with-values (lambda () (break! even? (list 1 2 3))) (lambda parts (display parts)))';
  expect(printedBy(source)).toBe('((1) (2 3))');
});
