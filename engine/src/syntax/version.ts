import type { Compilation, Location } from '../base/index.ts';

export type Version = readonly [major: number, minor: number, patch: number];
import { listFrom } from '../scheme/index.ts';
import { READING } from './reading.ts';

/** The version of the language that the parser reads, and that old files are upgraded to. */
export const LANGUAGE_VERSION: Version = [2, 24, 0];
/** The first version whose new spellings are not known. */
const UNKNOWN_VERSION: Version = [2, 27, 0];

export function parseVersion(text: string): Version | undefined {
  const parts = /^\s*(\d+)\.(\d+)(?:\.(\d+)(?:[.-]\S*)?)?\s*$/.exec(text);
  return parts ? [Number(parts[1]), Number(parts[2]), Number(parts[3] ?? 0)] : undefined;
}

export function compareVersions(a: Version, b: Version): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

export function checkVersion(cx: Compilation, text: string, place: Location): void {
  const version = parseVersion(text);
  if (version) cx.use(READING).scope.define('version-seen', listFrom(version));
  if (!version) cx.diagnostics.error(`Invalid version string "${text}"`, place);
  else if (compareVersions(version, UNKNOWN_VERSION) >= 0) {
    const known = LANGUAGE_VERSION.slice(0, 2).join('.');
    cx.diagnostics.advise(
      `version ${text} is newer than Burin knows; reading it as ${known}`,
      place,
    );
  }
}
