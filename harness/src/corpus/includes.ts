import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { readIfReachable } from '../store/files.ts';

const INCLUDE = /\\include(?![\w-])\s*(?:#?"((?:[^"\\]|\\.)*)")?/g;
const STRING = /"([^"\n]+\.\w{1,8})"/g;
/** Names, or parts of names, by which a file can learn what looking at its text cannot follow. */
const WAYS_OUT = [
  // LilyPond's own ways to a file or a font.
  String.raw`parser-(include|parse)-string|parse-(file|init)|gulp-file|find-file|verbatim-file`,
  String.raw`eps-?file|png->|\\image\b|image-markup|font-config|add-(font|directory)|system-font-load`,
  // Scheme's ways to code,
  String.raw`load-(from-)?path|load-compiled|primitive-load|include-(ci|from-path)|resolve-(module|interface)`,
  String.raw`eval-string|primitive-eval|module-ref|dynamic-link`,
  // to files and programs,
  String.raw`input-f(rom-f)?ile|open-(io-)?file|open-fdes|opendir|scandir|file-exists|file-is-directory`,
  String.raw`file-system-|readlink|canonicalize-path|search-path|access\?|open-(input-)?pipe|copy-file`,
  // and to the environment and the clock.
  String.raw`getenv|get-environment|getcwd|getpid|getlogin|getpw|getuid|gethostname|command-line`,
  String.raw`current-(time|date|second|jiffy|julian|modified)|gettimeofday|localtime|mktime|get-internal-`,
  String.raw`random-state-from-platform`,
];
/** These are words of prose too, so they count only where they are called. */
const CALLS_OUT =
  'load|include|eval|open|l?stat|n?ftw|times|environ|uname|(ly:)?(system|spawn)\\*?';
/** Any module but Guile's and LilyPond's own is a file of somebody's. */
const OWN_MODULE = /^[(\s]*(ice-9|srfi|lily|scm|oop|rnrs|scheme|guile)[\s)]/;
const MODULE = /\((?:[^()]|\([^()]*\))*\)/g;
const IMPORT = /(?:use-modules?|\(\s*import|\(\s*@@?)((?:\s*\((?:[^()]|\([^()]*\))*\))+)/g;
const UNTRACEABLE = new RegExp([...WAYS_OUT, String.raw`\(\s*(${CALLS_OUT})[\s)"]`].join('|'));

function canLeaveTheText(text: string): boolean {
  const modules = [...text.matchAll(IMPORT)].flatMap(([, list]) => list.match(MODULE) ?? []);
  return UNTRACEABLE.test(text) || !modules.every((module) => OWN_MODULE.test(module));
}

/** What a file's text shows of the other files that it needs. */
export interface Includes {
  /** Each path where an included file is or could be, directly or through another. */
  candidates: string[];
  /** The candidates that exist. */
  included: string[];
  /** Existing files that a string names, such as images and Scheme code. */
  named: string[];
  /** Whether it may read files that are in none of these lists. */
  untraceable: boolean;
  /** Whether it goes by `..` from a linked folder, where the system and a path's text disagree. */
  leavesByLink: boolean;
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function realFolder(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** The path as its text reads; and as the system follows it, if that is another. */
function meaningsOf(folder: string, name: string): string[] {
  const written = resolve(folder, name);
  if (!name.includes('..')) return [written];
  const real = realFolder(dirname(isAbsolute(name) ? name : folder + sep + name));
  return real && real !== realFolder(dirname(written))
    ? [written, join(real, basename(name))]
    : [written];
}

function wholeText(file: string): string {
  return readIfReachable(file)?.toString() ?? '';
}

/** By default comments are searched too: naming too many files is safe, and too few is not. */
export function scanIncludes(
  files: string[],
  includePaths: readonly string[],
  read: (file: string) => string = wholeText,
): Includes {
  const [candidates, named] = [new Set<string>(), new Set<string>()];
  const texts = new Set(files);
  let [untraceable, leavesByLink] = [false, false];
  for (const file of texts) {
    const text = read(file);
    const folders = [dirname(file), dirname(files[0]), ...includePaths];
    const places = (name: string): string[] =>
      folders.flatMap((folder) => {
        const paths = meaningsOf(folder, name);
        leavesByLink ||= paths.length > 1;
        return paths;
      });
    untraceable ||= canLeaveTheText(text);
    for (const [, name] of text.matchAll(INCLUDE)) {
      untraceable ||= name === undefined || name.includes('\\');
      for (const path of name ? places(name) : []) {
        candidates.add(path);
        if (isFile(path)) texts.add(path);
      }
    }
    for (const [, name] of text.matchAll(STRING)) {
      for (const path of places(name).filter(isFile)) named.add(path);
    }
  }
  const included = [...candidates].filter((path) => texts.has(path));
  return {
    candidates: [...candidates],
    included,
    named: [...named],
    untraceable: untraceable || leavesByLink,
    leavesByLink,
  };
}
