// The workforce behind a BullMQ queue. What a worker cannot engrave as this machine would is done here.
import { join, resolve } from 'node:path';
import type { Engine, Setup } from '../adapters/adapter.ts';
import { scanIncludes } from '../corpus/includes.ts';
import { FarmError } from '../errors.ts';
import type { Deliver, Workforce } from '../pool/workforce.ts';
import { failedOutcome, type Outcome } from '../snapshot/snapshot.ts';
import { hashOf, portablePath, readIfReachable } from '../store/files.ts';
import { fontEntries, fontFoldersFrom } from '../store/sources.ts';
import { Line } from './line.ts';
import { holdHere } from './premises.ts';
import type { Order, RemoteOutcome } from './protocol.ts';
import type { QueueSettings } from './settings.ts';

/** A Redis that loses one order so often is of no use: it may be evicting keys for want of memory. */
const MAX_LOSSES = 20;

/** A worker has its own variables and clock, and its mirror of the sources has no links. */
function travels(
  file: string,
  setup: Setup,
  { outcome, premises, namesMirror }: RemoteOutcome,
): boolean {
  const { variables = [], unrepeatable } = outcome.outside ?? {};
  if (variables.length > 0 || unrepeatable || namesMirror) return false;
  return (
    (!premises || holdHere(premises)) && !scanIncludes([file], setup.includePaths).leavesByLink
  );
}

/** The mirror lacks the subfolders that hold no font, so a worker cannot name them all. */
function searchedFolders({ outside }: Outcome, { root }: Setup): string[] {
  return [
    ...new Set(
      (outside?.fontFolders ?? []).flatMap((path) => fontFoldersFrom(resolve(root, path))),
    ),
  ];
}

/** The files that a worker read or missed in its mirror, and the fonts of the folders it searched. */
function pathsAskedFor(outcome: Outcome, setup: Setup): string[] {
  const fonts = searchedFolders(outcome, setup).flatMap((folder) =>
    fontEntries(folder).flatMap(({ name, stats }) => (stats.isFile() ? join(folder, name) : [])),
  );
  return [...(outcome.reads ?? []).map((path) => resolve(setup.root, path)), ...fonts];
}

/** The outcome with all that it depends on, as if it had been engraved here. */
function adopted({ outcome, premises }: RemoteOutcome, setup: Setup): Outcome {
  const { reads, outside } = outcome;
  const near = (path: string): string => portablePath(setup.root, path);
  const folders = [...searchedFolders(outcome, setup), ...Object.keys(premises?.fontFolders ?? {})];
  return {
    ...outcome,
    reads: reads?.concat(Object.keys(premises?.files ?? {}).map(near)),
    outside: outside && { ...outside, fontFolders: folders.map(near) },
  };
}

export class Coordinator implements Workforce {
  private constructor(
    private readonly line: Line,
    readonly lanes: number,
    private readonly home: Workforce,
  ) {}

  /** `home` takes the cases that depend on this machine. */
  static async connect(
    settings: QueueSettings,
    engine: Engine,
    home: Workforce,
  ): Promise<Coordinator> {
    const { line, lanes } = await Line.open(settings, engine.build);
    return new Coordinator(line, lanes, home);
  }

  async engrave(files: string[], setup: Setup, deliver: Deliver): Promise<void> {
    const results = await this.order(files, setup, false);
    for (const [index, file] of files.entries()) {
      if (travels(file, setup, results[index])) deliver(file, adopted(results[index], setup));
      else await this.home.engrave([file], setup, deliver);
    }
  }

  async engraveAlone(file: string, setup: Setup, fresh: boolean): Promise<Outcome> {
    const [result] = await this.order([file], setup, fresh);
    return travels(file, setup, result)
      ? adopted(result, setup)
      : this.home.engraveAlone(file, setup, fresh);
  }

  close(): Promise<void> {
    return this.line.close();
  }

  private async order(files: string[], setup: Setup, fresh: boolean): Promise<RemoteOutcome[]> {
    for (let losses = 0; losses < MAX_LOSSES; losses++) {
      const results = await this.attempt(files, setup, fresh);
      if (results) return results;
    }
    throw new FarmError(
      `Redis lost the job for ${files[0]} ${MAX_LOSSES} times: is it short of memory?`,
    );
  }

  /**
   * Undefined if Redis lost the job. An include whose name is computed shows only when a worker
   * misses it; it is then sent too.
   */
  private async attempt(
    files: string[],
    setup: Setup,
    fresh: boolean,
  ): Promise<RemoteOutcome[] | undefined> {
    const sources: Order['sources'] = {};
    let wanted = files.flatMap((file) => {
      const roots = [file].concat(setup.settings ?? []);
      const { included, named } = scanIncludes(roots, setup.includePaths);
      return [...roots, ...included, ...named];
    });
    let results: RemoteOutcome[] | undefined;
    while ((await this.upload(wanted, sources)) || !results) {
      const answer = await this.line.ask({ files, setup, sources, fresh });
      if (answer.fault) throw new FarmError(answer.fault);
      if (answer.crash)
        return files.map(() => ({ outcome: failedOutcome(`crashed: ${answer.crash}`, 0) }));
      if (!answer.results) return undefined;
      results = answer.results;
      wanted = results.flatMap(({ outcome }) => pathsAskedFor(outcome, setup));
    }
    return results;
  }

  /** Whether any of the files was new to `sources`. */
  private async upload(paths: string[], sources: Order['sources']): Promise<boolean> {
    let isNew = false;
    for (const path of paths) {
      const bytes = path in sources ? undefined : readIfReachable(path);
      if (!bytes) continue;
      isNew = true;
      sources[path] = hashOf(bytes);
      await this.line.upload(sources[path], bytes);
    }
    return isNew;
  }
}
