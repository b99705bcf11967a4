// The cases that might catch a mutant, the likeliest first.
import { posix } from 'node:path';
import { type CoverageMap, type Reach, reaches } from '../coverage/map.ts';
import type { Mutant } from './mutants.ts';

const CHEAP_TRIES = 3;

/**
 * A few of the cheapest, which catch most mutants; then those that go the rarest ways through the
 * mutant's folder. What a process does only once also serves cases that were not seen there.
 */
export function candidatesFor(
  { file, probe }: Mutant,
  { probes, cases, once }: CoverageMap,
): Reach[] {
  const folder = `${posix.dirname(file)}/`;
  const near = [...probes.keys()].filter((other) => probes[other].file.startsWith(folder));
  const sound = cases.filter(({ failure }) => !failure).toSorted((a, b) => a.ms - b.ms);
  const rarity = new Map<Reach, number>();
  for (const other of near) {
    const reaching = sound.filter((each) => reaches(each, other));
    for (const each of reaching) rarity.set(each, (rarity.get(each) ?? 0) + 1 / reaching.length);
  }
  const seen = sound.filter((each) => reaches(each, probe));
  const rarest = (once.has(probe) ? sound : seen).toSorted(
    (a, b) => (rarity.get(b) ?? 0) - (rarity.get(a) ?? 0),
  );
  return [...new Set([...seen.slice(0, CHEAP_TRIES), ...rarest])];
}

/** A thread that has done that work already would hide the mutant. */
export function decidesWorkDoneOnce(
  { file, probe }: Mutant,
  { probes, once }: CoverageMap,
): boolean {
  const { line, lastLine } = probes[probe];
  const done = [...once].map((other) => probes[other]);
  return done.some((each) => each.file === file && line <= each.line && each.line <= lastLine);
}
