import { copyFileSync, readFileSync } from 'node:fs';
import { extname, join, parse } from 'node:path';
import { VERSION } from '../base/index.ts';
import type { ImportFormat } from '../importers/index.ts';
import { isFile, reasonOf } from '../node/file-host.ts';
import { importFormatOf, importSource } from '../node/importing.ts';
import { isFolder } from '../node/ledger.ts';
import type { Streams } from './convert.ts';
import { UsageError, describeFlags } from './flags.ts';
import { IMPORT_FLAGS, type ImportCall, parseImportArguments } from './import-arguments.ts';
import { Log } from './log.ts';
import { writeAtomically } from './output-files.ts';

const USAGE = `Usage: burin-import [OPTION]... FILE...
Writes MusicXML, ABC or MIDI as LilyPond input: song.mxl becomes song.ly, in this folder.
A file that is replaced is kept as FILE~. - reads standard input, and writes standard output.

`;

/** For standard input, and for a file whose name does not tell. */
function formatByContent(bytes: Uint8Array): ImportFormat | undefined {
  const start = Buffer.from(bytes.subarray(0, 4096)).toString('latin1').replaceAll('\0', '');
  if (/^(MThd|RIFF)/u.test(start)) return 'midi';
  if (/^(PK|[^\w<%]*<)/u.test(start)) return 'musicxml';
  return /^\W*(abc|[XK]:)/mu.test(start) ? 'abc' : undefined;
}

function targetOf(file: string, { output }: ImportCall): string {
  if (output === '-' || (file === '-' && output === undefined)) return '-';
  if (output === undefined || /[/\\]$/u.test(output) || isFolder(output)) {
    return join(output ?? '.', `${parse(file).name}.ly`);
  }
  return extname(output) ? output : `${output}.ly`;
}

/** The old file may have been edited by hand, so no earlier copy of it is replaced either. */
function keepOld(path: string, text: string): string | undefined {
  if (!isFile(path) || readFileSync(path, 'utf8') === text) return undefined;
  let copy = `${path}~`;
  for (let number = 1; isFile(copy); number++) copy = `${path}.~${number}~`;
  copyFileSync(path, copy);
  return copy;
}

function importFile(file: string, call: ImportCall, log: Log, streams: Streams): boolean {
  const bytes = readFileSync(file === '-' ? 0 : file);
  const format = importFormatOf(file) ?? formatByContent(bytes);
  if (!format) throw new Error('it is not MusicXML, ABC or MIDI');
  const { text, diagnostics } = importSource(file, format, bytes, call.options);
  for (const diagnostic of diagnostics) log.report(diagnostic);
  if (text === undefined || (call.isStrict && diagnostics.length > 0)) return false;
  const target = targetOf(file, call);
  if (target === '-') streams.print(text);
  else {
    const copy = keepOld(target, text);
    writeAtomically(target, text);
    log.add('PROGRESS', `Output to \`${target}'${copy ? `; the old file is now \`${copy}'` : ''}`);
  }
  return true;
}

/** Runs `burin-import`. The exit status is 1 if a file failed. */
export function importCommand(args: readonly string[], streams: Streams): number {
  const call = parseImportArguments(args);
  if (call.question) {
    streams.print(call.question === 'help' ? USAGE + describeFlags(IMPORT_FLAGS) : `${VERSION}\n`);
    return 0;
  }
  if (call.files.length === 0) throw new UsageError('no file given');
  const targets = call.files.map((file) => targetOf(file, call)).filter((target) => target !== '-');
  const shared = targets.find((target, index) => targets.indexOf(target) !== index);
  if (shared) throw new UsageError(`two files would be written to \`${shared}'`);
  let status = 0;
  for (const file of call.files) {
    const log = new Log(call.logLevel);
    try {
      if (!importFile(file, call, log, streams)) status = 1;
    } catch (error) {
      log.add('ERROR', `error: cannot import \`${file}': ${reasonOf(error)}`);
      status = 1;
    }
    streams.complain(log.text);
  }
  return status;
}
