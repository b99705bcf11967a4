import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { watch } from 'chokidar';
import { chooseEngine } from './adapters/engines.ts';
import type { Config } from './config.ts';
import { isInside } from './store/files.ts';

/** An editor's save is several events; this many milliseconds let them all arrive. */
const SETTLE_MS = 120;

/** A watcher can wait for a path only in a folder that exists. */
function firstMissing(path: string): string {
  const folder = dirname(path);
  return folder === path || existsSync(folder) ? path : firstMissing(folder);
}

/** Does `work` now, and again whenever a source or the engraver changes. Never returns. */
export async function repeatOnChange(
  config: Config,
  work: (onSources: (paths: string[]) => void) => Promise<void>,
): Promise<never> {
  const { corpus, include, settings, out, cache, baselines, history } = config;
  const { adapter, target } = chooseEngine(config.engine);
  const engine = adapter === 'burin' ? join(target, 'engine', 'dist') : target;
  const written = [out, baselines]
    .concat(cache || [], history || [])
    .filter((folder) => !isInside(folder, corpus));
  const watcher = watch([corpus, ...include, engine].concat(settings ?? []).filter(existsSync), {
    ignoreInitial: true,
    ignored: (path) =>
      /[/\\]\.git$/.test(path) ||
      path === join(corpus, 'node_modules') ||
      written.some((folder) => isInside(folder, path)),
  });
  const changes = new EventTarget();
  let isStale = false;
  watcher.on('all', () => {
    isStale = true;
    changes.dispatchEvent(new Event('change'));
  });
  await new Promise<void>((ready) => watcher.once('ready', ready));
  for (;;) {
    isStale = false;
    await work((paths) =>
      watcher.add(paths.filter((path) => !isInside(corpus, path)).map(firstMissing)),
    );
    if (!isStale) await once(changes, 'change');
    await sleep(SETTLE_MS);
  }
}
