// Measures the gate: the share of small slips in the engraver that some case catches.
import { join, posix } from 'node:path';
import { z } from 'zod';
import { chooseEngine, identifyEngine } from '../adapters/engines.ts';
import { type Config, setupOf } from '../config.ts';
import { Bundle } from '../coverage/bundle.ts';
import { type CoverageMap, type Reach, reaches } from '../coverage/map.ts';
import { FarmError } from '../errors.ts';
import { hashOf, parseJson, readIfPresent, writeAtomically } from '../store/files.ts';
import { chooseMutants, type Mutant, wrappingsOf } from './mutants.ts';
import { Trial } from './trial.ts';

const MUTATION_FORMAT = 1;
const CHEAP_TRIES = 3;

const fateSchema = z.object({
  number: z.number(),
  file: z.string(),
  line: z.number(),
  source: z.string(),
  was: z.string(),
  now: z.string(),
  /** How many cases might have caught it, and how many ran. */
  candidates: z.number(),
  tried: z.number(),
  caught: z.object({ by: z.string(), verdict: z.string() }).optional(),
});

const storedSchema = z.object({
  format: z.literal(MUTATION_FORMAT),
  /** Covers all that decides the fates, so that a stopped run can go on. */
  stamp: z.string(),
  fates: z.array(fateSchema),
});

export type Fate = z.infer<typeof fateSchema>;

export interface MutationOptions {
  seed: number;
  count: number;
  /** Folders or files of the engraver. */
  only?: string[];
  /** A mutant that so many cases let pass counts as a survivor. */
  mostCases?: number;
  onFate?: (fate: Fate) => void;
}

/**
 * A few of the cheapest, which catch most mutants; then those that go the rarest ways through the
 * mutant's folder. What a process does only once also serves cases that were not seen there.
 */
function candidatesFor({ file, probe }: Mutant, { probes, cases, once }: CoverageMap): Reach[] {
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
function decidesWorkDoneOnce({ file, probe }: Mutant, { probes, once }: CoverageMap): boolean {
  const { line, lastLine } = probes[probe];
  const done = [...once].map((other) => probes[other]);
  return done.some((each) => each.file === file && line <= each.line && each.line <= lastLine);
}

async function fateOf(
  mutant: Mutant,
  number: number,
  trial: Trial,
  map: CoverageMap,
  most = Infinity,
): Promise<Fate> {
  const { file, line, source, was, now } = mutant;
  const candidates = candidatesFor(mutant, map);
  const fate: Fate = {
    number,
    file,
    line,
    source,
    was,
    now,
    candidates: candidates.length,
    tried: 0,
  };
  if (decidesWorkDoneOnce(mutant, map)) await trial.dropThread();
  for (const reach of candidates.slice(0, most)) {
    fate.tried++;
    const verdict = await trial.catches(reach, number);
    if (verdict) return { ...fate, caught: { by: reach.id, verdict } };
  }
  return fate;
}

/** `map` is from `measure`, with the same config. The fates go into `mutation.json` as they come. */
export async function mutate(
  config: Config,
  map: CoverageMap,
  options: MutationOptions,
): Promise<Fate[]> {
  const { seed, count, only, mostCases, onFate } = options;
  const bundle = await Bundle.of(chooseEngine(config.engine));
  const mutants = chooseMutants(bundle, map, options);
  if (mutants.length === 0) throw new FarmError('no case that passes reaches a line there');
  const path = join(config.out, 'mutation.json');
  const corpus = map.cases.map((each) => each.id + each.stamp);
  const stamp = hashOf(
    map.build,
    ...corpus,
    JSON.stringify([seed, count, only, mostCases, config.workTolerance]),
  );
  const { data: stored } = storedSchema.safeParse(parseJson(readIfPresent(path) ?? ''));
  const fates = config.cache && stored?.stamp === stamp ? stored.fates : [];
  for (const fate of fates) onFate?.(fate);
  const left = [...mutants.entries()].filter(
    ([number]) => !fates.some((fate) => fate.number === number),
  );
  await bundle.withCopy(wrappingsOf(mutants), 0, async (copy) => {
    const engine = await identifyEngine(copy, setupOf(config));
    const trials = Array.from({ length: config.jobs }, () => new Trial(engine, config));
    const lane = async (trial: Trial): Promise<void> => {
      for (let next = left.shift(); next; next = left.shift()) {
        const fate = await fateOf(next[1], next[0], trial, map, mostCases);
        fates.push(fate);
        writeAtomically(
          path,
          `${JSON.stringify({ format: MUTATION_FORMAT, stamp, fates }, undefined, 1)}\n`,
        );
        onFate?.(fate);
      }
    };
    await Promise.all(trials.map(lane)).finally(() =>
      Promise.all(trials.map((trial) => trial.dropThread())),
    );
  });
  return fates.toSorted((a, b) => a.number - b.number);
}
