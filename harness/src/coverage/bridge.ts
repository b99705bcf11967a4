// Stands between the farm's adapter and a copy of Burin with probes or mutants in it. It runs in a
// pool thread, takes its orders from the `-d` options, and leaves what it saw in the copy's folder.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { engraveAfterEdit, type Engraver } from '../adapters/edited-case.ts';
import { hashOf } from '../store/files.ts';

/** The numbers of the mutants that are on, with spaces between them. */
export const MUTANT_OPTION = 'farm-mutants';

/** A line of what the option `list-names` prints. */
const NAMES = /^(?:used|known) (\w+):(.*)\n?/gm;

interface Request {
  options?: Record<string, unknown>;
}

interface Result {
  log: string;
  filesRead: string[];
  filesMissing: string[];
}

type EngraveFile = (path: string, request: Request) => Promise<Result>;

interface Copy extends Engraver<Result> {
  $hits: Uint8Array;
  $on: Uint8Array;
}

export interface Trace {
  /** The probes that the case reached. */
  hits: number[];
  /** Those of them that a second run did not reach, as a thread does their work only once. */
  once: number[];
  /** The probes that were reached as the engraver loaded. */
  loading: number[];
  names: Record<string, string[]>;
}

export function tracePath(folder: string, file: string): string {
  return join(folder, `${hashOf(file)}.json`);
}

export function namesIn(log: string): Trace['names'] {
  const names: Trace['names'] = {};
  for (const [, kind, listed] of log.matchAll(NAMES))
    (names[kind] ??= []).push(...listed.trim().split(' '));
  return names;
}

function reached(hits: Uint8Array): number[] {
  const probes: number[] = [];
  for (let at = hits.indexOf(1); at >= 0; at = hits.indexOf(1, at + 1)) probes.push(at);
  return probes;
}

function tracing(copy: Copy, folder: string): EngraveFile {
  const { $hits } = copy;
  const loading = reached($hits);
  const seen = new Uint8Array($hits.length);
  return async (path, request) => {
    const listing = { ...request, options: { ...request.options, 'list-names': 'used' } };
    $hits.fill(0);
    const result = await engraveAfterEdit(copy, path, listing);
    const trace: Trace = { hits: reached($hits), once: [], loading, names: namesIn(result.log) };
    const fresh = trace.hits.filter((probe) => !seen[probe]);
    if (fresh.length > 0) {
      $hits.fill(0);
      await engraveAfterEdit(copy, path, listing);
      trace.once = fresh.filter((probe) => !$hits[probe]);
      for (const probe of fresh) seen[probe] = 1;
    }
    writeFileSync(tracePath(folder, path), JSON.stringify(trace));
    return { ...result, log: result.log.replace(NAMES, '') };
  };
}

/** The adapter is offered no `Edition`, so a case with an edit comes here whole. */
export function bridged(copy: Copy, folder: string): EngraveFile {
  if (copy.$hits.length > 0) return tracing(copy, folder);
  return (path, request) => {
    const { [MUTANT_OPTION]: mutants, ...options } = request.options ?? {};
    copy.$on.fill(0);
    for (const number of String(mutants).match(/\d+/g) ?? []) copy.$on[Number(number)] = 1;
    return engraveAfterEdit(copy, path, { ...request, options });
  };
}
