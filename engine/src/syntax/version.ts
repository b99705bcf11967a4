import {
  type Compilation,
  DEFAULT_DIALECT,
  DIALECTS,
  type Dialect,
  FatalError,
  type Location,
  Slot,
  chooseDialect,
  dialectOf,
  isDialect,
} from '../base/index.ts';
import { listFrom } from '../scheme/index.ts';
import { READING } from './reading.ts';

export type Version = readonly [major: number, minor: number, patch: number];

/** The version of the language that the parser reads, and that old files are upgraded to. */
export const LANGUAGE_VERSION: Version = [2, 24, 0];
/** The first version whose new spellings are not known. */
const UNKNOWN_VERSION: Version = [2, 27, 0];
/** A development series speaks the dialect of the release that it led to. */
const FIRST_VERSIONS: Record<Dialect, Version> = { '2.24': [0, 0, 0], '2.26': [2, 25, 0] };

export function parseVersion(text: string): Version | undefined {
  const parts = /^\s*(\d+)\.(\d+)(?:\.(\d+)(?:[.-]\S*)?)?\s*$/.exec(text);
  return parts ? [Number(parts[1]), Number(parts[2]), Number(parts[3] ?? 0)] : undefined;
}

export function compareVersions(a: Version, b: Version): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

function dialectOfVersion(version: Version): Dialect {
  const hasBegun = (name: Dialect): boolean => compareVersions(version, FIRST_VERSIONS[name]) >= 0;
  return DIALECTS.findLast(hasBegun) ?? DEFAULT_DIALECT;
}

const VERSIONS_READ = new Slot(() => ({ nextChoosesDialect: false, hasWarnedOfNewer: false }));

/**
 * Chooses the dialect before anything is read: by the option, or else by the version of the main
 * file, wherever in it that stands. Gives whether either had a say.
 */
export function chooseFileDialect(cx: Compilation, version: Version | undefined): boolean {
  const option = cx.option('dialect');
  const forced = String(option);
  if (isDialect(forced)) chooseDialect(cx, forced);
  else if (option !== false)
    throw new FatalError(`unknown dialect \`${forced}'; choose ${DIALECTS.join(' or ')}`);
  else if (version) chooseDialect(cx, dialectOfVersion(version));
  return option !== false || version !== undefined;
}

/** A main file that names no version takes that of the first include which does. */
export function leaveDialectToIncludes(cx: Compilation): void {
  cx.use(VERSIONS_READ).nextChoosesDialect = true;
}

export function checkVersion(cx: Compilation, text: string, place: Location): void {
  const version = parseVersion(text);
  if (!version) return cx.diagnostics.error(`Invalid version string "${text}"`, place);
  cx.use(READING).scope.define('version-seen', listFrom(version));
  const read = cx.use(VERSIONS_READ);
  if (read.nextChoosesDialect) {
    read.nextChoosesDialect = false;
    const wanted = dialectOfVersion(version);
    if (chooseDialect(cx, wanted) !== wanted) {
      const message = `this \\version comes too late to choose the ${wanted} dialect`;
      cx.diagnostics.advise(`${message}; put it in the main file`, place);
    }
  }
  if (compareVersions(version, UNKNOWN_VERSION) >= 0 && !read.hasWarnedOfNewer) {
    read.hasWarnedOfNewer = true;
    cx.diagnostics.advise(
      `version ${text} is newer than Burin knows; reading it as ${dialectOf(cx)}`,
      place,
    );
  }
}
