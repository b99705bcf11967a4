// Two engravers, or two revisions of Burin, with no baselines between them.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { RunResult } from '../../reports/src/index.ts';
import { type Config, setupOf } from './config.ts';
import { describeDiagnostic, expectsError } from './corpus/expectations.ts';
import type { Leeway } from './judge.ts';
import { Press } from './press.ts';
import { resolveSide } from './revisions/revisions.ts';
import { nameOf, type ReferenceMaker, runAgainst, type RunOptions } from './run.ts';
import { readIfPresent } from './store/files.ts';
import { SnapshotFolder } from './store/snapshot-folder.ts';

const DEFAULT_LEEWAY: Leeway = { tolerance: 0.5, maxDistance: 0.02 };

export interface CompareOptions extends RunOptions, Partial<Leeway> {
  /** Each an engine, or a git revision of the project in the working directory. */
  old: string;
  new: string;
}

export async function compare(config: Config, options: CompareOptions): Promise<RunResult> {
  const [old, next] = [
    await resolveSide(options.old, config),
    await resolveSide(options.new, config),
  ];
  const snapshots = new SnapshotFolder(join(config.out, 'snapshots', 'reference'));
  const clear = (): void => rmSync(snapshots.path, { recursive: true, force: true });
  const {
    tolerance = DEFAULT_LEEWAY.tolerance,
    maxDistance = DEFAULT_LEEWAY.maxDistance,
    progress,
  } = options;

  const engraveOldSide: ReferenceMaker = ({ cases }, { engine }) =>
    Press.use({ config, setup: setupOf(config), choice: old }, async (press) => {
      clear();
      const failures = new Map<string, string>();
      progress?.start(cases.length);
      await press
        .engrave(cases, new Map(), ({ id, file }, { snapshot, failure, diagnostics }) => {
          const error = diagnostics.find(({ severity }) => severity === 'error');
          const isMeant = !error || expectsError(readIfPresent(file)?.toString() ?? '');
          if (snapshot && (isMeant || snapshot.pages.length > 0)) snapshots.write(id, snapshot);
          else
            failures.set(id, `the old side failed: ${error ? describeDiagnostic(error) : failure}`);
          progress?.advance({ id, status: 'passed' });
        })
        .finally(() => progress?.stop());
      const lenient = press.engine.name !== engine.name || options.tolerance !== undefined;
      const version = old.revision ?? press.engine.version;
      const leeway = lenient ? { tolerance, maxDistance } : undefined;
      return { snapshots, failures, leeway, against: { ...nameOf(press.engine), version } };
    });

  const result = await runAgainst({ ...config, strict: false }, next, engraveOldSide, options);
  clear();
  return result;
}
