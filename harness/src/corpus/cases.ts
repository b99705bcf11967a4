import { statSync } from 'node:fs';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { FarmError } from '../errors.ts';
import { hashOf, listByEnding } from '../store/files.ts';

/** Lets a glob's stars match a newline too. */
const ANY_NAME = { flags: 's' };

export interface Case {
  /** Its path from the corpus, without `.ly`. */
  id: string;
  file: string;
}

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

export type Selector = (id: string) => boolean;

export function findCases(corpus: string, exclude: readonly string[] = []): Case[] {
  if (!statSync(corpus, { throwIfNoEntry: false })?.isDirectory()) {
    throw new FarmError(`the corpus ${corpus} is not a folder`);
  }
  const excluded = exclude.map(selectByGlob);
  return listByEnding(corpus, '.ly')
    .map((path) => ({ id: path.slice(0, -'.ly'.length), file: join(corpus, path) }))
    .filter(({ id }) => !excluded.some((matches) => matches(id)));
}

/** A glob selects by id, by file name or by folder; one without a slash, in any folder. */
export function selectByGlob(glob: string | undefined): Selector {
  if (glob === undefined) return () => true;
  const stem = glob.replace(/^\.\/|\/$/g, '');
  if (stem === '') throw new FarmError('a glob cannot be empty');
  const matches = picomatch(stem.includes('/') ? stem : `**/${stem}`, ANY_NAME);
  const isBelow = picomatch(`${stem}/**`, ANY_NAME);
  return (id) => id === stem || matches(id) || matches(`${id}.ly`) || isBelow(id);
}

/** By a hash of the id, so that a case keeps its shard, and its cache, as the corpus grows. */
export function selectByShard(shard: Shard | undefined): Selector {
  if (!shard) return () => true;
  return (id) => Number.parseInt(hashOf(id).slice(0, 8), 16) % shard.count === shard.index - 1;
}
