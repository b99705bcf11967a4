// The build farm: a publisher's library of sources, to a mirrored tree of PDF, PNG, SVG and MIDI.
import { join, posix } from 'node:path';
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
import { type Config, setupOf } from './config.ts';
import { type Case, findCases, selectByGlob } from './corpus/cases.ts';
import { breachOfExpectations, expectationsOf } from './corpus/expectations.ts';
import { codeOf, headerField } from './corpus/header.ts';
import { scanIncludes } from './corpus/includes.ts';
import { byText } from './grouping.ts';
import { Press } from './press.ts';
import { type RunOptions, selectCases } from './run.ts';
import type { Outcome } from './snapshot/snapshot.ts';
import {
  isInside,
  parseJson,
  readIfPresent,
  removeBelow,
  writeIfDifferent,
} from './store/files.ts';
import { withLock } from './store/lock.ts';

const RESULT = 'library.json';

export interface BuildOptions extends Pick<RunOptions, 'queue' | 'progress' | 'onSources'> {
  formats: Format[];
  filter?: string;
}

export interface Built extends LibraryResult {
  /** The sources that were engraved, and not found in the cache. */
  engraved: string[];
}

function codeIn(file: string): string {
  return codeOf(readIfPresent(file)?.toString() ?? '');
}

function previousPieces(out: string): Piece[] {
  return (
    libraryResultSchema.safeParse(parseJson(readIfPresent(join(out, RESULT)) ?? '')).data?.pieces ??
    []
  );
}

function writePiece({ id, file }: Case, outcome: Outcome, out: string): Piece {
  const code = codeIn(file);
  const failure =
    outcome.failure ?? breachOfExpectations(expectationsOf(code), outcome.diagnostics, false);
  const piece = { id, title: headerField(code, 'title'), composer: headerField(code, 'composer') };
  if (failure) return { ...piece, files: [], failure, log: outcome.log };
  const outputs = Object.entries(outcome.files ?? {}).map(([name, content]) => ({
    path: posix.join(posix.dirname(id), name),
    content,
  }));
  const stray = outputs.find(({ path }) => !isInside(out, join(out, path)));
  if (stray)
    return {
      ...piece,
      files: [],
      failure: `its output ${stray.path} lies outside the output folder`,
    };
  for (const { path, content } of outputs)
    writeIfDifferent(join(out, path), Buffer.from(content, 'base64'));
  return { ...piece, files: outputs.map(({ path }) => path) };
}

/** Two sources that name the same output would overwrite each other in silence. */
function markClashes(pieces: Piece[]): Piece[] {
  const owners = new Map<string, string>();
  return pieces.map((piece) => {
    const taken = piece.files.find((file) => owners.has(file));
    if (taken) return { ...piece, failure: `${owners.get(taken)}.ly writes ${taken} too` };
    for (const file of piece.files) owners.set(file, piece.id);
    return piece;
  });
}

function publish(out: string, previous: Piece[], pieces: Piece[]): LibraryResult {
  const result: LibraryResult = {
    format: LIBRARY_FORMAT,
    pieces: markClashes(pieces.toSorted((a, b) => byText(a.id, b.id))),
  };
  const kept = new Set(pieces.flatMap(({ files }) => files));
  for (const file of previous.flatMap(({ files }) => files)) {
    if (!kept.has(file) && isInside(out, join(out, file))) removeBelow(out, file);
  }
  writeIfDifferent(join(out, 'index.html'), libraryPage(result));
  writeIfDifferent(join(out, 'failures.txt'), failureList(result));
  writeIfDifferent(join(out, RESULT), JSON.stringify(result));
  return result;
}

/** A file that another includes is built only if it has a score of its own, and stands alone. */
export async function buildLibrary(config: Config, options: BuildOptions): Promise<Built> {
  const { formats, queue, progress } = options;
  const includesOf = ({ file }: Case): string[] =>
    scanIncludes([file], config.include, codeIn).included.filter((path) => path !== file);
  const selected = selectCases(config, options).cases;
  const included = new Set(findCases(config.corpus).flatMap(includesOf));
  const cases = selected.filter(
    ({ file }) => !included.has(file) || /\\(score|book)\b/.test(codeIn(file)),
  );
  const request = {
    config,
    setup: { ...setupOf(config), formats },
    choice: chooseEngine(config.engine),
    queue,
  };
  return withLock(config.out, () =>
    Press.use(request, async (press) => {
      const previous = previousPieces(config.out);
      const wanted = selectByGlob(options.filter);
      const pieces = previous.filter(({ id }) => !wanted(id));
      const engraved: string[] = [];
      progress?.start(cases.length);
      await press
        .engrave(cases, new Map(), (entry, outcome, cached) => {
          const piece = writePiece(entry, outcome, config.out);
          const isPiece = piece.failure ? !included.has(entry.file) : piece.files.length > 0;
          if (isPiece) pieces.push(piece);
          if (isPiece && !cached) engraved.push(entry.id);
          progress?.advance({
            id: entry.id,
            status: isPiece && piece.failure ? 'failed' : 'passed',
            summary: piece.failure,
          });
        })
        .finally(() => progress?.stop());
      options.onSources?.(press.sources.paths());
      return { ...publish(config.out, previous, pieces), engraved };
    }),
  );
}
