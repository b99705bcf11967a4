import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, parse } from 'node:path';
import { isInside } from '../node/file-host.ts';
import { isFolder } from '../node/ledger.ts';
import type { Dependencies } from '../result.ts';
import type { Invocation } from './arguments.ts';

export interface Destination {
  readonly folder: string;
  readonly name: string;
}

function namesFolder(path: string): boolean {
  return /[/\\]$/u.test(path) || isFolder(path);
}

/** Where the output of one input file goes. */
export function destinationOf(file: string, { output, options }: Invocation): Destination {
  if (output && !namesFolder(output)) return { folder: dirname(output), name: basename(output) };
  const folder = output || (options['strip-output-dir'] === false ? dirname(file) : '.');
  return { folder, name: parse(file).name };
}

/** A viewer that has the file open sees the old one or the new one, never half of either. */
export function writeAtomically(path: string, content: Uint8Array | string): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = join(dirname(path), `.burin-${process.pid}-${Math.random().toString(36).slice(2)}`);
  try {
    writeFileSync(draft, content, { flag: 'wx' });
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** A target that is never made, so that what depends on it always is. */
const ALWAYS = 'burin-always';

/**
 * A rule for make, and an empty one for each include, so that removing it stops nothing. Make
 * cannot follow a variable or the clock, so what asked for one is never up to date.
 */
export function makeRule(
  targets: readonly string[],
  source: string | undefined,
  { filesRead, foldersRead, fontFolders, variables, usesClock }: Dependencies,
): string {
  const escape = (path: string): string => path.replace(/[ #:]/gu, '\\$&').replace(/\$/gu, '$$$$');
  const others = [...filesRead, ...[...foldersRead, ...fontFolders].filter(isFolder)]
    .map((path) => (isInside('.', path) ? relative('.', path) || '.' : path))
    .concat(usesClock || variables.length > 0 ? ALWAYS : [])
    .map(escape);
  const sources = source === undefined ? others : [escape(source), ...others];
  const rule = `${targets.map(escape).join(' ')}: ${sources.join(' ')}\n`;
  return [rule, ...others.map((other) => `${other}:\n`)].join('');
}
