import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { lower } from '../lowering/plugin.mjs';
import * as runtime from '../lowering/runtime.ts';

const run = (body: string) =>
  runInNewContext(`const out = []; ${body}\nJSON.stringify(out);`, { ...runtime });

function expectSameOnSameLines(lowered: string, source: string) {
  expect(lowered.split('\n')).toHaveLength(source.split('\n').length);
  expect(run(lowered)).toEqual(run(source));
}

test.each([
  'for (const x of [1, , 3]) out.push(x);',
  'out.push("é𝄞"); for (const c of "a𝄞") out.push(c);',
  'for (const [k, v] of new Map([[1, 2], [3, 4]])) out.push(k + v);',
  'for (const x of Uint8Array.of(4, 5)) out.push(x);',
  'const a = [1]; for (const x of a) { if (x < 4) a.push(x + 1); out.push(x); }',
  'const s = new Set([1]); for (const x of s) { if (x < 4) s.add(x + 1); out.push(x); }',
  'function* all() { for (let i = 0; ; i++) yield out.push(-i); } for (const x of all()) if (x > 2) break;',
  'const f = []; for (const x of [1, 2]) f.push(() => x); out.push(f.map((g) => g()));',
  'up: for (const x of [1, 2]) for (const y of [3, 4]) { out.push(x * y); continue up; }',
  'if (out) for (const x of [1]) out.push(x); else out.push(2);',
  'for (const {\na,\nb = 2 } of\n([{ a: 1 }])\n) {\nconst a = b; out.push(a); }',
  'for (let x of [1, 2].map((y) => { for (const z of [y]) return z; })) out.push(++x);',
])('a loop does what it did, on the same lines: %s', (source) => {
  const lowered = lower('loop.ts', source);
  expect(lowered).not.toMatch(/\sof\s/);
  expectSameOnSameLines(lowered, source);
});

test.each([
  'const a = { n: 1 }; a.f = function () { return this.n; }; out.push(a.f());',
  'class A { n = 2; f = () => this.n; } out.push(new A().f.call(null));',
  'const a = {}; for (const x of [1, 2]) a[x] = () => x\nout.push(a[1]());',
  'const a = {}; a.f = () => { for (const x of [1]) a.g = () => x }; a.f(); out.push(a.g());',
])('a function on a property is kept young, and does what it did: %s', (source) => {
  const lowered = lower('closure.ts', source);
  expect(lowered).toContain('= $young(');
  expect(run(lowered)).toEqual(run(source));
});

test.each([
  'const [a, b = 2, c] = [1, undefined]; out.push(a, b, c);',
  'let [a, b] = "𝄞xy"; b += a; out.push(b);',
  'const [a] = new Set([4, 5]); out.push(a);',
  'function* all() { for (let i = 0; ; i++) yield out.push(-i); } const [a, b] = all(); out.push(a, b);',
  'const [\na,\nb] = out.length ? [1, 2] : (0, [3, 4]); out.push(a, b);',
  'const [f = () => { const [x] = [7]; return x; }] = []; out.push(f());',
])('an array pattern does what it did, on the same lines: %s', (source) => {
  const lowered = lower('pattern.ts', source);
  expect(lowered).not.toMatch(/(const|let) \[/);
  expectSameOnSameLines(lowered, source);
});

test.each([
  'out.push([1, 2].flatMap((x, i) => (i ? [x, [x]] : x)));',
  'out.push([1, , 3].flatMap((x) => [undefined, , x]), [1].flatMap(() => undefined));',
  'out.push([1, 2].flatMap((x) => [x, x]).flatMap((x) => [x, -x]).length);',
  'for (const x of [1].flatMap((y) => [y, 2])) out.push(x);',
  'const [a, b] = [[1], [2]].flatMap((x) => x.flatMap((y) => [y, 0])); out.push(a, b);',
])('flatMap does what it did: %s', (source) => {
  const lowered = lower('flat.ts', source);
  expect(lowered).not.toContain('flatMap');
  expect(run(lowered)).toEqual(run(source));
});

test.each(['const [a, ...b] = [1, 2];', 'const [, a] = [1, 2];', 'a?.b.flatMap(f);'])(
  'what cannot be rewritten is left: %s',
  (source) => expect(lower('left.ts', source)).toBe(source),
);

test('only the keys of a table that is imported become constants', () => {
  const lowered = lower(
    'keys.ts',
    "import { P } from './index.ts'; f(P.stencil, P[name], C.tonic);",
  );
  expect(lowered).toContain('f(P$stencil, P[name], C.tonic)');
  expect(lowered).toMatch(/import \{ P\$stencil \} from ".*grob-properties\.ts"/u);
});
