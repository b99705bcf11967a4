import { once } from 'node:events';
import { existsSync, statSync, watchFile } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { watch } from 'chokidar';
import { chooseEngine } from './adapters/engines.ts';
import type { Config } from './config.ts';
import { isInside } from './store/files.ts';

/** An editor's save is several events; this many milliseconds let them all arrive. */
const SETTLE_MS = 120;

/** How often a file or font folder outside the corpus is looked at, in milliseconds. */
const POLL_MS = 300;

/** Polled, as such a path may not exist yet, nor its folder. A change `since` counts at once. */
function poll(path: string, since: number, onChange: () => void): void {
  watchFile(path, { interval: POLL_MS }, (now, before) => {
    if (now.ctimeMs !== before.ctimeMs) onChange();
  });
  if (existsSync(path) && statSync(path).ctimeMs >= since) onChange();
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
  const onChange = (): void => {
    isStale = true;
    changes.dispatchEvent(new Event('change'));
  };
  watcher.on('all', onChange);
  await new Promise<void>((ready) => watcher.once('ready', ready));
  const polled = new Set<string>();
  for (;;) {
    isStale = false;
    const since = Date.now();
    await work((paths) => {
      for (const path of paths.filter((each) => !isInside(corpus, each) && !polled.has(each))) {
        polled.add(path);
        poll(path, since, onChange);
      }
    });
    if (!isStale) await once(changes, 'change');
    await sleep(SETTLE_MS);
  }
}
