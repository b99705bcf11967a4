// Outcomes by the engraver's build, the options and the case. An entry also holds the hash of
// every file that it depends on, and counts only while all of those still hold.
import { mkdirSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Engine, Setup } from '../adapters/adapter.ts';
import type { Outcome } from '../snapshot/snapshot.ts';
import {
  hashOf,
  hashOfFile,
  parseJson,
  portablePath,
  readIfPresent,
  writeAtomically,
} from './files.ts';

const CACHE_FORMAT = 1;
/** Enough to go back and forth between a few branches. */
const BUILDS_KEPT = 6;
/** A file's change time can lag the clock by a tick of the kernel. */
const CLOCK_TICK_MS = 10;

/** The hash of each file by its path from the corpus; null for one that must be absent. */
export type Fingerprints = Record<string, string | null>;

/** The state of the files that cases read, as one run sees them. */
export class Sources {
  private readonly hashes = new Map<string, string | null>();
  private readonly since = Date.now() - CLOCK_TICK_MS;

  constructor(private readonly root: string) {}

  /** Every path that was asked about. */
  paths(): string[] {
    return [...this.hashes.keys()].map((file) => resolve(this.root, file));
  }

  match(fingerprints: Fingerprints): boolean {
    return Object.entries(fingerprints).every(([file, hash]) => this.hashOf(file) === hash);
  }

  /** Undefined if a file was written during the run: nobody knows which text was engraved. */
  fingerprint(files: readonly string[] | undefined): Fingerprints | undefined {
    const entries = files?.map((file) => [file, this.hashOf(file)] as const);
    const settled = entries?.every(([file, hash]) => {
      if (hash === null) return hashOfFile(resolve(this.root, file)) === null;
      const found = statSync(resolve(this.root, file), { throwIfNoEntry: false });
      return found !== undefined && found.ctimeMs < this.since;
    });
    return entries && settled ? Object.fromEntries(entries) : undefined;
  }

  private hashOf(file: string): string | null {
    if (!this.hashes.has(file)) this.hashes.set(file, hashOfFile(resolve(this.root, file)));
    return this.hashes.get(file) ?? null;
  }
}

/** All of a setup that can change an outcome. The limits are part of it: a lower one may fail. */
function setupKey({ root, includePaths, settings, ...rest }: Setup): string {
  const paths = [includePaths, settings ? [settings] : []];
  return JSON.stringify([paths.map((list) => list.map((path) => portablePath(root, path))), rest]);
}

interface Entry {
  format: number;
  sources: Fingerprints;
  outcome: Outcome;
}

export class Cache {
  private readonly folder: string;
  private readonly key: string;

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
    const sources = this.sources.fingerprint(outcome.reads);
    if (!sources) return this.forget(id);
    const body = JSON.stringify({ format: CACHE_FORMAT, sources, outcome } satisfies Entry);
    writeAtomically(this.pathOf(id), `${hashOf(this.key, id, body)}\n${body}`);
  }

  forget(id: string): void {
    rmSync(this.pathOf(id), { force: true });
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
