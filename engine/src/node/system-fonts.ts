import { closeSync, openSync, readSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { FontQuery } from '../base/index.ts';
import {
  type ByteSource,
  type FontDescription,
  characterMap,
  countFonts,
  describeFont,
  familyKey,
  openTables,
} from '../fonts/index.ts';
import { builtIn } from './built-ins.ts';
import { inflate } from './compression.ts';
import { whileUnchanged } from './installation.ts';
import { Ledger } from './ledger.ts';

export interface SystemFont extends FontDescription {
  readonly path: string;
  readonly index: number;
}

const MAX_FOLDER_DEPTH = 6;
/** The version of the `maxp` table in a font with PostScript outlines. */
const COMPACT_PROFILE = 0x5000;
/** A variable font is taken to have the weight and width, unless a plain one has just those. */
const VARIABLE_DISTANCE = 1;

function fontFolders(ledger: Ledger): string[] {
  const { homedir } = builtIn('node:os');
  // The last two are where `homedir` looks.
  const names = ['XDG_DATA_HOME', 'WINDIR', 'LOCALAPPDATA', 'HOME', 'USERPROFILE'];
  const [XDG_DATA_HOME, WINDIR, LOCALAPPDATA] = names.map((name) => ledger.fontVariable(name));
  return [
    join(XDG_DATA_HOME ?? join(homedir(), '.local', 'share'), 'fonts'),
    join(homedir(), '.fonts'),
    join(homedir(), 'Library', 'Fonts'),
    '/usr/local/share/fonts',
    '/usr/share/fonts',
    '/usr/share/texmf/fonts/opentype',
    '/Library/Fonts',
    '/System/Library/Fonts',
    ...(LOCALAPPDATA ? [join(LOCALAPPDATA, 'Microsoft', 'Windows', 'Fonts')] : []),
    ...(WINDIR ? [join(WINDIR, 'Fonts')] : []),
  ];
}

export function fontFiles(folder: string, ledger: Ledger, depth: number = 0): string[] {
  if (depth > MAX_FOLDER_DEPTH) return [];
  const { fonts, folders } = ledger.listFonts(folder);
  const below = new Map(folders.map((path) => [path, fontFiles(path, ledger, depth + 1)]));
  return [...fonts, ...folders].sort().flatMap((path) => below.get(path) ?? path);
}

/** Looks into a font file without reading it whole. One that cannot be read is passed over. */
function inspect<T>(path: string, look: (read: ByteSource) => T): T | undefined {
  let descriptor: number | undefined;
  try {
    const file = (descriptor = openSync(path, 'r'));
    return look((start, length) => {
      const bytes = new Uint8Array(length);
      return bytes.subarray(0, readSync(file, bytes, 0, length, start));
    });
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function describeFile(path: string): SystemFont[] {
  const fonts = inspect(path, (read) =>
    Array.from({ length: countFonts(read) }, (_, index) => {
      const tables = openTables(read, index, inflate);
      const hasOutlines = tables('maxp')?.u32(0) === COMPACT_PROFILE || tables('loca');
      return hasOutlines ? [{ ...describeFont(tables), path, index }] : [];
    }),
  );
  return fonts?.flat() ?? [];
}

export const fontsIn: (path: string) => SystemFont[] = whileUnchanged(describeFile);

/** As they are now: a font may be installed while a process runs. */
export function systemFonts(ledger: Ledger = new Ledger()): SystemFont[] {
  return fontFolders(ledger)
    .flatMap((folder) => fontFiles(resolve(folder), ledger))
    .flatMap(fontsIn);
}

function hasCharacter({ path, index }: SystemFont, code: number): boolean {
  return (
    inspect(path, (read) => characterMap(openTables(read, index, inflate)('cmap'))(code) !== 0) ??
    false
  );
}

/** The font nearest in slant, then in width and weight, of those that fit. */
export function matchFont(fonts: readonly SystemFont[], query: FontQuery): SystemFont | undefined {
  const { family, character, weight, width, isItalic } = query;
  const distance = (font: SystemFont): number =>
    10_000 * Number(font.isItalic !== isItalic) +
    (font.isVariable
      ? VARIABLE_DISTANCE
      : 1000 * Math.abs(font.width - width) + Math.abs(font.weight - weight));
  const key = family && familyKey(family);
  return fonts
    .filter((font) => !key || font.families.some((name) => familyKey(name) === key))
    .sort((a, b) => distance(a) - distance(b))
    .find((font) => character === undefined || hasCharacter(font, character));
}
