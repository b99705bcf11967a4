// Outcomes by the engraver's build, the options and the case. An entry also holds the hash of
// all else that it depends on, and counts only while all of those still hold.
import { mkdirSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import type { Engine, Setup } from '../adapters/adapter.ts';
import type { Outcome } from '../snapshot/snapshot.ts';
import { hashOf, parseJson, portablePath, readIfPresent, writeAtomically } from './files.ts';
import type { Circumstances, Sources } from './sources.ts';

const CACHE_FORMAT = 2;
/** Enough to go back and forth between a few branches. */
const BUILDS_KEPT = 6;

/** All of a setup that can change an outcome. The limits are part of it: a lower one may fail. */
function setupKey({ root, includePaths, settings, ...rest }: Setup): string {
  const paths = [includePaths, settings ? [settings] : []];
  return JSON.stringify([paths.map((list) => list.map((path) => portablePath(root, path))), rest]);
}

interface Entry {
  format: number;
  sources: Circumstances;
  outcome: Outcome;
}

export class Cache {
  private readonly folder: string;
  private readonly key: string;
  readonly written: Set<string> = new Set();

  constructor(
    home: string,
    engine: Engine,
    setup: Setup,
    private readonly sources: Sources,
  ) {
    const builds = join(home, 'outcomes');
    this.folder = join(builds, engine.build);
    this.key = hashOf(portablePath(home, setup.root), setupKey(setup));
    mkdirSync(this.folder, { recursive: true });
    utimesSync(this.folder, new Date(), new Date());
    keepNewest(builds, BUILDS_KEPT);
  }

  /** A damaged entry is no entry. */
  get(id: string): Outcome | undefined {
    const text = readIfPresent(this.pathOf(id))?.toString() ?? '';
    const body = text.slice(text.indexOf('\n') + 1);
    if (!text.startsWith(`${hashOf(this.key, id, body)}\n`)) return undefined;
    const entry = parseJson(body) as Entry;
    return entry.format === CACHE_FORMAT && this.sources.match(entry.sources)
      ? entry.outcome
      : undefined;
  }

  put(id: string, outcome: Outcome): void {
    const sources = this.sources.circumstancesOf(outcome);
    if (!sources) return this.forget(id);
    this.written.add(id);
    const body = JSON.stringify({ format: CACHE_FORMAT, sources, outcome } satisfies Entry);
    writeAtomically(this.pathOf(id), `${hashOf(this.key, id, body)}\n${body}`);
  }

  forget(id: string): void {
    rmSync(this.pathOf(id), { force: true });
  }

  /** Takes back all that this run has put. */
  retract(): void {
    for (const id of this.written) this.forget(id);
  }

  private pathOf(id: string): string {
    return join(this.folder, hashOf(this.key, id));
  }
}

/** Removes all but the most recently used folders that are named by a hash. */
export function keepNewest(parent: string, count: number): void {
  const folders = readdirSync(parent)
    .filter((name) => /^[0-9a-f]{32,64}$/.test(name))
    .map((name) => join(parent, name))
    .map((path) => ({ path, used: statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .toSorted((a, b) => b.used - a.used);
  for (const { path } of folders.slice(count)) rmSync(path, { recursive: true, force: true });
}
