import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type OptionValue, VERSION } from '../../base/index.ts';
import { engraveSync } from '../../node/engrave-file.ts';
import { isFile } from '../../node/file-host.ts';
import { stateOfFontFolder } from '../../node/ledger.ts';
import type { PageFormat } from '../../output/index.ts';
import { builtIn } from '../../node/built-ins.ts';
import type { Log } from '../log.ts';
import { writeAtomically } from '../output-files.ts';
import type { Engraving } from './document-formats.ts';
import { type Fragment, settingsOf, sourceOf } from './fragment.ts';

/** What is kept beside a fragment's pictures, to tell whether they still hold. */
interface CacheEntry extends Engraving {
  readonly files: readonly string[];
  /** By path; the digest of a file that was looked for in vain is empty. */
  readonly digests: Readonly<Record<string, string>>;
  readonly fontFolders: readonly string[];
  readonly variables: readonly string[];
  /** The digest of those two. A fragment that read the clock has none. */
  readonly surroundings?: string;
}

export interface GallerySettings {
  readonly folder: string;
  readonly includePaths: readonly string[];
  readonly options: Readonly<Record<string, OptionValue>>;
  readonly whole: readonly PageFormat[];
  readonly systems: readonly PageFormat[];
  readonly textWidth: string;
}

function digest(content: string | Uint8Array): string {
  return builtIn('node:crypto').createHash('sha256').update(content).digest('hex').slice(0, 16);
}

function fileDigest(path: string): string {
  return isFile(path) ? digest(readFileSync(path)) : '';
}

function surroundingsOf(entry: Pick<CacheEntry, 'fontFolders' | 'variables'>): string {
  const values = entry.variables.map((name) => process.env[name]);
  return digest(JSON.stringify([entry.fontFolders.map(stateOfFontFolder), values]));
}

/** The pictures of a document's fragments. One is engraved only if what it depends on changed. */
export class Gallery {
  engraved: number = 0;
  reused: number = 0;

  constructor(
    private readonly settings: GallerySettings,
    private readonly log: Log,
  ) {}

  /** Nothing, if the fragment has an error. */
  pictureOf(fragment: Fragment): Engraving | undefined {
    const { folder: _, ...shaping } = this.settings;
    const key = [VERSION, shaping, fragment.file, fragment.code, [...fragment.options]];
    const name = `burin-${digest(JSON.stringify(key))}`;
    const kept = this.kept(name);
    if (kept) this.reused++;
    return kept ?? this.engrave(fragment, name);
  }

  private kept(name: string): Engraving | undefined {
    const { folder } = this.settings;
    try {
      const entry: CacheEntry = JSON.parse(readFileSync(join(folder, `${name}.json`), 'utf8'));
      const isWhole = entry.files.every((file) => isFile(join(folder, file)));
      const isFresh = Object.entries(entry.digests).every(
        ([path, was]) => fileDigest(path) === was,
      );
      return isWhole && isFresh && entry.surroundings === surroundingsOf(entry) ? entry : undefined;
    } catch {
      return undefined;
    }
  }

  private engrave(fragment: Fragment, name: string): Engraving | undefined {
    const { folder, includePaths, options, whole, systems, textWidth } = this.settings;
    const result = engraveSync(sourceOf(fragment), {
      fileName: fragment.file,
      outputName: name,
      includePaths,
      formats: [],
      headerFields: ['texidoc'],
      settings: settingsOf(fragment, textWidth),
      options: {
        ...options,
        'tall-page-formats': whole.join(),
        'separate-page-formats': systems.join(),
      },
    });
    this.engraved++;
    for (const diagnostic of result.diagnostics) this.log.report(diagnostic);
    if (!result.ok) return undefined;
    const count = result.pages.filter(({ book }) => book === name).length;
    if (count === 0) {
      this.log.add('ERROR', `${fragment.file}: error: a fragment gives no picture`);
      return undefined;
    }
    const files = result.files.filter(
      (file) => /^[\w.-]+$/u.test(file.name) && file.name.startsWith(name),
    );
    for (const file of files) writeAtomically(join(folder, file.name), file.bytes);
    const paths = [...result.filesRead, ...result.filesMissing];
    const description = files.find((file) => file.name === `${name}.texidoc`);
    const asked = {
      fontFolders: result.fontFolders,
      variables: [...result.variables, ...result.fontVariables],
    };
    const entry: CacheEntry = {
      name,
      count,
      texidoc: description && new TextDecoder().decode(description.bytes),
      files: files.map((file) => file.name),
      digests: Object.fromEntries(paths.map((path) => [path, fileDigest(path)])),
      ...asked,
      surroundings:
        result.usesClock || result.foldersRead.length > 0 ? undefined : surroundingsOf(asked),
    };
    writeAtomically(join(folder, `${name}.json`), JSON.stringify(entry));
    return entry;
  }
}
