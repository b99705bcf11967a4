// The versions in which each piece is built. An adapter knows one only by its setup.
import { mkdirSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Format, Setup } from '../adapters/adapter.ts';
import { type Config, setupOf } from '../config.ts';
import { hashOf, portablePath, readIfPresent, writeAtomically } from '../store/files.ts';
import { CLOCK_TICK_MS } from '../store/sources.ts';
import { OWN_FOLDER } from './shelf.ts';

export interface Edition {
  /** Absent where the config names no variants. */
  variant?: string;
  setup: Setup;
  /** The user's files that are read before each piece. */
  settings: string[];
}

/** The pitches are read at once, before a piece can choose another language for its notes. */
function transposition(interval: string): string {
  const [from, to] = interval.trim().split(/\s+/);
  return `#(let ((from #{ ${from} #}) (to #{ ${to} #}))
  (set! toplevel-music-functions
        (cons (lambda (music) #{ \\transpose #from #to $music #}) toplevel-music-functions)))
`;
}

/**
 * An adapter takes one settings file, so several, or a transposition, need one of the farm's own.
 * It names the others by relative paths, which hold on a worker too.
 */
async function joinedSettings(home: string, files: string[], transpose?: string): Promise<string> {
  mkdirSync(home, { recursive: true });
  const folder = realpathSync(home);
  const includes = files.map((file) => `\\include ${JSON.stringify(portablePath(folder, file))}\n`);
  const text = (transpose ? transposition(transpose) : '') + includes.join('');
  const file = join(folder, `${hashOf(text)}.ily`);
  if (readIfPresent(file)?.toString() === text) return file;
  writeAtomically(file, text);
  // The cache does not trust a file that is as new as the run.
  await sleep(2 * CLOCK_TICK_MS);
  return file;
}

export async function editionsOf(
  config: Config,
  formats: Format[] | undefined,
): Promise<Edition[]> {
  const base = setupOf(config);
  const home = join(config.cache || join(config.out, OWN_FOLDER), 'variants');
  const named = Object.entries(config.variants ?? {});
  const editions: Edition[] = [];
  for (const [variant, own] of named.length > 0 ? named : [[undefined, undefined] as const]) {
    const settings = [base, setupOf({ ...config, settings: own?.settings })].flatMap(
      (each) => each.settings ?? [],
    );
    const setup: Setup = {
      ...base,
      formats: formats ?? own?.formats ?? config.formats ?? ['pdf'],
      options: { ...base.options, ...own?.options },
      resolution: own?.resolution ?? base.resolution,
      settings:
        own?.transpose || settings.length > 1
          ? await joinedSettings(home, settings, own?.transpose)
          : settings[0],
    };
    editions.push({ variant, setup, settings });
  }
  return editions;
}
