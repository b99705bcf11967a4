import { expect, test } from 'vitest';
import { messagesOf } from '../testing.ts';
import { UNBOUND, wordsOf } from './unsupported.ts';

const HEAD = `# Scheme names that are not bound

Of the public names of LilyPond 2.24 and of Guile's usual modules, Burin's [Scheme](scheme.md) lacks
these. To use one is an error that gives the reason below. \`…\` stands for any characters, and leaves
out the names that are bound. \`engine/src/bindings/unsupported.test.ts\` writes this page.

| reason | names |
| --- | --- |
`;

test('the page of unbound names is up to date', async () => {
  const rows = UNBOUND.map(({ reason, names }) => {
    const listed = wordsOf(names).map((name) => `\`${name}\``);
    return `| ${reason.replaceAll(/[\\*]/g, '\\$&')} | ${listed.join(' ')} |\n`;
  });
  await expect(HEAD + rows.join('')).toMatchFileSnapshot('../../../docs/unbound-names.md');
});

test.each([
  ['socket', 'socket. It reaches the network'],
  ['ly:grace-iterator::constructor', "Burin's iterators are not open"],
  ['system*', 'It reaches processes'],
  ['systemm', 'Unbound variable: systemm'],
])('%s is refused with its reason', (name, reason) => {
  expect(messagesOf(`#(${name})`)[0]).toContain(reason);
});
