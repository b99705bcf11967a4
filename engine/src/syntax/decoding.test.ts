import { expect, it } from 'vitest';
import { engraveSync } from '../node/engrave-file.ts';

const CLEAN = '\\version "2.24.0"\n% a comment\n\\void \\displayLilyMusic { c\'4^"café" d }\n';

function read(bytes: Uint8Array): { printed: string; log: string } {
  const { printed, log } = engraveSync(bytes, { formats: [] });
  return { printed: printed.trim(), log };
}

it.each([
  ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
  ['UTF-16', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(CLEAN, 'utf16le').swap16()],
  ['CRLF', Buffer.from(CLEAN.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(CLEAN.replaceAll('\n', '\r'))],
  ['non-breaking spaces', Buffer.from(CLEAN.replaceAll(' ', '\u00a0'))],
])('reads a file with %s as the clean one', (_what, bytes) => {
  expect(read(bytes)).toEqual({ printed: '{ c\'4^"café" d4 }', log: '' });
});

it('reads Windows-1252, and says where it first met it', () => {
  const { printed, log } = read(Buffer.from(CLEAN.replace('é', 'é\x80'), 'latin1'));
  expect(printed).toBe('{ c\'4^"café€" d4 }');
  expect(log).toMatch(/:3:35: warning: non-UTF-8 input/);
});

it('says that a file is empty or binary', () => {
  expect(read(Buffer.from(' \n')).log).toContain('is empty');
  expect(read(Buffer.from('MThd\0\0\0\x06\0\x01')).log).toContain('is a binary file');
});
