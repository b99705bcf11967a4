import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Project, type Source } from '../language/index.ts';
import { FileHost, realPath } from '../node/file-host.ts';
import type { FileOptions } from '../result.ts';
import { decodeText } from '../syntax/index.ts';
import { filesNear } from './neighbours.ts';
import { TextFile } from './text-file.ts';

/** A main file and all that it includes. */
export interface Work {
  readonly main: TextFile;
  readonly project: Project;
  readonly files: ReadonlyMap<Source, TextFile>;
}

/** How many files that are not open keep their tokens. */
const MAX_KEPT = 500;

/** The open files, those on the disk behind them, and which includes which. */
export class Workspace {
  /** The editor's folders, in which main files are looked for. */
  folders: readonly string[] = [];
  /** By URI. */
  private readonly opened = new Map<string, TextFile>();
  /** By path. */
  private readonly closed = new Map<string, TextFile>();

  /** `given` comes from the command line. */
  constructor(readonly given: FileOptions) {}

  get openFiles(): TextFile[] {
    return [...this.opened.values()];
  }

  get unsaved(): Map<string, string> {
    return new Map(this.openFiles.map((file) => [file.realPath, file.text]));
  }

  openFile(uri: string): TextFile | undefined {
    return this.opened.get(uri);
  }

  update(uri: string, text: string): TextFile {
    const path = this.pathOf(uri);
    const file = new TextFile(uri, path, this.opened.get(uri)?.realPath ?? realPath(path), text);
    this.opened.set(uri, file);
    return file;
  }

  close(uri: string): void {
    this.opened.delete(uri);
  }

  /** A text that has never been saved counts as a file in the first folder. */
  pathOf(uri: string): string {
    try {
      return fileURLToPath(uri);
    } catch {
      return join(this.folders[0] ?? process.cwd(), encodeURIComponent(uri));
    }
  }

  /** The editor's text if it has one, and else that on the disk. */
  fileAt(path: string): TextFile | undefined {
    const real = realPath(path);
    const open = this.openFiles.find((file) => file.realPath === real);
    if (open) return open;
    try {
      const { text } = decodeText(path, readFileSync(path));
      const known = this.closed.get(path);
      if (known?.text === text) return known;
      if (this.closed.size >= MAX_KEPT) this.closed.clear();
      const file = new TextFile(pathToFileURL(path).href, path, real, text);
      this.closed.set(path, file);
      return file;
    } catch {
      return undefined;
    }
  }

  /** A file is engraved as the command would, if it were run in the file's folder. */
  optionsFor(main: TextFile): FileOptions {
    const options = { ...this.given.options, 'write-files': false };
    return { ...this.given, options, fileName: main.path, folder: dirname(main.path) };
  }

  /** The file that an `\include` in `from` finds, by the engraver's own search and its limits. */
  included(name: string, from: TextFile, main: TextFile): TextFile | undefined {
    const options = this.optionsFor(main);
    const isRelative = options.options?.['relative-includes'] !== false;
    try {
      const host = new FileHost(options, this.unsaved);
      const found = host.readFile(name, isRelative ? from.path : undefined);
      return found && this.fileAt(host.absolutePath(found.path));
    } catch {
      return undefined;
    }
  }

  workOf(main: TextFile): Work {
    const files = new Map([[main.source, main]]);
    const seen = new Map([[main.realPath, main]]);
    const project = new Project(main.source, (name, from, language) => {
      const found = this.included(name, files.get(from) ?? main, main);
      if (!found) return undefined;
      if (!seen.has(found.realPath)) found.startIn(language);
      const file = seen.get(found.realPath) ?? found;
      seen.set(file.realPath, file);
      files.set(file.source, file);
      return file.source;
    });
    const { languages } = main.source;
    if (!project.language || languages.length > 1 || languages[0] === project.language) {
      return { main, project, files };
    }
    // The main file leaves the choice of its note names to an include.
    main.startIn(project.language);
    return this.workOf(main);
  }

  /** The works that include a file and are not included themselves, the likeliest first. */
  worksAround(file: TextFile): { works: Work[]; isComplete: boolean } {
    const { paths, isComplete } = filesNear(file.path, this.folders);
    const texts = new Map(this.openFiles.map(({ path, text }) => [path, text]));
    for (const path of paths) if (!texts.has(path)) texts.set(path, includeLinesOf(path));
    // A file can include another only if it holds its name, which is quick to rule out.
    const suspects = new Set([file.path]);
    for (const suspect of suspects) {
      const name = `${basename(suspect)}"`;
      for (const [path, text] of texts) if (text.includes(name)) suspects.add(path);
    }
    const works = [...suspects]
      .flatMap((path) => this.fileAt(resolve(path)) ?? [])
      .filter((each) => each.realPath !== file.realPath)
      .map((each) => this.workOf(each))
      .filter((work) => holds(work, file));
    const isInner = (work: Work): boolean =>
      works.some((other) => holds(other, work.main) && !holds(work, other.main));
    return { works: works.filter((work) => !isInner(work)), isComplete };
  }

  /** The file to engrave for a file's sake: itself, unless it is a part of another. */
  mainOf(file: TextFile): TextFile {
    if (this.workOf(file).project.standsAlone) return file;
    return this.worksAround(file).works[0]?.main ?? file;
  }
}

export function holds({ files }: Work, { realPath }: TextFile): boolean {
  return [...files.values()].some((file) => file.realPath === realPath);
}

function includeLinesOf(path: string): string {
  try {
    return (
      readFileSync(path, 'utf8')
        .match(/\\include\s*"[^"\n]*"/g)
        ?.join() ?? ''
    );
  } catch {
    return '';
  }
}
