import { sep } from 'node:path';
import type { Batch } from '../adapters/adapter.ts';
import { PACKAGE_ROOT } from '../installation.ts';
import { slashed } from '../store/files.ts';

/** Object addresses, and the numbers that Guile gives to generated names. */
const VOLATILE: [RegExp, string][] = [
  // Only where Guile prints an object is a word of these digits an address.
  [/(?<=#<[^<>\n]{0,200})\b(0x[0-9a-f]{6,16}|[0-9a-f]{9,16})\b/g, '<address>'],
  [/#\{ g\d+\}#/g, '<generated>'],
  [/-tmp-\d+/g, '-tmp'],
];

/** Takes out of a log what differs between machines, runs and versions of one engraver. */
export function neutralText(text: string, { setup, engine, scratch }: Batch): string {
  const folders: [string | undefined, string][] = [
    [setup.root, ''],
    [scratch, '<scratch>'],
    [engine.home, '<engraver>'],
    [PACKAGE_ROOT.slice(0, -1), '<farm>'],
    ...setup.includePaths.map((path): [string, string] => [path, '<include>']),
  ];
  let neutral = text;
  // The longest first, as one folder may lie in another.
  for (const [folder, name] of folders.toSorted(([a = ''], [b = '']) => b.length - a.length)) {
    for (const spelling of new Set(folder ? [folder, slashed(folder)] : []))
      neutral = neutral
        .replaceAll(spelling + sep, name && `${name}/`)
        .replaceAll(`${spelling}/`, name && `${name}/`)
        .replaceAll(spelling, name || '.');
  }
  for (const [pattern, name] of VOLATILE) neutral = neutral.replace(pattern, name);
  return /^\d+\.\d+\.\d+/.test(engine.version)
    ? neutral.replaceAll(engine.version, '<version>')
    : neutral;
}
