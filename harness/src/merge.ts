// Joins the runs of a CI matrix into one.
import { join } from 'node:path';
import type { RunResult } from '../../reports/src/index.ts';
import { FarmError } from './errors.ts';
import { rankAndGroup } from './explain/groups.ts';
import { movedTo } from './origin.ts';
import { readIfPresent, removeBelow, writeIfDifferent } from './store/files.ts';
import { withLock } from './store/lock.ts';
import { filesOf, RunFolder } from './store/run-folder.ts';

/** A missing shard would otherwise look like a smaller corpus that passed. */
function checkShards(results: RunResult[]): void {
  const builds = new Set(
    results.map(({ engraver, against }) => `${engraver.build} ${against?.build}`),
  );
  if (builds.size > 1)
    throw new FarmError('the runs were made by different builds of the engraver');
  if (new Set(results.map(({ origin }) => origin?.commit)).size > 1)
    throw new FarmError('the runs were made at different commits');
  const count = results[0].shard?.count;
  if (!count || results.some(({ shard }) => shard?.count !== count)) {
    throw new FarmError(
      'the runs are not shards of one split: give each the same N in --shard I/N',
    );
  }
  for (let index = 1; index <= count; index++) {
    const found = results.filter(({ shard }) => shard?.index === index).length;
    if (found !== 1)
      throw new FarmError(`shard ${index}/${count} is ${found ? 'given twice' : 'missing'}`);
  }
}

export function merge(
  folders: string[],
  out: string,
  singleFile: boolean = false,
): Promise<RunResult> {
  return withLock(out, () => {
    const results = folders.map((folder) => new RunFolder(folder).readResult());
    const target = new RunFolder(out);
    checkShards(results);
    target.withdrawResult();
    for (const [index, result] of results.entries()) {
      for (const file of filesOf(result)) {
        const bytes = readIfPresent(join(folders[index], file));
        if (bytes) writeIfDifferent(join(out, file), bytes);
        else removeBelow(out, file);
      }
    }
    const work: Record<string, number> = {};
    for (const [name, count] of results.flatMap((result) => Object.entries(result.work ?? {})))
      work[name] = (work[name] ?? 0) + count;
    const merged: RunResult = {
      ...movedTo(results[0], folders[0], out),
      work,
      notes: [...new Set(results.flatMap(({ notes = [] }) => notes))],
      shard: undefined,
      ms: Math.max(...results.map(({ ms }) => ms)),
      ...rankAndGroup(results.flatMap(({ cases }) => cases)),
    };
    target.publish(merged, singleFile);
    return merged;
  });
}
