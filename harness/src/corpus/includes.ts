import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readIfPresent } from '../store/files.ts';

const INCLUDE = /\\include(?![\w-])\s*(?:#?"((?:[^"\\]|\\.)*)")?/g;
const STRING = /"([^"\n]+\.\w{1,8})"/g;
/** Ways to read a file, or the world, that looking at the text cannot follow. */
const UNTRACEABLE =
  /parser-(include|parse)-string|parse-file|gulp-file|find-file|verbatim-file|epsfile|\\image\b|input-f(rom-f)?ile|open-file|opendir|getenv|file-exists|load-path|add-(font|directory)|\(\s*(primitive-)?load\b|\(\s*(ly:)?(system|spawn)\*?\s|open-(input-)?pipe/;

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
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function wholeText(file: string): string {
  return readIfPresent(file)?.toString() ?? '';
}

/** By default comments are searched too: naming too many files is safe, and too few is not. */
export function scanIncludes(
  files: string[],
  includePaths: readonly string[],
  read: (file: string) => string = wholeText,
): Includes {
  const [candidates, named] = [new Set<string>(), new Set<string>()];
  const texts = new Set(files);
  let untraceable = false;
  for (const file of texts) {
    const text = read(file);
    const folders = [dirname(file), dirname(files[0]), ...includePaths];
    const places = (name: string): string[] => folders.map((folder) => resolve(folder, name));
    untraceable ||= UNTRACEABLE.test(text);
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
  return { candidates: [...candidates], included, named: [...named], untraceable };
}
