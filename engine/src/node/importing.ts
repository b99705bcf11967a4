// Files of other formats are engraved through the `.ly` text that the importers make of them.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Diagnostic, type Severity, once } from '../base/index.ts';
import type {
  ImportFormat,
  ImportOptions,
  Notice,
  Origin,
  Vocabulary,
} from '../importers/index.ts';
import { drumPitches, instruments } from '../notation/performance/midi/index.ts';
import { DEFAULT_LANGUAGE, noteNamesOf } from '../syntax/index.ts';

const FORMATS: ReadonlyMap<string, ImportFormat> = new Map([
  ['.musicxml', 'musicxml'],
  ['.xml', 'musicxml'],
  ['.mxl', 'musicxml'],
  ['.abc', 'abc'],
  ['.mid', 'midi'],
  ['.midi', 'midi'],
]);
const MIDDLE_C = 60;

export function importFormatOf(path: string): ImportFormat | undefined {
  return FORMATS.get(extname(path).toLowerCase());
}

const importers = once((): typeof import('../importers/index.ts') => {
  for (let at = fileURLToPath(import.meta.url); at !== dirname(at); at = dirname(at)) {
    const path = join(dirname(at), 'dist', 'importers.cjs');
    if (existsSync(path)) return createRequire(path)(path);
  }
  throw new Error('the importers are not built');
});

export function vocabularyOf(language: string = DEFAULT_LANGUAGE): Vocabulary {
  const notes = [...(noteNamesOf(language) ?? [])];
  return {
    notes: notes.map(([name, { step, alteration }]) => [name, step, alteration.toNumber() * 2]),
    programs: [...instruments()].flatMap(([name, { isDrumKit }]) => (isDrumKit ? [] : [name])),
    drums: drumPitches().map(([name, { semitones }]) => [name, MIDDLE_C + semitones]),
  };
}

/** A message about a bar of the source. Without a line to point at, it names the file itself. */
function diagnosticAt(
  file: string,
  severity: Severity,
  { message, label, line }: Notice,
): Diagnostic {
  const text = label === undefined ? message : `bar ${label}: ${message}`;
  if (line === undefined) return { severity, message: `${file}: ${text}` };
  return {
    severity,
    message: text,
    place: { file, line, column: 1, before: '', after: '', isUnquoted: true },
  };
}

export interface Import {
  /** There is none after an error. */
  readonly text?: string;
  readonly diagnostics: readonly Diagnostic[];
  /** Makes what the engraver says of `text`, read under the source's name, point at the source. */
  traceBack(diagnostic: Diagnostic): Diagnostic;
}

export function importSource(
  name: string,
  format: ImportFormat,
  bytes: Uint8Array,
  options: ImportOptions = {},
): Import {
  const source = { name, format, bytes };
  const { text, origins, notices, error } = importers().importMusic(
    source,
    vocabularyOf(options.language),
    options,
  );
  const diagnostics = notices.map((notice) => diagnosticAt(name, 'notice', notice));
  return {
    text: error ? undefined : text,
    diagnostics: error ? [diagnosticAt(name, 'error', error)] : diagnostics,
    traceBack(diagnostic) {
      const { severity, message, place } = diagnostic;
      if (place?.file !== name) return diagnostic;
      const origin: Origin | undefined = origins[place.line - 1];
      return diagnosticAt(name, severity, { message, ...origin });
    },
  };
}
