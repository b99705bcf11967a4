// Which files of a library are to be built.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { type Piece, sourceOf } from '../../../reports/src/index.ts';
import type { Config, Import } from '../config.ts';
import { type Case, findCases, selectByGlob } from '../corpus/cases.ts';
import { codeOf, textOf } from '../corpus/header.ts';
import { scanIncludes } from '../corpus/includes.ts';
import { errorCode, FarmError } from '../errors.ts';
import { filesBelow, isInside, portablePath } from '../store/files.ts';
import type { Shelf } from './shelf.ts';

const IMPORTED: Readonly<Record<Import, RegExp>> = {
  musicxml: /\.(musicxml|mxl|xml)$/i,
  abc: /\.abc$/i,
  midi: /\.midi?$/i,
};

export function isLilyPond({ file }: Case): boolean {
  return file.endsWith('.ly');
}

function codeIn(file: string): string {
  return codeOf(textOf(file));
}

/** The id of such a file keeps its extension. What `build` wrote itself is never a source. */
function importedCases({ corpus, out, import: kinds = [] }: Config, shelf: Shelf): Case[] {
  if (kinds.length === 0) return [];
  const isOutput = ({ file }: Case): boolean =>
    isInside(out, corpus) ? shelf.knows(portablePath(out, file)) : isInside(out, file);
  return filesBelow(corpus)
    .filter((path) => kinds.some((kind) => IMPORTED[kind].test(path)))
    .map((id) => ({ id, file: join(corpus, id) }))
    .filter((entry) => !isOutput(entry));
}

/** A source in a folder that cannot be read is not gone: it is to fail, and say why. */
function isOutOfReach({ file }: Case): boolean {
  try {
    statSync(file);
    return false;
  } catch (error) {
    return errorCode(error) === 'EACCES';
  }
}

export interface Sourcebook {
  cases: Case[];
  /** The files that others include. Such a file is a piece only if it engraves by itself. */
  included: Set<string>;
}

export function findSources(
  config: Config,
  known: { shelf: Shelf; previous: readonly Piece[]; settings: readonly string[] },
  filter: string | undefined,
): Sourcebook {
  const { corpus, include } = config;
  const [wanted, excluded] = [selectByGlob(filter), config.exclude.map(selectByGlob)];
  const lilypond = findCases(corpus);
  const hidden = known.previous
    .map((piece) => ({ id: piece.id, file: join(corpus, sourceOf(piece)) }))
    .filter(isOutOfReach);
  const byId = new Map<string, Case>();
  for (const entry of [...lilypond, ...importedCases(config, known.shelf), ...hidden]) {
    const other = byId.get(entry.id);
    if (other && other.file !== entry.file)
      throw new FarmError(`${other.file} and ${entry.file} have one id: rename one of them`);
    if (!excluded.some((matches) => matches(entry.id))) byId.set(entry.id, entry);
  }
  const matching = [...byId.values()].filter(({ id }) => wanted(id));
  if (matching.length === 0)
    throw new FarmError(
      byId.size > 0 ? `no case in ${corpus} matches the filter` : `no .ly file in ${corpus}`,
    );
  const includesOf = (file: string): string[] =>
    scanIncludes([file], include, codeIn).included.filter((path) => path !== file);
  const readers = [...lilypond.map(({ file }) => file), ...known.settings];
  const included = new Set([...known.settings, ...readers.flatMap(includesOf)]);
  const mayStandAlone = ({ file }: Case): boolean =>
    !included.has(file) || /\\(score|book)\b/.test(codeIn(file));
  return { cases: matching.filter(mayStandAlone), included };
}
