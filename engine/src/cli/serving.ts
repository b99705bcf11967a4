// The doors to the bundle of the language server and the preview, which is loaded only here.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Lsp from '../lsp/index.ts';
import { builtIn } from '../node/built-ins.ts';
import type { FileOptions, FileResult } from '../result.ts';
import { type Invocation, parseArguments, settingsOf } from './arguments.ts';
import { UsageError } from './flags.ts';
import { STANDARD_ERROR, STANDARD_OUTPUT, say } from './log.ts';

/** Between the threads of this process. */
const PREVIEW_CHANNEL = 'preview';
/** What editors add to the command line of any server. */
const EDITORS_FLAG = /^--(stdio|clientProcessId=\d+)$/u;

const USAGE = `Usage: burin lsp [-I DIR] [-i FILE] [-e EXPR] [-d NAME[=VALUE]]
Serve an editor by the Language Server Protocol, on standard input and output.
The flags are those of burin. To engrave a file named lsp.ly, give its extension.
`;

function load(): typeof Lsp {
  return createRequire(import.meta.url)('./lsp.cjs');
}

/** `burin lsp`. It runs until the editor ends it. */
export async function lspCommand(args: readonly string[]): Promise<number> {
  const call = parseArguments(
    args.filter((arg) => !EDITORS_FLAG.test(arg)),
    process.env,
  );
  if (call.switches.includes('help')) {
    say(STANDARD_OUTPUT, USAGE);
    return 0;
  }
  if (call.files.length > 0)
    throw new UsageError('lsp takes no files; to engrave lsp.ly, give its extension');
  for (const warning of call.warnings) say(STANDARD_ERROR, `warning: ${warning}\n`);
  // Each file is engraved in its own folder, but these paths start from this one.
  const preludes = call.options['include-settings'];
  load().serveEditor({
    includePaths: call.includePaths.map((path) => resolve(path)),
    options: {
      ...call.options,
      'include-settings': Array.isArray(preludes) && preludes.map((path) => resolve(path)),
    },
    settings: settingsOf(call),
  });
  return new Promise(() => {});
}

export function isServing({ switches }: Invocation): boolean {
  return switches.includes('serve');
}

export async function startPreview(): Promise<void> {
  say(STANDARD_ERROR, `The preview is at ${await load().previewWatched(PREVIEW_CHANNEL)}\n`);
}

/** The formats to engrave: the preview needs SVG besides those to write. */
export function formatsOf(call: Invocation): NonNullable<FileOptions['formats']> {
  return isServing(call) ? [...new Set([...call.formats, 'svg' as const])] : call.formats;
}

/** Sends the pages to the preview, if there is one. Gives the result without what only that needs. */
export function afterPreview(path: string, result: FileResult, call: Invocation): FileResult {
  if (!isServing(call)) return result;
  const { diagnostics, filesRead } = result;
  const pages = result.pages.flatMap(({ svg }) => svg ?? []);
  const channel = new (builtIn('node:worker_threads').BroadcastChannel)(PREVIEW_CHANNEL);
  channel.postMessage({ path: resolve(path), files: filesRead, pages, diagnostics });
  channel.close();
  const options = ['backend', 'separate-page-formats', 'tall-page-formats'];
  const wantsSvg = [call.formats, ...options.map((name) => call.options[name])]
    .join()
    .includes('svg');
  return wantsSvg
    ? result
    : { ...result, files: result.files.filter(({ format }) => format !== 'svg') };
}
