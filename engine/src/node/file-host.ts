import { readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import {
  FatalError,
  type FileStatus,
  type FontQuery,
  type Host,
  type HostFile,
  type InstalledFont,
  once,
} from '../base/index.ts';
import type { FileOptions } from '../result.ts';
import { builtIn } from './built-ins.ts';
import { checksum, deflate, inflate } from './compression.ts';
import { findLilyPondFont, readAsset, readInstalledFile } from './installation.ts';
import { Ledger, isFolder } from './ledger.ts';
import { SideFileStore, type SidePlace } from './side-files.ts';
import { type SystemFont, fontFiles, fontsIn, matchFont, systemFonts } from './system-fonts.ts';
import { WorkerThreads } from './threads.ts';

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** The path with its links resolved, as far as it exists. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path === dirname(path) ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** As the system does it: `..` after a link leads out of the folder that the link stands for. */
function followed(folder: string, path: string): string {
  const steps = path.split(sep === '/' ? '/' : /[/\\]/u);
  const up = steps.indexOf('..');
  if (up < 0) return resolve(folder, path);
  const left = resolve(folder, [...steps.slice(0, up), '.'].join(sep));
  const parent = dirname(realPath(left));
  const isPlain = realPath(dirname(left)) === parent;
  return followed(isPlain ? dirname(left) : parent, ['.', ...steps.slice(up + 1)].join(sep));
}

/** What a failed call to the file system says, without its code and its path. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^[A-Z]+: ([^,]+)/u.exec(message)?.[1] ?? message;
}

function forbidden(name: string): FatalError {
  return new FatalError(`safe mode forbids reading \`${name}': it is outside the score's folders`);
}

/** Gives a compilation the file system to read, and notes all that it learns. */
export class FileHost implements Host {
  readonly ledger: Ledger = new Ledger();
  readonly inputs: HostFile[] = [];
  readonly deflate: Host['deflate'] = deflate;
  readonly checksum: Host['checksum'] = checksum;
  readonly inflate: Host['inflate'] = inflate;
  readonly sideFiles: SideFileStore | undefined;
  readonly threads: Host['threads'];
  printed: string = '';
  private readonly addedFonts: SystemFont[] = [];
  private readonly installedFonts = once(() => systemFonts(this.ledger));
  private readonly lilyPondFonts = new Map<string, Uint8Array | undefined>();
  private readonly folder: string;
  private readonly searchPath: readonly string[];
  /** In safe mode, the only folders and files that may be read. No score can change them. */
  private readonly confines: readonly string[] | undefined;

  constructor(
    request: FileOptions,
    /** An editor's texts by real path, which are read in place of those files. */
    private readonly unsaved: ReadonlyMap<string, string> = new Map(),
  ) {
    const { folder = '.', includePaths = [], fileName, outputFolder = '.', options = {} } = request;
    this.folder = resolve(folder);
    // Safe mode's limits are those of one thread.
    const isAlone = !options['thread-count'] || options.safe || unsaved.size > 0;
    this.threads = isAlone ? undefined : new WorkerThreads(request);
    if (!options.safe) {
      const place = this.sidePlace(this.absolutePath(outputFolder), fileName);
      this.sideFiles = new SideFileStore(place, !options['write-files']);
    }
    const own = [dirname(fileName ?? '.'), ...includePaths];
    this.searchPath = options.safe ? [...own, '.'] : ['.', ...includePaths, own[0]];
    if (!options.safe) return;
    const named = [options['include-settings'], options['music-font']]
      .flat()
      .filter((name) => typeof name === 'string');
    this.confines = [...own, ...named].map((path) => realPath(resolve(this.folder, path)));
  }

  readFile(name: string, from?: string): HostFile | undefined {
    const written = this.sideFiles?.textOf(name);
    if (written !== undefined) return { path: name, bytes: Buffer.from(written) };
    const folders = from === undefined ? this.searchPath : [dirname(from), ...this.searchPath];
    const paths = isAbsolute(name) ? [name] : folders.map((folder) => this.pathIn(folder, name));
    const allowed = paths.filter((path) => this.mayRead(path));
    for (const path of allowed) {
      const absolute = this.absolutePath(path);
      const text = this.unsaved.size > 0 ? this.unsaved.get(realPath(absolute)) : undefined;
      if (text !== undefined || isFile(absolute)) return this.read(path, absolute, text);
      this.ledger.filesMissing.add(absolute);
    }
    if (allowed[0] === paths[0]) return undefined;
    throw forbidden(name);
  }

  mayRead(path: string): boolean {
    const isWithin = (confine: string): boolean =>
      isInside(confine, realPath(this.absolutePath(path)));
    return this.confines?.some(isWithin) ?? true;
  }

  fileStatus(path: string): FileStatus | undefined {
    const written = this.sideFiles?.textOf(path);
    if (written !== undefined) {
      const size = Buffer.byteLength(written);
      return { path: this.absolutePath(path), isFolder: false, size, changedAt: Date.now() };
    }
    const absolute = this.permitted(path);
    const stats = this.ledger.status(absolute);
    if (!stats) return undefined;
    const shown = this.isSafe ? path : realPath(absolute);
    return {
      path: shown,
      isFolder: stats.isDirectory(),
      size: stats.size,
      changedAt: stats.mtimeMs,
    };
  }

  listFolder(path: string): string[] | undefined {
    return this.ledger.list(this.permitted(path));
  }

  get isSafe(): boolean {
    return this.confines !== undefined;
  }

  absolutePath(path: string): string {
    return followed(this.folder, path);
  }

  readAsset(name: string): Uint8Array | undefined {
    return readAsset(name);
  }

  readLilyPondFont(name: string): Uint8Array | undefined {
    if (name === basename(name) && !this.lilyPondFonts.has(name)) {
      const path = findLilyPondFont(name, this.ledger);
      this.lilyPondFonts.set(name, path === undefined ? undefined : this.readFont(path));
    }
    return this.lilyPondFonts.get(name);
  }

  addFonts(name: string, from: string = '.'): boolean {
    const fonts = ['.', dirname(from)]
      .map((folder) => resolve(this.folder, folder, name))
      .filter((path) => this.mayRead(path))
      .flatMap((path) => this.fontFilesAt(path))
      .filter((path) => this.mayRead(path))
      .flatMap(fontsIn);
    this.addedFonts.push(...fonts);
    return fonts.length > 0;
  }

  findSystemFont(query: FontQuery): InstalledFont | undefined {
    const added = matchFont(this.addedFonts, query);
    if (added) {
      const known = this.inputs.find(({ path }) => path === added.path);
      return { bytes: (known ?? this.read(added.path, added.path)).bytes, index: added.index };
    }
    const font = this.confines ? undefined : matchFont(this.installedFonts(), query);
    return font && { bytes: this.readFont(font.path), index: font.index };
  }

  print(text: string): void {
    this.printed += text;
  }

  environmentVariable(name: string): string | undefined {
    return this.confines ? undefined : this.ledger.variable(name);
  }

  heapMegabytes(): number {
    return builtIn('node:v8').getHeapStatistics().used_heap_size / 2 ** 20;
  }

  now(): Date {
    return this.ledger.now();
  }

  /** The short form of the path, unless a link makes that another file. */
  private pathIn(folder: string, name: string): string {
    const [short, whole] = [join(folder, name), (folder || '.') + sep + name];
    return this.absolutePath(short) === this.absolutePath(whole) ? short : whole;
  }

  private fontFilesAt(path: string): string[] {
    if (isFolder(path)) return fontFiles(path, this.ledger);
    if (isFile(path)) {
      this.ledger.filesRead.add(path);
      return [path];
    }
    // It may come as either.
    this.ledger.filesMissing.add(path);
    return fontFiles(path, this.ledger);
  }

  private permitted(path: string): string {
    if (!this.mayRead(path)) throw forbidden(path);
    return this.absolutePath(path);
  }

  private sidePlace(folder: string, source: string | undefined): SidePlace {
    return {
      folder,
      refusalOf: (path) => {
        if (!isInside(folder, path) || !isInside(realPath(folder), realPath(path))) {
          return 'it is outside the output folder';
        }
        const isSource =
          source !== undefined && realPath(path) === realPath(this.absolutePath(source));
        return isSource ? 'it is the score itself' : undefined;
      },
      earlierText: (path) => new TextDecoder().decode(this.readFile(path)?.bytes),
    };
  }

  private read(path: string, absolute: string, text?: string): HostFile {
    this.ledger.filesRead.add(absolute);
    try {
      const file = { path, bytes: text === undefined ? readFileSync(absolute) : Buffer.from(text) };
      this.inputs.push(file);
      return file;
    } catch (error) {
      throw new FatalError(`cannot read \`${path}': ${reasonOf(error)}`);
    }
  }

  private readFont(path: string): Uint8Array {
    this.ledger.filesRead.add(path);
    return readInstalledFile(path);
  }
}
