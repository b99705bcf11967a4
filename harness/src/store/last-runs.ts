// The last run in a folder, and the last full one, which a filtered run sets aside.
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { movedTo } from '../origin.ts';
import { renamePatiently, writeAtomically } from './files.ts';
import { REPORTS, RESULT, RunFolder } from './run-folder.ts';

/** The folder below a run's own that holds the last full run, while later ones are filtered. */
export function fullRunIn(out: string): string {
  return join(out, 'last-full');
}

/** To be called before a run starts. A full run takes the place of the one set aside. */
export function setAsideFullRun(folder: RunFolder, isFiltered: boolean): void {
  const place = fullRunIn(folder.path);
  const last = isFiltered ? folder.resultIfAny() : undefined;
  if (isFiltered && (!last || last.origin?.filtered)) return;
  rmSync(place, { recursive: true, force: true });
  if (!last) return;
  mkdirSync(place);
  rmSync(join(folder.path, RESULT));
  for (const name of ['snapshots', ...Object.values(REPORTS)])
    if (existsSync(join(folder.path, name)))
      renamePatiently(join(folder.path, name), join(place, name));
  writeAtomically(join(place, RESULT), `${JSON.stringify(movedTo(last, folder.path, place))}\n`);
}

/** The cases that did not pass when they were last run. */
export function lastFailed(out: string): Set<string> {
  const cases = [fullRunIn(out), out].flatMap(
    (path) => new RunFolder(path).resultIfAny()?.cases ?? [],
  );
  const statuses = new Map(cases.map(({ id, status }) => [id, status]));
  return new Set([...statuses].filter(([, status]) => status !== 'passed').map(([id]) => id));
}
