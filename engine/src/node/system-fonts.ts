import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type FontQuery, once } from '../base/index.ts';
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
import { listFolder } from './installation.ts';

export interface SystemFont extends FontDescription {
  readonly path: string;
  readonly index: number;
}

const FONT_FILE = /\.(otf|ttf|ttc|otc)$/iu;
const MAX_FOLDER_DEPTH = 6;
/** The version of the `maxp` table in a font with PostScript outlines. */
const COMPACT_PROFILE = 0x5000;
const NORMAL_WIDTH = 5;

function fontFolders(): string[] {
  const { homedir } = builtIn('node:os');
  const { XDG_DATA_HOME, WINDIR, LOCALAPPDATA } = process.env;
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

export function fontFiles(folder: string, depth: number = 0): string[] {
  if (depth > MAX_FOLDER_DEPTH) return [];
  return listFolder(folder).flatMap((name) => {
    const path = join(folder, name);
    if (FONT_FILE.test(name)) return [path];
    return statSync(path, { throwIfNoEntry: false })?.isDirectory()
      ? fontFiles(path, depth + 1)
      : [];
  });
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

export function fontsIn(path: string): SystemFont[] {
  const fonts = inspect(path, (read) =>
    Array.from({ length: countFonts(read) }, (_, index) => {
      const tables = openTables(read, index, inflate);
      const hasOutlines =
        tables('maxp')?.u32(0) === COMPACT_PROFILE ? !tables('CFF2') : tables('loca');
      return hasOutlines ? [{ ...describeFont(tables), path, index }] : [];
    }),
  );
  return fonts?.flat() ?? [];
}

export const systemFonts: () => readonly SystemFont[] = once(() =>
  fontFolders()
    .flatMap((folder) => fontFiles(folder))
    .flatMap(fontsIn),
);

function hasCharacter({ path, index }: SystemFont, code: number): boolean {
  return (
    inspect(path, (read) => characterMap(openTables(read, index, inflate)('cmap'))(code) !== 0) ??
    false
  );
}

/** The font nearest in slant, then in width and weight, of those that fit. */
export function matchFont(fonts: readonly SystemFont[], query: FontQuery): SystemFont | undefined {
  const { family, character, isBold, isItalic } = query;
  const distance = (font: SystemFont): number =>
    10_000 * Number(font.isItalic !== isItalic) +
    1000 * Math.abs(font.width - NORMAL_WIDTH) +
    Math.abs(font.weight - (isBold ? 700 : 400));
  const key = family && familyKey(family);
  return fonts
    .filter((font) => !key || font.families.some((name) => familyKey(name) === key))
    .sort((a, b) => distance(a) - distance(b))
    .find((font) => character === undefined || hasCharacter(font, character));
}
