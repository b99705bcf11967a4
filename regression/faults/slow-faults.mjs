// One-line faults that cost time or quality. Each must make the gate say `gate` of a case, and the
// benchmark of `score`, a cheap one that the fault bears on, close with `bench`.
import { fileURLToPath } from 'node:url';

const LONG_PART = fileURLToPath(new URL('../cases/long/page-turns.ly', import.meta.url));

function raising(counter) {
  return { counter, gate: new RegExp(String.raw`^Work \(${counter}\) rose`) };
}

export const SLOWDOWNS = [
  {
    name: 'line breaking keeps a band of 400 counts',
    folder: 'layout',
    find: /shared: 8, drift: 5,/,
    put: 'shared: 8, drift: 400,',
    ...raising('lineBreakSteps'),
    score: ['--kinds', 'line', '--bars', '400'],
    bench: /^Slower: [^:]*line breaking /,
  },
  {
    name: 'line breaking keeps a table of every count, however long the score',
    folder: 'layout',
    find: /tabled: 40,/,
    put: 'tabled: Infinity,',
    ...raising('lineBreakSteps'),
    score: ['--kinds', 'systems', '--bars', '1000'],
    // Its steps grow with the square of the length, but here they still cost too little to be timed.
    pairs: 2,
    bench: /^More work: lineBreakSteps /,
  },
  {
    name: 'spacing holds each column against others that cannot reach it',
    folder: 'notation',
    after: 'function addColumnRods',
    find: /line\[i\]\.front \+ padding/,
    put: 'line[i].front + 10_000 * padding',
    ...raising('columnPairs'),
    score: ['--kinds', 'line', '--bars', '30'],
    bench: /^Slower: [^:]*spacing ×/,
  },
  {
    name: 'page breaking tries pages that cannot fit',
    folder: 'layout',
    after: 'private furthestEnd',
    find: /= galley\.format\.paperHeight/,
    put: '= 100 * galley.format.paperHeight',
    ...raising('pageBreakSteps'),
    score: ['--kinds', 'pages', '--bars', '480'],
    bench: /^Slower: [^:]*page breaking /,
  },
  {
    name: 'line breaking tries only every other break',
    folder: 'layout',
    after: 'private findLines',
    find: /to\+\+/,
    put: 'to += last - to > 1 ? 2 : 1',
    gate: /^Line breaks changed for the worse/,
    score: [LONG_PART],
    // Demerits and counters are exact.
    pairs: 2,
    bench: /Worse breaks: .*Less work: /,
  },
];
