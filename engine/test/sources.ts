import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { ROOT } from './desk.ts';

/** The engraver's source without its tests, by path within engine/src. */
export function sources(): Map<string, string> {
  const cwd = join(ROOT, 'engine', 'src');
  const paths = globSync('**/*.ts', { cwd, ignore: ['**/*.test.ts'] });
  return new Map(paths.map((path) => [path, readFileSync(join(cwd, path), 'utf8')]));
}
