import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { convert } from './convert.ts';

const OLD = '\\version "2.10.0"\n% keep  this\n{ \\fatText  c-| }\n';
const folder = mkdtempSync(join(tmpdir(), 'burin-convert-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(
  flags: string[],
  content: string = OLD,
): { status: number; out: string; log: string; path: string } {
  const result = { status: 0, out: '', log: '', path: join(folder, 'piece.ly') };
  writeFileSync(result.path, content);
  result.status = convert([...flags, result.path], {
    print: (text) => (result.out += text),
    complain: (text) => (result.log += text),
  });
  return result;
}

it('edits in place, with a backup, keeping comments and layout', () => {
  const { status, path } = run(['-e']);
  expect(status).toBe(0);
  expect(readFileSync(path, 'utf8')).toBe(
    '\\version "2.24.0"\n% keep  this\n{ \\textLengthOn  c-! }\n',
  );
  expect(readFileSync(`${path}~`, 'utf8')).toBe(OLD);
});

it('converts between the versions that it is given', () => {
  expect(run(['-t', '2.12.0']).out).toBe(
    '\\version "2.12.0"\n% keep  this\n{ \\textLengthOn  c-| }\n',
  );
  expect(run(['-n', '--from=2.12.0']).out).toBe(
    '\\version "2.10.0"\n% keep  this\n{ \\fatText  c-! }\n',
  );
});

it('fails on a file without a version, and on a wrong call', () => {
  expect(run([], '{ c }')).toMatchObject({ status: 1, log: expect.stringContaining('--from') });
  expect(run(['-t', 'latest']).status).toBe(2);
});
