// The entry of a bundle of its own, which is loaded only for a file that is not `.ly`.
import { readAbc } from './abc/read.ts';
import { Style } from './ly/style.ts';
import { writeLilyPond } from './ly/write.ts';
import { readMidi } from './midi/read.ts';
import type { Collection, Origin } from './model.ts';
import { readMusicXml } from './musicxml/read.ts';
import type { ImportOptions, Vocabulary } from './options.ts';
import { ImportError, type Notice, Report } from './report.ts';

export type { Origin } from './model.ts';
export type { Detail, ImportOptions, Vocabulary } from './options.ts';
export type { Notice } from './report.ts';

export type ImportFormat = 'musicxml' | 'abc' | 'midi';

export interface Imported {
  /** The `.ly` text, and for each of its lines the bar that it holds. Both are empty after an error. */
  readonly text: string;
  readonly origins: readonly (Origin | undefined)[];
  readonly notices: readonly Notice[];
  readonly error?: Notice;
}

type Reader = (bytes: Uint8Array, report: Report, options: ImportOptions) => Collection;

const READERS: Readonly<Record<ImportFormat, Reader>> = {
  musicxml: readMusicXml,
  abc: readAbc,
  midi: readMidi,
};

/** Nothing is thrown. */
export function importMusic(
  source: { readonly name: string; readonly format: ImportFormat; readonly bytes: Uint8Array },
  vocabulary: Vocabulary,
  options: ImportOptions = {},
): Imported {
  const report = new Report();
  try {
    const collection = READERS[source.format](source.bytes, report, options);
    const { text, origins } = writeLilyPond(
      collection,
      source.name,
      new Style(options, vocabulary, report),
    );
    return { text, origins, notices: report.notices };
  } catch (thrown) {
    const error =
      thrown instanceof ImportError
        ? { message: thrown.message, ...thrown.origin }
        : { message: `internal error: ${thrown instanceof Error ? thrown.message : thrown}` };
    return { text: '', origins: [], notices: report.notices, error };
  }
}
