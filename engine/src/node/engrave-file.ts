import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Diagnostic, Memory, Profile, formatDiagnostic } from '../base/index.ts';
import { compile } from '../engrave.ts';
import type { FileOptions, FileResult } from '../result.ts';
import { FileHost, reasonOf } from './file-host.ts';
import { importFormatOf, importSource } from './importing.ts';
import { Ledger } from './ledger.ts';

export function engraveSync(
  source: string | Uint8Array,
  options: FileOptions = {},
  memory?: Memory,
  host: FileHost = new FileHost(options),
): FileResult {
  const result = compile(source, options, host, memory);
  return {
    ...result,
    files: [...(host.sideFiles?.files ?? []), ...result.files],
    printed: host.printed,
    ...host.ledger.dependencies(),
  };
}

/** The result of a file that could not be engraved at all. */
export function failure(message: string, filesMissing: readonly string[] = []): FileResult {
  const diagnostic: Diagnostic = { severity: 'error', message };
  const { counters, stages, quality } = new Profile();
  return {
    ok: false,
    diagnostics: [diagnostic],
    log: `${formatDiagnostic(diagnostic)}\n`,
    pages: [],
    files: [],
    midi: [],
    profile: { counters, stages, quality },
    printed: '',
    ...new Ledger().dependencies(),
    filesMissing,
  };
}

/** Engraves the content of a file, which is imported first if its path says that it is not `.ly`. */
export function engraveContent(
  path: string,
  bytes: Uint8Array,
  request: FileOptions,
  memory?: Memory,
): FileResult {
  const format = importFormatOf(path);
  if (!format) return engraveSync(bytes, request, memory);
  const {
    text,
    diagnostics: notices,
    traceBack,
  } = importSource(request.fileName ?? path, format, bytes);
  // A link could only point into text that is in no file.
  const options = { ...request.options, 'point-and-click': false };
  const result =
    text === undefined
      ? { ...failure(''), diagnostics: [] }
      : engraveSync(text, { ...request, options }, memory);
  const diagnostics = [...notices, ...result.diagnostics.map(traceBack)];
  const log = diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic)}\n`).join('');
  return { ...result, diagnostics, log };
}

/** Engraves LilyPond text. Nothing is written: the result holds the files. */
export async function engrave(
  source: string | Uint8Array,
  options: FileOptions = {},
): Promise<FileResult> {
  return engraveSync(source, options);
}

/** Engraves a LilyPond, MusicXML, ABC or MIDI file. Nothing is written: the result holds the files. */
export async function engraveFile(path: string, options: FileOptions = {}): Promise<FileResult> {
  const absolute = resolve(options.folder ?? '.', path);
  let source: Uint8Array;
  try {
    source = readFileSync(absolute);
  } catch (error) {
    return failure(`cannot open file: \`${path}': ${reasonOf(error)}`, [absolute]);
  }
  return engraveContent(path, source, { fileName: path, ...options });
}

/** Engraves one text after another, and does again only the work that an edit has touched. */
export class Edition {
  private readonly memory = new Memory();

  constructor(private readonly options: FileOptions = {}) {}

  /** Gives what `engrave` would. `options` are laid over the edition's own, for this text alone. */
  async engrave(source: string | Uint8Array, options: FileOptions = {}): Promise<FileResult> {
    return engraveSync(source, { ...this.options, ...options }, this.memory);
  }
}
