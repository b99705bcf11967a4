// GNU LilyPond, started once for many files, each of which gets a process of its own.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { readIfPresent, slashed } from '../store/files.ts';
import type { Adapter, Batch, Engraving, Format } from './adapter.ts';
import { type Child, memoryMbOf } from './child.ts';
import { batchKey, includesOf, start } from './lilypond-call.ts';
import { identifyLilyPond } from './lilypond-installation.ts';
import { boundaryIn, diagnosticsIn, withoutGreeting } from './lilypond-log.ts';
import {
  mayHaveColour,
  readFiles,
  readPages,
  readSignature,
  readTitles,
} from './lilypond-output.ts';

const MEMORY_POLL_MS = 50;
/** A case that prints without end must not fill the farm's memory before its time is up. */
const MAX_LOG_LINES = 20_000;

/** One file's turn in a process. */
interface Turn {
  log: string;
  ms: number;
  memoryMb: number | undefined;
}

/** Follows the memory of the process at work, and kills them all at the limit. */
class MemoryWatch {
  exceeded = false;
  private peakMb: number | undefined;
  private readonly timer: NodeJS.Timeout;

  constructor(child: Child, { setup, scratch }: Batch) {
    this.timer = setInterval(() => {
      const now = memoryMbOf(
        Number(readIfPresent(join(scratch, 'pid'))?.toString()) || child.pid,
        'VmRSS',
      );
      if (now === undefined) return;
      this.peakMb = Math.max(this.peakMb ?? 0, now);
      this.exceeded ||= now > setup.memoryMb;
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
async function* turnsOf(child: Child, batch: Batch): AsyncGenerator<Turn> {
  const { files, setup } = batch;
  const memory = new MemoryWatch(child, batch);
  let [opened, lines, since] = [0, [] as string[], performance.now()];
  const turn = (file: string): Turn => ({
    log: withoutGreeting(lines.join('\n'), file),
    ms: performance.now() - since,
    memoryMb: memory.takePeak(),
  });
  try {
    let closed = false;
    for await (const line of createInterface({ input: child.all })) {
      const boundary = boundaryIn(line);
      if (boundary?.before) lines.push(boundary.before);
      if (boundary?.kind === 'opening') {
        if (opened++ > 0) yield turn(files[opened - 2]);
        [lines, since] = [[], performance.now()];
      } else if (boundary) closed = true;
      else if (lines.length < MAX_LOG_LINES) lines.push(line);
      else lines[MAX_LOG_LINES] = '[The log is cut here: the rest was not kept.]';
    }
    const { signal, exitCode } = await child;
    if (memory.exceeded) throw new Error(`over the memory limit of ${setup.memoryMb} MB`);
    const gaveUp = lines.some((line) => line.includes('fatal error: '));
    if (opened > 0 && (closed || gaveUp)) return yield turn(files[opened - 1]);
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
    log: turn.log.replaceAll(folder, '.').replaceAll(slashed(folder), '.'),
    diagnostics: diagnosticsIn(turn.log),
    pages: readPages(folder, setup.formats ? 1 : Infinity),
    titles: readTitles(folder),
    signature,
    files: readFiles(folder, ['midi?', ...(setup.formats ?? [])]),
    counters: {},
    reads: candidates,
    outside: { unrepeatable: untraceable },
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

/** Beside a PDF, pictures are drawn for the thumbnail. */
function formatFlagsOf(formats: Format[]): string[] {
  return [...new Set(formats.includes('pdf') ? [...formats, 'png'] : formats)].map(
    (format) => `--${format}`,
  );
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

/**
 * Grey pictures are quicker to make and to read, and Ghostscript's greys are not those of its
 * colour pictures. So all pages are drawn in grey, and a file with colour is then engraved again.
 */
async function* engraveForComparing(batch: Batch): AsyncGenerator<Engraving> {
  let index = 0;
  for await (const engraving of engraveInOneProcess(batch, ['--png', '-dpixmap-format=pnggray'])) {
    const files = [batch.files[index++]];
    if (mayHaveColour(engraving)) {
      const again = { ...batch, files, scratch: mkdtempSync(join(batch.scratch, 'colour-')) };
      for await (const { pages } of engraveInOneProcess(again, ['--png', '-dpixmap-format=png16m']))
        for (const [number, page] of engraving.pages.entries()) page.rgb = pages[number]?.rgb;
    }
    yield engraving;
  }
}

function engrave(batch: Batch): AsyncIterable<Engraving> {
  const { formats } = batch.setup;
  if (!formats) return engraveForComparing(batch);
  const others = formats.filter((format) => format !== 'svg');
  if (others.length > 0 && formats.includes('svg')) return engraveInTwoProcesses(batch, others);
  return engraveInOneProcess(batch, formatFlagsOf(formats));
}

export const lilypondAdapter: Adapter = {
  identify: identifyLilyPond,
  batchKey,
  isolates: true,
  engrave,
};
