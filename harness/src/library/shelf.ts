// The output folder of a library, and the record of what `build` has put there.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import type { Piece } from '../../../reports/src/index.ts';
import { errorCode, FarmError } from '../errors.ts';
import {
  hashOf,
  hashIfReachable,
  isInside,
  parseJson,
  readIfPresent,
  removeBelow,
  renamePatiently,
  writeAtomically,
  writeIfDifferent,
} from '../store/files.ts';
import { isTaken } from '../store/reports.ts';

/** The folder below the output that holds the record, and files that wait to be published. */
export const OWN_FOLDER = '.burin-farm';
const RECORD_FORMAT = 1;

const entrySchema = z.object({
  path: z.string(),
  /** Absent for a file known only from `library.json`, which is then taken on trust. */
  hash: z.string().optional(),
  /** The id of the piece that it belongs to. */
  id: z.string().optional(),
});

export type Entry = z.infer<typeof entrySchema>;

export function filesOf({ files, thumbnail }: Piece): string[] {
  return files.concat(thumbnail ?? []);
}

/** The record is a line of JSON to a file, after one with its format. A damaged line is no line. */
function readRecord(file: string): Entry[] {
  const [head, ...lines] = (readIfPresent(file)?.toString() ?? '').split('\n').map(parseJson);
  const format = z.object({ format: z.number() }).safeParse(head).data?.format ?? RECORD_FORMAT;
  if (format > RECORD_FORMAT) throw new FarmError(`${file} was written by a later burin-farm`);
  return lines.flatMap((line) => entrySchema.safeParse(line).data ?? []);
}

function linesOf(values: readonly object[]): string {
  return values.map((value) => `${JSON.stringify(value)}\n`).join('');
}

export class Shelf {
  /** A build that was killed may leave two entries for one path: what stood there, and what was to. */
  private readonly entries = new Map<string, Entry[]>();
  private readonly record: string;
  private readonly waiting: string;

  constructor(
    readonly out: string,
    previous: readonly Piece[],
  ) {
    this.record = join(out, OWN_FOLDER, 'written.jsonl');
    this.waiting = join(out, OWN_FOLDER, 'waiting');
    for (const entry of readRecord(this.record)) this.add(entry);
    for (const piece of previous)
      for (const path of filesOf(piece))
        if (!this.entries.has(path)) this.add({ path, id: piece.id });
    this.discardWaiting();
  }

  knows(path: string): boolean {
    return this.entries.has(path);
  }

  /** Whether the file is there as `build` left it. */
  holds(path: string): boolean {
    const entries = this.entries.get(path);
    const now = entries && hashIfReachable(join(this.out, path));
    return Boolean(now && entries?.some(({ hash = now }) => hash === now));
  }

  /** Sets a file aside until all names are known, unless it stands in its place already. */
  stage(path: string, bytes: Uint8Array, id?: string): Entry {
    const entry = { path, hash: hashOf(bytes), id };
    if (!this.isInPlace(entry)) {
      mkdirSync(this.waiting, { recursive: true });
      writeFileSync(this.stagedPath(entry), bytes);
    }
    return entry;
  }

  /** Why the file cannot be published, if it cannot. */
  obstacleTo(entry: Entry): string | undefined {
    const { path } = entry;
    if (!isInside(this.out, join(this.out, path)) || isInside(OWN_FOLDER, path))
      return `its output ${path} lies outside the output folder`;
    if (!isTaken(join(this.out, path)) || this.isInPlace(entry) || this.holds(path))
      return undefined;
    return this.entries.has(path)
      ? `${path} was changed after it was built; remove it to have it built again`
      : `${path} is there already, and \`build\` did not write it`;
  }

  /** Records files before they are put in place, so that none is unknown however the build ends. */
  announce(entries: readonly Entry[]): void {
    for (const entry of entries) this.add(entry);
    this.save();
  }

  put(entry: Entry): void {
    const place = join(this.out, entry.path);
    if (!this.isInPlace(entry)) {
      mkdirSync(dirname(place), { recursive: true });
      try {
        renamePatiently(this.stagedPath(entry), place);
      } catch (error) {
        // A folder of the output may be a link to another disk.
        const bytes = errorCode(error) === 'EXDEV' && readIfPresent(this.stagedPath(entry));
        if (!bytes) throw error;
        writeAtomically(place, bytes);
      }
    }
    this.entries.set(entry.path, [entry]);
  }

  /** Removes the files that are not to be kept. One that was changed by hand is only forgotten. */
  clear(isKept: (entry: Entry) => boolean): void {
    for (const [path, entries] of this.entries) {
      if (entries.some(isKept)) continue;
      if (this.holds(path)) removeBelow(this.out, path);
      this.entries.delete(path);
    }
  }

  save(): void {
    const entries = [...this.entries.keys()]
      .toSorted()
      .flatMap((path) => this.entries.get(path) ?? []);
    writeIfDifferent(this.record, linesOf([{ format: RECORD_FORMAT }, ...entries]));
  }

  discardWaiting(): void {
    rmSync(this.waiting, { recursive: true, force: true });
  }

  private add(entry: Entry): void {
    const others = (this.entries.get(entry.path) ?? []).filter(({ hash }) => hash !== entry.hash);
    if (isInside(this.out, join(this.out, entry.path)))
      this.entries.set(entry.path, [...others, entry]);
  }

  private isInPlace({ path, hash }: Entry): boolean {
    return hashIfReachable(join(this.out, path)) === hash;
  }

  private stagedPath({ path, hash = '' }: Entry): string {
    return join(this.waiting, hashOf(path, hash));
  }
}
