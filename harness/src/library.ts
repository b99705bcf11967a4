// The build farm: a publisher's library of sources, to a mirrored tree of PDF, PNG, SVG and MIDI.
import { join, resolve } from 'node:path';
import {
  failureList,
  LIBRARY_FORMAT,
  libraryPage,
  type LibraryResult,
  libraryResultSchema,
  type Piece,
} from '../../reports/src/index.ts';
import type { Format } from './adapters/adapter.ts';
import { chooseEngine } from './adapters/engines.ts';
import type { Config } from './config.ts';
import { selectByGlob } from './corpus/cases.ts';
import { byText } from './grouping.ts';
import { type Draft, draftOf, heldStrictly } from './library/drafts.ts';
import { publish } from './library/publish.ts';
import { Shelf } from './library/shelf.ts';
import { findSources, type Sourcebook } from './library/sources.ts';
import { type Edition, editionsOf } from './library/variants.ts';
import { Press } from './press.ts';
import type { RunOptions } from './run.ts';
import { parseJson, readIfPresent, writeIfDifferent } from './store/files.ts';
import { withLock } from './store/lock.ts';
import { inTheWay, isTaken, Reports } from './store/reports.ts';

const RESULT = 'library.json';
const FAILURES = 'failures.txt';
/** The index takes the second name where the first is somebody else's. */
const INDEXES = ['index.html', 'library.html'];

export interface BuildOptions extends Pick<RunOptions, 'queue' | 'progress' | 'onSources'> {
  /** In place of the config's, and of each variant's own. */
  formats?: Format[];
  filter?: string;
}

export interface Built extends LibraryResult {
  /** The sources that were engraved, and not found in the cache; with variants, as `VARIANT/ID`. */
  engraved: string[];
  /** The path of the index page. */
  index: string;
}

function previousResult(out: string): LibraryResult | undefined {
  return libraryResultSchema.safeParse(parseJson(readIfPresent(join(out, RESULT)) ?? '')).data;
}

/** Gives the name for the index. It fails before any work is done if a report has no place. */
function claimReports(shelf: Shelf, previous: LibraryResult | undefined): string {
  const { out } = shelf;
  const reports = new Reports('build', out);
  const index = INDEXES.find((name) => reports.mayWrite(name)) ?? INDEXES[0];
  const wasBuilt = previous !== undefined || shelf.knows(FAILURES) || reports.isOwn(index);
  reports.claim(wasBuilt ? [index] : [index, RESULT]);
  if (!wasBuilt && isTaken(join(out, FAILURES))) throw inTheWay(join(out, FAILURES), 'build');
  return index;
}

function writeReports(shelf: Shelf, index: string, pieces: Piece[]): LibraryResult {
  const result = libraryResultSchema.parse({ format: LIBRARY_FORMAT, pieces });
  writeIfDifferent(join(shelf.out, index), libraryPage(result));
  shelf.put(shelf.stage(FAILURES, Buffer.from(failureList(result))));
  shelf.save();
  writeIfDifferent(join(shelf.out, RESULT), JSON.stringify(result));
  return result;
}

/** A file that another reads is a piece only if it engraves by itself. */
async function engraveAll(
  config: Config,
  { cases, included }: Sourcebook,
  editions: Edition[],
  shelf: Shelf,
  { queue, progress, onSources }: BuildOptions,
): Promise<{ drafts: Draft[]; engraved: string[] }> {
  const made: { file: string; draft: Draft; cached: boolean }[] = [];
  const request = { config, setup: editions[0].setup, choice: chooseEngine(config.engine), queue };
  const isPiece = (file: string, { outputs }: Draft): boolean =>
    outputs.length > 0 || !included.has(file);
  await Press.use(request, async (press) => {
    progress?.start(cases.length * editions.length);
    try {
      for (const { variant, setup } of editions) {
        await press.with(setup).engrave(cases, new Map(), (entry, outcome, cached) => {
          // The index shows a piece in its first variant.
          const thumbnail = setup === editions[0].setup ? outcome.thumbnail : undefined;
          const draft = draftOf(entry, variant, { ...outcome, thumbnail }, shelf);
          for (const path of outcome.reads?.map((read) => resolve(setup.root, read)) ?? [])
            if (path !== entry.file) included.add(path);
          made.push({ file: entry.file, draft, cached });
          const summary = isPiece(entry.file, draft) ? draft.piece.failure : undefined;
          progress?.advance({ id: entry.id, status: summary ? 'failed' : 'passed', summary });
        });
      }
    } finally {
      progress?.stop();
      onSources?.(press.sources.paths());
    }
  });
  const pieces = made.filter(({ file, draft }) => isPiece(file, draft));
  return {
    drafts: pieces.map(({ draft }) => (config.strict ? heldStrictly(draft) : draft)),
    engraved: pieces
      .filter(({ cached }) => !cached)
      .map(({ draft: { piece } }) => (piece.variant ? `${piece.variant}/${piece.id}` : piece.id)),
  };
}

/** Nothing in the output changes until every piece is engraved and every name is settled. */
export async function buildLibrary(config: Config, options: BuildOptions = {}): Promise<Built> {
  const { out, keepLastGood = false } = config;
  const isInScope = selectByGlob(options.filter);
  return withLock(out, async () => {
    const last = previousResult(out);
    const previous = last?.pieces ?? [];
    const shelf = new Shelf(out, previous);
    const index = claimReports(shelf, last);
    const editions = await editionsOf(config, options.formats);
    const settings = editions.flatMap((edition) => edition.settings);
    const sources = findSources(config, { shelf, previous, settings }, options.filter);
    try {
      const { drafts, engraved } = await engraveAll(config, sources, editions, shelf, options);
      const reserved = [...INDEXES, FAILURES, RESULT];
      const pieces = publish(drafts, { shelf, previous, isInScope, reserved, keepLastGood });
      const place = ({ variant }: Piece): number =>
        editions.findIndex((each) => each.variant === variant);
      pieces.sort((a, b) => byText(a.id, b.id) || place(a) - place(b));
      return { ...writeReports(shelf, index, pieces), engraved, index: join(out, index) };
    } finally {
      shelf.discardWaiting();
    }
  });
}
