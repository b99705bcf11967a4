import { createHash, randomBytes } from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { errorCode } from '../errors.ts';
import { byText } from '../grouping.ts';

/** Hexadecimal digits kept of a SHA-256: 128 bits. */
const HASH_DIGITS = 32;
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);
const UNREACHABLE = new Set([...ABSENT, 'ELOOP', 'EACCES', 'EPERM']);

/** How Windows refuses to rename while a viewer, an indexer or a virus scanner holds a file. */
const HELD = new Set(['EPERM', 'EACCES', 'EBUSY']);
/** In milliseconds. */
const PAUSES_WHILE_HELD = [10, 20, 50, 100, 200, 400, 800, 1600];

/** The ending of a file that is still being written. */
export const PARTIAL = '.partial';

export function hashOf(...parts: (string | Uint8Array)[]): string {
  return hashOfAll(parts);
}

/** For more parts than a call can take. */
export function hashOfAll(parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(`${part.length}:`).update(part);
  return hash.digest('hex').slice(0, HASH_DIGITS);
}

function unlessAbsent<T>(look: () => T, faults: ReadonlySet<string> = UNREACHABLE): T | undefined {
  try {
    return look();
  } catch (error) {
    if (faults.has(errorCode(error) ?? '')) return undefined;
    throw error;
  }
}

export function readIfPresent(path: string): Buffer | undefined {
  return unlessAbsent(() => readFileSync(path), ABSENT);
}

/** For a source: that it cannot be read is for the engraver to say, and fails one case only. */
export function readIfReachable(path: string): Buffer | undefined {
  return unlessAbsent(() => readFileSync(path));
}

export function statOf(path: string): Stats | undefined {
  return unlessAbsent(() => statSync(path));
}

export function hashIfReachable(path: string): string | null {
  const bytes = readIfReachable(path);
  return bytes ? hashOf(bytes) : null;
}

/** Null where there is no such file. */
export function hashOfFile(path: string): string | null {
  const bytes = readIfPresent(path);
  return bytes ? hashOf(bytes) : null;
}

/** Follows links, but not round a loop. It passes over hidden names and packages, as a glob does. */
export function filesBelow(
  folder: string,
  isLeftOut?: (folder: string) => boolean,
  above: readonly string[] = [],
): string[] {
  const real = isLeftOut?.(folder) ? undefined : unlessAbsent(() => realpathSync(folder));
  if (!real || above.includes(real)) return [];
  return (unlessAbsent(() => readdirSync(folder, { withFileTypes: true })) ?? []).flatMap(
    (entry) => {
      const { name } = entry;
      if (name.startsWith('.') || name === 'node_modules') return [];
      const kind = entry.isSymbolicLink()
        ? unlessAbsent(() => statSync(join(folder, name)))
        : entry;
      if (!kind?.isDirectory()) return kind?.isFile() ? name : [];
      return filesBelow(join(folder, name), isLeftOut, [...above, real]).map(
        (file) => `${name}/${file}`,
      );
    },
  );
}

/** The files with this ending at any depth, in order. A glob would miss a folder with a newline. */
export function listByEnding(folder: string, ending: string): string[] {
  return filesBelow(folder)
    .filter((file) => file.endsWith(ending))
    .toSorted(byText);
}

/** The matching files below `folder`, by their paths from it, in order. */
export function listFiles(
  folder: string,
  patterns: string | string[],
  ignore: string[] = [],
): string[] {
  const options = {
    cwd: folder,
    ignore: ['**/node_modules/**', ...ignore],
    expandDirectories: false,
  };
  return globSync(patterns, options).toSorted(byText);
}

export function hashOfFolder(folder: string, patterns: string | string[] = '**'): string {
  const files = listFiles(folder, patterns);
  return hashOf(...files.flatMap((file) => [file, hashOfFile(join(folder, file)) ?? '']));
}

export function renamePatiently(
  from: string,
  to: string,
  { platform, rename }: { platform: string; rename: typeof renameSync } = {
    platform: process.platform,
    rename: renameSync,
  },
): void {
  for (const pause of platform === 'win32' ? PAUSES_WHILE_HELD : []) {
    try {
      return rename(from, to);
    } catch (error) {
      if (!HELD.has(errorCode(error) ?? '')) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  rename(from, to);
}

/** A reader sees the old content or the new, whenever the writer dies. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  const partial = `${path}.${randomBytes(4).toString('hex')}${PARTIAL}`;
  try {
    writeFileSync(partial, content);
    renamePatiently(partial, path);
  } catch (error) {
    rmSync(partial, { force: true });
    throw error;
  }
}

export function writeIfDifferent(path: string, content: string | Uint8Array): void {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  if (!readIfPresent(path)?.equals(bytes)) writeAtomically(path, bytes);
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

/** A path of Windows with forward slashes, as GNU LilyPond gives it. Any other stays as it is. */
export function slashed(path: string): string {
  return /^([a-z]:[\\/]|\\\\)/i.test(path) ? path.replaceAll('\\', '/') : path;
}

/** The way from `folder` to `path`, with forward slashes on every system. */
export function portablePath(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, '/');
}

/** Removes a file below `root`, and the folders that this leaves empty. */
export function removeBelow(root: string, file: string): void {
  rmSync(join(root, file), { force: true });
  for (let folder = dirname(file); folder !== '.'; folder = dirname(folder)) {
    try {
      rmdirSync(join(root, folder));
    } catch {
      return;
    }
  }
}

/** Undefined for text that is not JSON. */
export function parseJson(text: string | Buffer): unknown {
  try {
    return JSON.parse(text.toString());
  } catch {
    return undefined;
  }
}
