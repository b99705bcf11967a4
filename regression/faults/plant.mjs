import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The file below `source` that a fault goes into, and its text with the fault. */
export function rewriting(source, { name, folder, after = '', find, put }) {
  const files = globSync('**/*.ts', {
    cwd: join(source, folder),
    ignore: ['**/*.test.ts'],
    absolute: true,
  });
  for (const file of files.toSorted()) {
    const text = readFileSync(file, 'utf8');
    const start = text.indexOf(after);
    if (start >= 0 && find.test(text.slice(start))) {
      return [file, text.slice(0, start) + text.slice(start).replace(find, put)];
    }
  }
  throw new Error(
    `the fault "${name}" no longer fits the source: nothing in ${folder} matches ${find}`,
  );
}

/** Builds a copy of the engraver, with a fault or several in it, in an empty folder. */
export function plant(faults, folder) {
  cpSync(join(ROOT, 'engine'), join(folder, 'engine'), { recursive: true });
  for (const name of ['package.json', 'tsconfig.base.json'])
    cpSync(join(ROOT, name), join(folder, name));
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  for (const fault of [faults].flat())
    writeFileSync(...rewriting(join(folder, 'engine', 'src'), fault));
  execFileSync(process.execPath, ['engine/build.mjs', '--fast'], { cwd: folder });
}
