import { extname } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import type { Facts, Part } from './reading.ts';

export type FileKind = 'PDF' | 'SVG' | 'PostScript' | 'PNG' | 'File';

export interface KeptFile {
  name: string;
  /** The hash that decides whether two files are the same. */
  hash: string;
  parts: Partial<Record<Part, string>>;
  facts: Facts;
  /** The file itself, deflated and in base 64, and the pages that it shows. No baseline has it. */
  sample?: { packed: string; pages?: number[] };
}

const KINDS: Record<string, FileKind> = {
  '.pdf': 'PDF',
  '.svg': 'SVG',
  '.ps': 'PostScript',
  '.eps': 'PostScript',
  '.png': 'PNG',
};

export function kindOf(name: string): FileKind {
  return KINDS[extname(name)] ?? 'File';
}

export function bytesOf({ sample }: KeptFile): Buffer | undefined {
  return sample && inflateRawSync(Buffer.from(sample.packed, 'base64'));
}
