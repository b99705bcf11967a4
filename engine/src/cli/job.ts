import type { Memory } from '../base/index.ts';
import { readFileSync } from 'node:fs';
import { dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { engraveContent, failure } from '../node/engrave-file.ts';
import { isFile, isInside, realPath, reasonOf } from '../node/file-host.ts';
import type { OutputFile } from '../output/index.ts';
import type { FileResult } from '../result.ts';
import { type Invocation, settingsOf } from './arguments.ts';
import { withCpuProfile } from './cpu-profile.ts';
import { Log } from './log.ts';
import { type Destination, destinationOf, makeRule, writeAtomically } from './output-files.ts';
import { afterPreview, formatsOf } from './serving.ts';

/** One input file. `source` is given when it comes from standard input. */
export interface Job {
  readonly file: string;
  readonly source?: Uint8Array;
}

export interface Outcome {
  readonly file: string;
  readonly ok: boolean;
  readonly log: string;
  readonly printed: string;
  /** Whether it failed for want of stack. */
  readonly hasOverflowed?: boolean;
  /** The absolute paths whose change could change the output. */
  readonly dependencies: readonly string[];
  readonly foldersRead?: readonly string[];
  readonly fontFolders?: readonly string[];
}

/** The input is looked for as named and with `.ly`, here and on the include path. */
function locate(file: string, { includePaths }: Invocation): string | undefined {
  const names = extname(file) === '' ? [`${file}.ly`, file] : [file, `${file}.ly`];
  const elsewhere = isAbsolute(file) ? [] : includePaths;
  const found = elsewhere.flatMap((folder) => names.map((name) => join(folder, name)));
  return [...names, ...found].find(isFile);
}

function engraveJob(
  job: Job,
  path: string,
  to: Destination,
  call: Invocation,
  memory?: Memory,
): FileResult {
  const { includePaths, headerFields } = call;
  const formats = formatsOf(call);
  const options = { 'thread-count': true, ...call.options, verbose: call.logLevel === 'DEBUG' };
  const settings = settingsOf(call);
  let source: Uint8Array;
  try {
    source = job.source ?? readFileSync(path);
  } catch (error) {
    const problem = isFile(path) ? `read \`${path}': ${reasonOf(error)}` : `find file: \`${path}'`;
    return failure(`cannot ${problem}`);
  }
  const request = { formats, options, includePaths, headerFields, settings, outputName: to.name };
  return engraveContent(
    path,
    source,
    { ...request, fileName: path, outputFolder: to.folder },
    memory,
  );
}

type Target = Destination & Pick<Invocation, 'options'> & { readonly source: string };

const MIDI_EXTENSION = /\.(midi?|smf|kar)$/iu;

/** Where a file goes. A score may name its books, but cannot place one outside the folder. */
function pathOf(file: OutputFile, { folder, options, source }: Target): string {
  const path = join(folder, file.name);
  if (
    isAbsolute(file.name) ||
    !isInside(realPath(resolve(folder)), realPath(resolve(dirname(path))))
  ) {
    throw new Error('it is outside the output folder; use --output');
  }
  if (realPath(resolve(path)) === realPath(resolve(source))) {
    throw new Error('it is the input file; use --output');
  }
  const isChosen = MIDI_EXTENSION.test(path) || path.endsWith(`.${options['midi-extension']}`);
  if (file.format === 'midi' && !isChosen) {
    throw new Error('only -dmidi-extension can give a MIDI file such an extension');
  }
  return path;
}

const KINDS: Partial<Record<OutputFile['format'], string>> = { midi: 'MIDI', musicxml: 'MusicXML' };

/** Gives the paths written, or nothing if one could not be. */
function writeFiles(files: readonly OutputFile[], to: Target, log: Log): string[] | undefined {
  const paths = files.map((file) => {
    try {
      const path = pathOf(file, to);
      log.add('INFO', `${KINDS[file.format] ?? 'Layout'} output to \`${path}'...`);
      writeAtomically(path, file.bytes);
      return path;
    } catch (error) {
      log.add('ERROR', `error: cannot write \`${file.name}': ${reasonOf(error)}`);
      return undefined;
    }
  });
  return paths.every((path) => path !== undefined) ? paths : undefined;
}

function logDetails({ filesRead, profile }: FileResult, log: Log): void {
  for (const path of filesRead) log.add('DEBUG', `[${path}]`);
  for (const [stage, time] of Object.entries(profile.stages)) {
    log.add('DEBUG', `${stage}: ${time.toFixed(1)} ms`);
  }
}

function textFile(name: string, text: string): OutputFile {
  return { name, format: 'text', bytes: Buffer.from(text) };
}

/** Engraves one file and writes all that comes of it. */
export function runJob(job: Job, call: Invocation, memory?: Memory): Outcome {
  const { options } = call;
  const path = (job.source ? undefined : locate(job.file, call)) ?? job.file;
  const to = { ...destinationOf(path, call), options, source: path };
  const log = new Log(call.logLevel).add('BASIC', `Processing \`${path}'`);
  const engrave = (): FileResult => engraveJob(job, path, to, call, memory);
  const engraved = options['dump-cpu-profile'] ? withCpuProfile(to.name, engrave) : engrave();
  const result = afterPreview(path, engraved, call);
  for (const diagnostic of result.diagnostics) log.report(diagnostic);
  logDetails(result, log);
  const written = writeFiles(result.files, to, log);
  const records: OutputFile[] = [];
  if (written?.length && call.switches.includes('dependencies')) {
    const rule = makeRule(written, job.source ? undefined : path, result);
    records.push(textFile(`${to.name}.dep`, rule));
  }
  const hasOwnLog = Boolean(options['separate-log-files'] || options.gui);
  if (hasOwnLog) records.push(textFile(`${to.name}.log`, log.text));
  const complaints = new Log('ERROR');
  const isRecorded = writeFiles(records, to, complaints) !== undefined;
  return {
    file: job.file,
    ok: result.ok && written !== undefined && isRecorded,
    log: (hasOwnLog ? '' : log.text) + complaints.text,
    printed: result.printed,
    hasOverflowed: result.diagnostics.some(({ message }) =>
      /stack overflow|recursion depth/u.test(message),
    ),
    dependencies: [resolve(path), ...result.filesRead, ...result.filesMissing],
    foldersRead: result.foldersRead,
    fontFolders: result.fontFolders,
  };
}
