// No command replaces a file that it did not write. A report is known by how it begins.
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { FarmError } from '../errors.ts';
import { readIfReachable } from './files.ts';

/** Enough for the head of a page, up to its title. */
const OPENING_BYTES = 2000;

function page(title: string): RegExp {
  return new RegExp(
    String.raw`^<!doctype html>[^]*?content="default-src 'none'[^]*?<title>${title}`,
  );
}

const OPENINGS = {
  run: {
    'index.html': page(String.raw`Burin farm: (?!history)`),
    'summary.md': /^## Burin farm: /,
    'junit.xml': /<testsuites name="burin-farm"/,
    'run.svg': /^<svg xmlns="[^"]*" width="\d+" height="\d+"\/>\s*$/,
    'result.json': /^\{\s*"format":\s*\d+,[^]*"engraver":/,
  },
  build: {
    'index.html': page('Library<'),
    'library.html': page('Library<'),
    'library.json': /^\{\s*"format":\s*\d+,\s*"pieces":/,
  },
  bench: {
    'index.html': page('Benchmark<'),
    'summary.md': /^## Burin benchmark/,
    'bench.json': /^\{\s*"format":\s*\d+,\s*"engraver":/,
  },
  history: { 'index.html': page('Burin farm: history<') },
  hunt: { 'hunt.json': /^\{\s*"format":\s*\d+,\s*"seed":/ },
  coverage: {
    'coverage.json': /^\{"format":\d+,"build":/,
    'unreached.txt': /^What no case reaches\n/,
    'lcov.info': /^SF:engine\/src\//,
  },
  mutate: { 'mutation.json': /^\{\s*"format":\s*\d+,\s*"stamp":/ },
} as const;

type Command = keyof typeof OPENINGS;

export function isTaken(path: string): boolean {
  try {
    return Boolean(lstatSync(path));
  } catch {
    return false;
  }
}

export function inTheWay(path: string, command: string): FarmError {
  return new FarmError(
    `${path} was not written by \`${command}\`, which will not replace it: move it, or give another --out`,
  );
}

/** The reports of one command in a folder. */
export class Reports {
  private readonly openings: Readonly<Record<string, RegExp>>;

  constructor(
    private readonly command: Command,
    private readonly folder: string,
  ) {
    this.openings = OPENINGS[command];
  }

  isOwn(name: string): boolean {
    const opening = readIfReachable(join(this.folder, name))?.toString('utf8', 0, OPENING_BYTES);
    return this.openings[name].test(opening ?? '');
  }

  /** A result file that is damaged is still known by the page beside it. */
  mayWrite(name: string): boolean {
    if (!isTaken(join(this.folder, name)) || this.isOwn(name)) return true;
    return name.endsWith('.json') && 'index.html' in this.openings && this.isOwn('index.html');
  }

  /** To be called before any work, so that a command which cannot report does nothing. */
  claim(names: readonly string[] = Object.keys(this.openings)): void {
    const foreign = names.find((name) => !this.mayWrite(name));
    if (foreign) throw inTheWay(join(this.folder, foreign), this.command);
  }
}
