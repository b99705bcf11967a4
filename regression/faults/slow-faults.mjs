// One-line faults that cost time or quality. Each must make the gate say `gate` of a case, and the
// benchmark of a line of so many `bars` close with `bench`.

export const SLOWDOWNS = [
  {
    name: 'line breaking keeps a band of 400 counts',
    folder: 'layout',
    find: /LEAST_BAND = 8;/,
    put: 'LEAST_BAND = 400;',
    gate: /^Work \(lineBreakSteps\) rose/,
    bars: 600,
    bench: /^Slower: line breaking /,
  },
  {
    name: 'spacing holds each column against the forty before it',
    folder: 'notation',
    after: 'function addColumnRods',
    find: /if \(j < i - 1 &&/,
    put: 'if (j < i - 40 &&',
    gate: /^Work \(columnPairs\) rose/,
    bars: 200,
    bench: /^Slower: spacing /,
  },
  {
    name: 'page breaking tries pages that cannot fit',
    folder: 'layout',
    after: 'function bestPageTo',
    find: /height > limit/,
    put: 'height > 100 * limit',
    gate: /^Work \(pageBreakSteps\) rose/,
    bars: 600,
    bench: /^Slower: page breaking /,
  },
  {
    name: 'line breaking tries only every other break',
    folder: 'layout',
    after: 'private findLines',
    find: /to\+\+/,
    put: 'to += this.last - to > 1 ? 2 : 1',
    gate: /^Line breaks changed for the worse/,
    bars: 200,
    bench: /Worse breaks: .*Less work: /,
  },
];
