import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../installation.ts';
import { listFiles } from '../store/files.ts';
import type { EngineChoice } from './adapter.ts';

/** A source of `project` in a checkout that was written after its `bundle`. */
function newerSource(root: string, project: string, bundle: string): string | undefined {
  const timeOf = (file: string): number =>
    statSync(join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const built = timeOf(`${project}/dist/${bundle}`);
  if (!built || !existsSync(join(root, '.git'))) return undefined;
  const sources = listFiles(root, `${project}/src/**`, ['**/*.test.ts', '**/testing.ts']);
  return sources.find((file) => timeOf(file) > built);
}

/** A warning, where a checkout of Burin is to be run and has been edited since it was built. */
export function describeStaleBuild({ adapter, target }: EngineChoice): string | undefined {
  if (adapter !== 'burin') return undefined;
  const newer =
    newerSource(target, 'engine', 'node.js') ?? newerSource(PACKAGE_ROOT, 'harness', 'index.js');
  return (
    newer && `${newer} is newer than the build that is run; \`npm run build\` brings it up to date`
  );
}
