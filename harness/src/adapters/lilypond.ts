// Any GNU LilyPond, many files to a process.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { type Includes, scanIncludes } from '../corpus/includes.ts';
import { SETTINGS_FOLDER } from '../installation.ts';
import type { Adapter, Batch, Engraving, Format, Setup } from './adapter.ts';
import { type Child, memoryMbOf, startTethered } from './child.ts';
import { identifyLilyPond, lilypondEnvironment, requireLilyPond } from './lilypond-installation.ts';
import { boundaryIn, diagnosticsIn } from './lilypond-log.ts';
import { readFiles, readPages, readSignature } from './lilypond-output.ts';

/** Found on the search path: LilyPond reads an option's value as Scheme, so cannot take any path. */
const SETTINGS = 'burin-farm-settings.ily';
/** One Ghostscript serves pictures only: a PDF's numbering depends on what it did before. */
const SETTINGS_FOR_COMPARING = ['no-tagline.ily', 'signature.ily', 'one-ghostscript.ily'];
const MEMORY_POLL_MS = 50;
/** A case that prints without end must not fill the farm's memory before its time is up. */
const MAX_LOG_LINES = 20_000;

/** One file's turn in a process. */
interface Turn {
  log: string;
  ms: number;
  memoryMb: number | undefined;
}

function includesOf(file: string, { settings, includePaths }: Setup): Includes {
  return scanIncludes(settings ? [file, settings] : [file], includePaths);
}

/** A file that reads others needs its folder on the search path, which a whole process shares. */
function batchKey(file: string, setup: Setup): string {
  const { included, untraceable } = includesOf(file, setup);
  return included.length > 0 || untraceable ? dirname(file) : '';
}

/** LilyPond takes only one settings file, so this one includes the others. */
function writeSettings({ setup, scratch }: Batch): void {
  const own = ['own-folder.ily', ...(setup.formats ? [] : SETTINGS_FOR_COMPARING)];
  const files = own.map((name) => join(SETTINGS_FOLDER, name)).concat(setup.settings ?? []);
  writeFileSync(
    join(scratch, SETTINGS),
    files.map((file) => `\\include ${JSON.stringify(file)}\n`).join(''),
  );
}

function optionFlag([name, value]: [string, string | number | boolean]): string {
  if (typeof value === 'boolean') return value ? `-d${name}` : `-dno-${name}`;
  return `-d${name}=${/\s/.test(String(value)) ? JSON.stringify(value) : value}`;
}

function start(batch: Batch, formatFlags: string[]): Child {
  const { files, setup, engine, scratch } = batch;
  const program = requireLilyPond(engine.target);
  writeSettings(batch);
  const folders = [batchKey(files[0], setup), ...setup.includePaths, scratch].filter(Boolean);
  const options = { 'point-and-click': false, ...setup.options, resolution: setup.resolution };
  const flags = [
    ...formatFlags,
    ...folders.map((folder) => `--include=${folder}`),
    ...Object.entries(options)
      .filter(([name]) => name !== 'music-font')
      .map(optionFlag),
    `-dinclude-settings=${SETTINGS}`,
  ];
  const env = {
    ...lilypondEnvironment(program),
    LILYPOND_LOGLEVEL: 'INFO',
    BURIN_FARM_SCRATCH: scratch,
    TMPDIR: scratch,
  };
  return startTethered(program, [...flags, ...files], { cwd: scratch, env });
}

/** Follows a process's memory, and kills it at the limit. */
class MemoryWatch {
  exceeded = false;
  private peakMb: number | undefined;
  private readonly timer: NodeJS.Timeout;

  constructor(child: Child, limitMb: number) {
    this.timer = setInterval(() => {
      const now = memoryMbOf(child.pid, 'VmRSS');
      if (now === undefined) return;
      this.peakMb = Math.max(this.peakMb ?? 0, now);
      this.exceeded ||= now > limitMb;
      if (this.exceeded) child.kill();
    }, MEMORY_POLL_MS);
  }

  /** The peak since the last call. */
  takePeak(): number | undefined {
    const peak = this.peakMb;
    this.peakMb = undefined;
    return peak;
  }

  stop(): void {
    clearInterval(this.timer);
  }
}

/** Cuts a process's log into the turns of its files, each as soon as it is over. */
async function* turnsOf(child: Child, { files, setup }: Batch): AsyncGenerator<Turn> {
  const memory = new MemoryWatch(child, setup.memoryMb);
  let [opened, lines, since] = [0, [] as string[], performance.now()];
  const turn = (): Turn => ({
    log: lines.join('\n'),
    ms: performance.now() - since,
    memoryMb: memory.takePeak(),
  });
  try {
    let closed = false;
    for await (const line of createInterface({ input: child.all })) {
      const boundary = boundaryIn(line, files[opened]);
      if (boundary?.before) lines.push(boundary.before);
      if (boundary?.kind === 'opening') {
        if (opened++ > 0) yield turn();
        [lines, since] = [[], performance.now()];
      } else if (boundary) closed = true;
      else if (lines.length < MAX_LOG_LINES) lines.push(line);
    }
    const { signal, exitCode } = await child;
    if (memory.exceeded) throw new Error(`over the memory limit of ${setup.memoryMb} MB`);
    const gaveUp = opened > 0 && lines.some((line) => line.includes('fatal error: '));
    if (closed || gaveUp) return yield turn();
    const last = lines.findLast((line) => /error/i.test(line)) ?? lines.at(-1) ?? '';
    throw new Error(
      `LilyPond ended with ${signal ?? `exit code ${exitCode}`}: ${last}\n${lines.join('\n')}`,
    );
  } finally {
    memory.stop();
    child.kill();
  }
}

function collect(batch: Batch, index: number, turn: Turn): Engraving {
  const { files, setup, scratch } = batch;
  const folder = join(scratch, String(index));
  if (!existsSync(folder)) throw new Error(`LilyPond did not read the file: ${turn.log}`);
  const signature = readSignature(folder);
  const { candidates, untraceable } = includesOf(files[index], setup);
  return {
    ...turn,
    log: turn.log.replaceAll(folder, '.'),
    diagnostics: diagnosticsIn(turn.log),
    pages: setup.formats ? [] : readPages(folder),
    signature,
    files: readFiles(folder, ['midi?', ...(setup.formats ?? [])]),
    counters: {},
    reads: untraceable ? undefined : candidates,
  };
}

async function* engraveInOneProcess(
  batch: Batch,
  formatFlags: string[],
): AsyncGenerator<Engraving> {
  let index = 0;
  for await (const turn of turnsOf(start(batch, formatFlags), batch)) {
    yield collect(batch, index, turn);
    // An empty folder keeps the number taken.
    const folder = join(batch.scratch, String(index++));
    for (const name of readdirSync(folder)) rmSync(join(folder, name), { recursive: true });
  }
}

function formatFlagsOf(formats: Format[]): string[] {
  return formats.map((format) => `--${format}`);
}

/** SVG comes from another back end than PDF and PNG, and so from a process of its own. */
async function* engraveInTwoProcesses(batch: Batch, others: Format[]): AsyncGenerator<Engraving> {
  const scratch = join(batch.scratch, 'svg');
  mkdirSync(scratch);
  const drawings = engraveInOneProcess({ ...batch, scratch }, ['--svg']);
  try {
    for await (const engraving of engraveInOneProcess(batch, formatFlagsOf(others))) {
      const drawing = await drawings.next();
      if (drawing.done) return;
      const svg = drawing.value.files.filter(({ name }) => name.endsWith('.svg'));
      yield { ...engraving, files: [...engraving.files, ...svg] };
    }
  } finally {
    await drawings.return(undefined);
  }
}

function engrave(batch: Batch): AsyncIterable<Engraving> {
  const { formats } = batch.setup;
  if (!formats) return engraveInOneProcess(batch, ['--png', '-dpixmap-format=pnggray']);
  const others = formats.filter((format) => format !== 'svg');
  if (others.length > 0 && formats.includes('svg')) return engraveInTwoProcesses(batch, others);
  return engraveInOneProcess(batch, formatFlagsOf(formats));
}

export const lilypondAdapter: Adapter = { identify: identifyLilyPond, batchKey, engrave };
