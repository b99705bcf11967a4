import { existsSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Ledger, stampOf } from './ledger.ts';

/** Makes something of a file once, and again when the file has changed. */
export function whileUnchanged<T>(make: (path: string) => T): (path: string) => T {
  const made = new Map<string, { stamp: string; value: T }>();
  return (path) => {
    const stamp = stampOf(path);
    let known = made.get(path);
    if (known?.stamp !== stamp) made.set(path, (known = { stamp, value: make(path) }));
    return known.value;
  };
}

export const readInstalledFile: (path: string) => Uint8Array = whileUnchanged((path) =>
  readFileSync(path),
);

/** A file of one of Burin's packages. */
export function findAsset(name: string): string | undefined {
  for (let at = fileURLToPath(import.meta.url); at !== dirname(at); at = dirname(at)) {
    const path = join(dirname(at), 'node_modules', name);
    if (existsSync(path)) return path;
  }
  return undefined;
}

// Burin's packages are part of Burin, and do not change while it runs.
const ASSETS = new Map<string, Uint8Array | undefined>();

export function readAsset(name: string): Uint8Array | undefined {
  if (!ASSETS.has(name)) {
    const path = findAsset(name);
    ASSETS.set(name, path === undefined ? undefined : readFileSync(path));
  }
  return ASSETS.get(name);
}

/** The data folders of the LilyPonds on the PATH and in the usual places, the newest first. */
function* lilyPondDataFolders(ledger: Ledger): Generator<string> {
  const named = ledger.fontVariable('LILYPOND_DATADIR');
  if (named) yield named;
  const onPath = (ledger.fontVariable('PATH') ?? '').split(delimiter).map(dirname);
  for (const prefix of new Set([...onPath, '/usr', '/usr/local', '/opt/homebrew']))
    yield* ledger.listFonts(resolve(prefix, 'share', 'lilypond')).folders.toReversed();
}

export function findLilyPondFont(name: string, ledger: Ledger = new Ledger()): string | undefined {
  for (const data of lilyPondDataFolders(ledger)) {
    for (const path of [resolve(data, 'fonts', 'otf', name), resolve(data, name)]) {
      if (existsSync(path)) return path;
      ledger.filesMissing.add(path);
    }
  }
  return undefined;
}
