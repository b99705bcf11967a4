import { mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { stemOf } from '../publication.ts';
import type { Invocation } from './arguments.ts';

export interface Destination {
  readonly folder: string;
  readonly name: string;
}

function isFolder(path: string): boolean {
  return (
    /[/\\]$/u.test(path) || (statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false)
  );
}

/** Where the output of one input file goes. */
export function destinationOf(file: string, { output, options }: Invocation): Destination {
  if (output && !isFolder(output)) return { folder: dirname(output), name: basename(output) };
  const folder = output || (options['strip-output-dir'] === false ? dirname(file) : '.');
  return { folder, name: stemOf(file) };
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

/** A rule for make, and an empty one for each include, so that removing it stops nothing. */
export function makeRule(targets: readonly string[], sources: readonly string[]): string {
  const escape = (path: string): string => path.replace(/[ #:]/gu, '\\$&').replace(/\$/gu, '$$$$');
  const rule = `${targets.map(escape).join(' ')}: ${sources.map(escape).join(' ')}\n`;
  return [rule, ...sources.slice(1).map((source) => `${escape(source)}:\n`)].join('');
}
