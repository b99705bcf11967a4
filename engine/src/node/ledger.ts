import { type Stats, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Dependencies } from '../result.ts';

const FONT_FILE = /\.(otf|ttf|ttc|otc)$/iu;

/** What a search for fonts sees of a folder, by path and in order. */
export interface FontListing {
  readonly fonts: readonly string[];
  readonly folders: readonly string[];
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function namesIn(folder: string): string[] | undefined {
  try {
    return readdirSync(folder).sort();
  } catch {
    return undefined;
  }
}

/** Changes when something comes to stand at the path, or a name in it comes or goes. */
export function stateOfFolder(path: string): string {
  return JSON.stringify(namesIn(path) ?? stampOf(path));
}

export function listingOf(folder: string): FontListing {
  const paths = (namesIn(folder) ?? []).map((name) => join(folder, name));
  return {
    fonts: paths.filter((path) => FONT_FILE.test(path)),
    folders: paths.filter((path) => !FONT_FILE.test(path) && isFolder(path)),
  };
}

/** Changes when a file is written or replaced. */
export function stampOf(path: string): string {
  try {
    const { size, mtimeMs, ctimeMs } = statSync(path);
    return `${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return '';
  }
}

/** Changes when a search of the folder could find something else, and for no other file in it. */
export function stateOfFontFolder(folder: string): string {
  const { fonts, folders } = listingOf(folder);
  return JSON.stringify([folders, fonts.map((path) => [path, stampOf(path)])]);
}

function variable(name: string): string | undefined {
  return Object.hasOwn(process.env, name) ? process.env[name] : undefined;
}

/** The one record of what a compilation learns from outside. To ask it is to be recorded. */
export class Ledger {
  readonly filesRead: Set<string> = new Set();
  readonly filesMissing: Set<string> = new Set();
  private readonly foldersRead = new Set<string>();
  private readonly fontFolders = new Set<string>();
  private readonly fontVariables = new Set<string>();
  private readonly variables = new Set<string>();
  private usesClock = false;

  status(path: string): Stats | undefined {
    let stats: Stats | undefined;
    try {
      stats = statSync(path);
    } catch {
      // What cannot be reached is not there.
    }
    if (stats?.isFile()) this.filesRead.add(path);
    // What is missing may come as a folder, which a record of files would not show.
    else this.foldersRead.add(path);
    return stats;
  }

  list(folder: string): string[] | undefined {
    this.foldersRead.add(folder);
    return namesIn(folder);
  }

  listFonts(folder: string): FontListing {
    this.fontFolders.add(folder);
    return listingOf(folder);
  }

  fontVariable(name: string): string | undefined {
    this.fontVariables.add(name);
    return variable(name);
  }

  variable(name: string): string | undefined {
    this.variables.add(name);
    return variable(name);
  }

  now(): Date {
    this.usesClock = true;
    return new Date();
  }

  dependencies(): Dependencies {
    return {
      filesRead: [...this.filesRead],
      filesMissing: [...this.filesMissing],
      foldersRead: [...this.foldersRead],
      fontFolders: [...this.fontFolders],
      fontVariables: [...this.fontVariables],
      variables: [...this.variables],
      usesClock: this.usesClock,
    };
  }
}
