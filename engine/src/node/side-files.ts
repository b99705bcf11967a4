import { relative, resolve, sep } from 'node:path';
import { FatalError, type SideFiles } from '../base/index.ts';
import type { OutputFile } from '../output/index.ts';

/** What one score may write, in characters; each file counts as at least `LEAST_SIZE`. */
const MOST_WRITTEN = 100_000_000;
const LEAST_SIZE = 10_000;

export interface SidePlace {
  /** The absolute path of the output folder. */
  readonly folder: string;
  /** Why a file with this absolute path may not be written, if so. */
  refusalOf(path: string): string | undefined;
  /** What a file holds before the run. */
  earlierText(path: string): string;
}

/** The files that a score writes. They are held here, and go out with the result's other files. */
export class SideFileStore implements SideFiles {
  private readonly texts = new Map<string, { text: string }>();
  private written = 0;

  constructor(
    private readonly place: SidePlace,
    readonly isTransient: boolean,
  ) {}

  get files(): OutputFile[] {
    if (this.isTransient) return [];
    return [...this.texts].map(([path, { text }]) => ({
      name: relative(this.place.folder, path),
      format: 'text',
      bytes: Buffer.from(text),
    }));
  }

  refusalOf(name: string): string | undefined {
    const path = this.pathOf(name);
    const route = relative(this.place.folder, path).split(sep);
    const isHidden = route.some((step) => step.startsWith('.'));
    return this.place.refusalOf(path) ?? (isHidden ? 'its name is a hidden one' : undefined);
  }

  open(name: string, appends: boolean): (text: string) => void {
    const path = this.pathOf(name);
    const known = this.texts.get(path);
    if (!known) this.count(LEAST_SIZE);
    const file = appends ? (known ?? { text: this.place.earlierText(path) }) : { text: '' };
    this.texts.set(path, file);
    return (text) => {
      this.count(text.length);
      file.text += text;
    };
  }

  remove(name: string): string | undefined {
    const text = this.textOf(name);
    this.texts.delete(this.pathOf(name));
    return text;
  }

  /** What the score has written under a name so far. */
  textOf(name: string): string | undefined {
    return this.texts.get(this.pathOf(name))?.text;
  }

  pathOf(name: string): string {
    return resolve(this.place.folder, name);
  }

  private count(size: number): void {
    this.written += size;
    if (this.written > MOST_WRITTEN) {
      throw new FatalError(`limit reached: side files of more than ${MOST_WRITTEN} characters`);
    }
  }
}
