// What cases learn from outside the engraver, and whether it is still so.
import { readdirSync, type Stats } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Outcome } from '../snapshot/snapshot.ts';
import { hashIfReachable, hashOf, statOf } from './files.ts';

/** A file's change time can lag the clock by a tick of the kernel. */
export const CLOCK_TICK_MS = 10;
const FONT_FILE = /\.(otf|ttf|ttc|otc)$/i;
const MAX_FONT_DEPTH = 7;
/** Stands for the hash of a file that was written while the run read it. */
const UNKNOWN = 'unknown';

/** The hash of each thing by its name; null for one that must be absent. */
export type Fingerprints = Record<string, string | null>;

/** All that an outcome depends on. Paths start from the corpus. */
export interface Circumstances {
  files: Fingerprints;
  fontFolders: Fingerprints;
  variables: Fingerprints;
}

/** What a search for fonts sees of a folder: its font files and its subfolders. */
export function fontEntries(folder: string): { name: string; stats: Stats }[] {
  try {
    return readdirSync(folder)
      .toSorted()
      .flatMap((name) => {
        const stats = statOf(join(folder, name));
        return stats && (stats.isDirectory() || FONT_FILE.test(name)) ? [{ name, stats }] : [];
      });
  } catch {
    return [];
  }
}

/** The folder and those below it, as deep as fonts are searched for. */
export function fontFoldersFrom(folder: string, depth: number = MAX_FONT_DEPTH): string[] {
  const below = depth > 1 ? fontEntries(folder).filter(({ stats }) => stats.isDirectory()) : [];
  return [folder, ...below.flatMap(({ name }) => fontFoldersFrom(join(folder, name), depth - 1))];
}

/** A machine's fonts are too large to hash on each run. One that is used is hashed as a file. */
function hashOfFontFolder(folder: string): string {
  return hashOf(
    ...fontEntries(folder).map(({ name, stats }) =>
      stats.isDirectory() ? `${name}/` : `${name} ${stats.size} ${stats.mtimeMs}`,
    ),
  );
}

/** Its value may be a secret, which no cache is to hold. */
export function hashOfVariable(name: string): string | null {
  return Object.hasOwn(process.env, name) ? hashOf(name, process.env[name] ?? '') : null;
}

function remembered<Value>(find: (name: string) => Value): (name: string) => Value {
  const known = new Map<string, Value>();
  return (name) => {
    if (!known.has(name)) known.set(name, find(name));
    return known.get(name) as Value;
  };
}

function fingerprints(
  names: readonly string[],
  hash: (name: string) => string | null,
): Fingerprints {
  return Object.fromEntries(names.map((name) => [name, hash(name)]));
}

/** The world outside the engraver, as one run sees it. */
export class Sources {
  private readonly since = Date.now() - CLOCK_TICK_MS;
  private readonly met = new Set<string>();
  private readonly hashes = {
    files: remembered((file) => hashIfReachable(resolve(this.root, file))),
    fontFolders: remembered((folder) => hashOfFontFolder(resolve(this.root, folder))),
    variables: hashOfVariable,
  };

  constructor(private readonly root: string) {}

  note({ reads = [], outside }: Outcome): void {
    for (const path of [...reads, ...(outside?.fontFolders ?? [])]) this.met.add(path);
  }

  /** Every file and folder that the noted outcomes depend on. */
  paths(): string[] {
    return [...this.met].map((path) => resolve(this.root, path));
  }

  match(circumstances: Circumstances): boolean {
    return (['files', 'fontFolders', 'variables'] as const).every((kind) =>
      Object.entries(circumstances[kind]).every(([name, hash]) => this.hashes[kind](name) === hash),
    );
  }

  /** Undefined where they are not all known: what cannot be put in the key is not cached. */
  circumstancesOf({ reads, outside = {} }: Outcome): Circumstances | undefined {
    const { fontFolders = [], fontVariables = [], variables = [], unrepeatable } = outside;
    if (!reads || unrepeatable) return undefined;
    if (!fontFolders.every((folder) => this.isAtRest(folder))) return undefined;
    const files = fingerprints(reads, (file) => this.hashAsRead(file));
    if (Object.values(files).includes(UNKNOWN)) return undefined;
    return {
      files,
      fontFolders: fingerprints(fontFolders, this.hashes.fontFolders),
      variables: fingerprints([...variables, ...fontVariables], hashOfVariable),
    };
  }

  /** The texts that a case was engraved from. Fonts are a machine's own, and are left out. */
  textsOf(file: string, reads: readonly string[] = []): Fingerprints {
    const texts = [file, ...reads].filter((path) => !FONT_FILE.test(path));
    return fingerprints(texts, (path) => this.hashAsRead(path));
  }

  private hashAsRead(file: string): string | null {
    const [hash, stats] = [this.hashes.files(file), statOf(resolve(this.root, file))];
    if (!stats?.isFile()) return hash === null ? null : UNKNOWN;
    return hash !== null && stats.ctimeMs < this.since ? hash : UNKNOWN;
  }

  private isAtRest(folder: string): boolean {
    const path = resolve(this.root, folder);
    const fonts = fontEntries(path).filter(({ stats }) => stats.isFile());
    const all = [statOf(path), ...fonts.map(({ stats }) => stats)];
    return all.every((stats) => !stats || stats.ctimeMs < this.since);
  }
}
