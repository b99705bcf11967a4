import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { once } from '../base/index.ts';

// Installed fonts do not change while a process runs, so each is read once.
const BYTES = new Map<string, Uint8Array>();

export function readInstalledFile(path: string): Uint8Array {
  let bytes = BYTES.get(path);
  if (!bytes) BYTES.set(path, (bytes = readFileSync(path)));
  return bytes;
}

/** Finds files by name in the first folder that has them, and remembers where. */
function finder(folders: () => readonly string[]): (name: string) => string | undefined {
  const paths = new Map<string, string | undefined>();
  return (name) => {
    if (!paths.has(name)) {
      const candidates = folders().map((folder) => join(folder, name));
      paths.set(name, candidates.find(existsSync));
    }
    return paths.get(name);
  };
}

function packageFolders(): string[] {
  const folders: string[] = [];
  for (let at = fileURLToPath(import.meta.url); at !== dirname(at); at = dirname(at)) {
    folders.push(join(dirname(at), 'node_modules'));
  }
  return folders;
}

export function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** The font folders of the LilyPonds on the PATH and in the usual places, the newest first. */
function lilyPondFontFolders(): string[] {
  const { LILYPOND_DATADIR, PATH = '' } = process.env;
  const prefixes = [...PATH.split(delimiter).map(dirname), '/usr', '/usr/local', '/opt/homebrew'];
  const dataFolders = [...new Set(prefixes)]
    .map((prefix) => join(prefix, 'share', 'lilypond'))
    .filter(existsSync)
    .flatMap((root) =>
      listFolder(root)
        .reverse()
        .map((version) => join(root, version)),
    );
  if (LILYPOND_DATADIR) dataFolders.unshift(LILYPOND_DATADIR);
  return dataFolders.flatMap((folder) => [join(folder, 'fonts', 'otf'), folder]);
}

export const findAsset: (name: string) => string | undefined = finder(once(packageFolders));
export const findLilyPondFont: (name: string) => string | undefined = finder(
  once(lilyPondFontFolders),
);
