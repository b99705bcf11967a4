// Watching looks at the files again and again. The system's events would miss what lies behind a
// link, on a network disk or in a folder that comes back, and fail for a folder that is closed.
import type { Stats } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chooseEngine } from './adapters/engines.ts';
import type { Config } from './config.ts';
import { filesBelow, isInside, listFiles, statOf } from './store/files.ts';
import { CLOCK_TICK_MS, fontEntries } from './store/sources.ts';

/** An editor's save is several steps; this many milliseconds let them all pass. */
const SETTLE_MS = 120;
/** The least pause between two looks, in milliseconds. */
const POLL_MS = 200;
/** In a large corpus the pauses grow, so that looking takes at most this share of the time. */
const BUSY_SHARE = 0.05;
const SOURCE = /\.(i?ly|musicxml|mxl|abc)$/i;

type Stamps = Map<string, string>;

function stampOfFile(stats: Stats | undefined): string {
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : '';
}

/** The only folders that a case is known to depend on are those of its fonts. */
function stampOf(path: string): string {
  const stats = statOf(path);
  if (!stats?.isDirectory()) return stampOfFile(stats);
  return fontEntries(path)
    .map(({ name, stats: own }) => `/${name} ${own.isFile() ? stampOfFile(own) : ''}`)
    .join('');
}

/** Gives a list of all that may be a source, and of the engraver's own files. */
function surveyor(config: Config): () => string[] {
  const { corpus, include, settings, out, cache, baselines, history, variants = {} } = config;
  const { adapter, target } = chooseEngine(config.engine);
  const build = join(target, 'engine', 'dist');
  const engine = (): string[] =>
    adapter === 'burin' ? listFiles(build, ['*', '!*.cache']).map((file) => join(build, file)) : [];
  const named = [
    adapter === 'burin' ? undefined : target,
    settings,
    ...Object.values(variants).map((variant) => variant.settings),
  ];
  const written = [out, baselines].concat(cache || [], history || []);
  const filesIn = (folder: string): string[] => {
    const holdsOutput = written.some((place) => isInside(place, folder));
    return filesBelow(folder, (path) => path !== folder && written.includes(path))
      .filter((file) => !holdsOutput || SOURCE.test(file))
      .map((file) => join(folder, file));
  };
  return () => [
    ...[corpus, ...include].flatMap(filesIn),
    ...engine(),
    ...named.flatMap((path) => path ?? []),
  ];
}

function stampsOf(paths: Iterable<string>): Stamps {
  return new Map([...paths].map((path) => [path, stampOf(path)]));
}

async function untilOther(stamps: Stamps, survey: () => string[]): Promise<void> {
  for (;;) {
    const since = performance.now();
    if (survey().some((path) => !stamps.has(path))) return;
    for (const [path, stamp] of stamps) if (stampOf(path) !== stamp) return;
    await sleep(Math.max(POLL_MS, (performance.now() - since) / BUSY_SHARE));
  }
}

/** Does `work` now, and again whenever a source or the engraver changes. Never returns. */
export async function repeatOnChange(
  config: Config,
  work: (onSources: (paths: string[]) => void) => Promise<void>,
): Promise<never> {
  const survey = surveyor(config);
  const read = new Set<string>();
  for (;;) {
    const since = Date.now() - CLOCK_TICK_MS;
    const stamps = stampsOf([...survey(), ...read]);
    await work((paths) => paths.forEach((path) => read.add(path)));
    // A file that this run was the first to read may have changed since it was read.
    const met = [...read].filter((path) => !stamps.has(path));
    for (const path of met) stamps.set(path, stampOf(path));
    const isStale = met.some((path) => (statOf(path)?.ctimeMs ?? 0) >= since);
    if (!isStale) await untilOther(stamps, survey);
    await sleep(SETTLE_MS);
  }
}
