// Snapshots on disk, as baselines or as a run's output: ID.baseline.json, ID.1.png, ID.2.png...
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { formatManifest, parseManifest } from '../snapshot/manifest.ts';
import { type Ink, samePage, type Snapshot } from '../snapshot/snapshot.ts';
import {
  hashOf,
  hashOfFile,
  listByEnding,
  listFiles,
  PARTIAL,
  readIfPresent,
  removeBelow,
  renamePatiently,
  writeAtomically,
  writeIfDifferent,
} from './files.ts';

const MANIFEST = '.baseline.json';

export type Stored =
  | { state: 'whole'; snapshot: Snapshot }
  | { state: 'damaged'; problem: string }
  | { state: 'absent' };

export function manifestName(id: string): string {
  return id + MANIFEST;
}

export function pictureName(id: string, page: number): string {
  return `${id}.${page + 1}.png`;
}

/** How a picture was packed is no part of it, as that depends on the version of zlib. */
export function digestOf(snapshot: Snapshot): string {
  const pages = snapshot.pages.map((page) => (snapshot.files ? { ...page, png: '' } : page));
  return hashOf(formatManifest({ ...snapshot, pages }));
}

export class SnapshotFolder {
  constructor(readonly path: string) {}

  ids(): string[] {
    return listByEnding(this.path, MANIFEST).map((file) => file.slice(0, -MANIFEST.length));
  }

  read(id: string): Stored {
    const text = readIfPresent(join(this.path, manifestName(id)))?.toString();
    if (text === undefined) return { state: 'absent' };
    const manifest = parseManifest(text);
    if (typeof manifest === 'string') {
      return { state: 'damaged', problem: `${manifestName(id)}: ${manifest}` };
    }
    const pages: Ink[] = [];
    for (const [index, { file, ...page }] of manifest.pages.entries()) {
      const png = this.readPicture(id, index, file);
      const problem = `${pictureName(id, index)} is missing, or is not the approved picture`;
      if (!png) return { state: 'damaged', problem };
      pages.push({ ...page, png: png.toString('base64') });
    }
    return { state: 'whole', snapshot: { ...manifest, pages } };
  }

  /** Whether the snapshot is stored here to the byte: the quick way to a pass. */
  holds(id: string, snapshot: Snapshot): boolean {
    const stored = (name: string): Buffer | undefined => readIfPresent(join(this.path, name));
    return (
      stored(manifestName(id))?.toString() === formatManifest(snapshot) &&
      snapshot.pages.every(
        ({ png }, page) => stored(pictureName(id, page))?.toString('base64') === png,
      )
    );
  }

  writePicture(id: string, page: number, png: string): void {
    writeIfDifferent(join(this.path, pictureName(id, page)), Buffer.from(png, 'base64'));
  }

  /** For a run's own output, which nothing reads until the run is over. Gives the digest. */
  write(id: string, snapshot: Snapshot): string {
    for (const [index, { png }] of snapshot.pages.entries()) this.writePicture(id, index, png);
    writeIfDifferent(join(this.path, manifestName(id)), formatManifest(snapshot));
    return digestOf(snapshot);
  }

  /**
   * Replaces a baseline at one stroke. New pictures wait under their hashes, where `read` finds
   * them too; so the one rename of the manifest is what turns the old baseline into the new.
   */
  replace(id: string, given: Snapshot): void {
    const snapshot = this.withStoredPictures(id, given);
    const waiting = snapshot.pages.flatMap(({ png }, index) => {
      const bytes = Buffer.from(png, 'base64');
      const [place, staged] = this.picturePaths(id, index, hashOf(bytes));
      if (hashOfFile(place) === hashOf(bytes)) return [];
      writeAtomically(staged, bytes);
      return [{ staged, place }];
    });
    writeAtomically(join(this.path, manifestName(id)), formatManifest(snapshot));
    for (const { staged, place } of waiting) renamePatiently(staged, place);
    this.removePictures(id, snapshot.pages.length);
  }

  remove(id: string): void {
    removeBelow(this.path, manifestName(id));
    this.removePictures(id, 0);
  }

  /** Finishes or takes back what a writer that was killed left half done. */
  tidy(): void {
    for (const file of listFiles(this.path, `**/*${PARTIAL}`)) removeBelow(this.path, file);
    for (const file of listFiles(this.path, '**/*.png.*.staged')) {
      const id = file.replace(/\.\d+\.png\.\w+\.staged$/, '');
      const stored = this.read(id);
      if (stored.state === 'whole') this.replace(id, stored.snapshot);
      removeBelow(this.path, file);
    }
  }

  /** A picture whose pixels are the same keeps its file, whichever zlib packed the new one. */
  private withStoredPictures(id: string, snapshot: Snapshot): Snapshot {
    const stored = this.read(id);
    if (stored.state !== 'whole' || !snapshot.files) return snapshot;
    const pages = snapshot.pages.map((page, index) => {
      const old = stored.snapshot.pages[index];
      return samePage(old, page) ? old : page;
    });
    return { ...snapshot, pages };
  }

  private picturePaths(id: string, page: number, hash: string): [string, string] {
    const place = join(this.path, pictureName(id, page));
    return [place, `${place}.${hash}.staged`];
  }

  private readPicture(id: string, page: number, hash: string): Buffer | undefined {
    for (const path of this.picturePaths(id, page, hash)) {
      const bytes = readIfPresent(path);
      if (bytes && hashOf(bytes) === hash) return bytes;
    }
    return undefined;
  }

  private removePictures(id: string, from: number): void {
    for (let page = from; existsSync(join(this.path, pictureName(id, page))); page++) {
      removeBelow(this.path, pictureName(id, page));
    }
  }
}
