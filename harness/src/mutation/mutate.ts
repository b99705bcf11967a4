// Measures the gate: the share of small slips in the engraver that some case catches.
import { join } from 'node:path';
import { chooseEngine, identifyEngine } from '../adapters/engines.ts';
import { type Config, setupOf } from '../config.ts';
import { Bundle } from '../coverage/bundle.ts';
import type { CoverageMap, Reach } from '../coverage/map.ts';
import { FarmError } from '../errors.ts';
import { inLanes } from '../lanes.ts';
import type { Progress } from '../run.ts';
import { hashOf } from '../store/files.ts';
import { candidatesFor, decidesWorkDoneOnce } from './candidates.ts';
import { type Fate, Fates } from './fates.ts';
import { chooseMutants, type Mutant, wrappingsOf } from './mutants.ts';
import { Trial } from './trial.ts';

/** So many of its likeliest cases try a mutant alone. Nine catches in ten come within them. */
const TRIES_ALONE = 12;

export interface MutationOptions {
  seed: number;
  count: number;
  /** Folders or files of the engraver. */
  only?: string[];
  /** Is told how far each of the two passes is. */
  progress?: (pass: 'alone' | 'together') => Progress;
}

interface Suspect extends Mutant {
  number: number;
  /** The likeliest first. */
  candidates: Reach[];
  needsColdStart: boolean;
}

interface Pass {
  trials: Trial[];
  progress: Progress | undefined;
}

async function fateAlone(suspect: Suspect, trial: Trial): Promise<Fate> {
  const { number, file, line, source, was, now, candidates } = suspect;
  const fate = { number, file, line, source, was, now, candidates: candidates.length };
  if (suspect.needsColdStart) await trial.forget();
  for (const reach of candidates.slice(0, TRIES_ALONE)) {
    const verdict = await trial.catches(reach, number);
    if (verdict) return { ...fate, caught: { by: reach.id, verdict } };
  }
  return fate;
}

/** `work` gets a trial that is free, and says whether it caught anything. */
async function shareOut<Task>(
  tasks: Task[],
  { trials, progress }: Pass,
  work: (task: Task, trial: Trial) => Promise<boolean>,
): Promise<void> {
  const free = [...trials];
  progress?.start(tasks.length);
  await inLanes(tasks, trials.length, async (task) => {
    const [trial] = free.splice(0, 1);
    const hasCaught = await work(task, trial);
    progress?.advance({ id: '', status: hasCaught ? 'failed' : 'passed' });
    free.push(trial);
  }).finally(() => {
    progress?.stop();
    return Promise.all(trials.map((trial) => trial.forget()));
  });
}

function tryAlone(suspects: Suspect[], fates: Fates, pass: Pass): Promise<void> {
  const left = suspects.filter(({ number }) => !fates.has(number));
  return shareOut(left, pass, async (suspect, trial) => {
    const fate = await fateAlone(suspect, trial);
    fates.add(fate);
    return fate.caught !== undefined;
  });
}

/**
 * Most cases let all the survivors pass, so one run with all of them on does for each. They are
 * on from the start, and so also show in the work that a process does only once.
 */
function tryTogether(suspects: Suspect[], fates: Fates, pass: Pass): Promise<void> {
  const untried = fates.survivors().flatMap((at) => suspects[at].candidates.slice(TRIES_ALONE));
  const left = [...new Set(untried)].filter(({ id }) => !fates.isSwept(id));
  return shareOut(left, pass, async (reach, trial) => {
    const survivors = fates.survivors();
    const isHarmed = survivors.length > 0 && (await trial.judge(reach, survivors));
    const culprits = isHarmed ? await trial.culprits(reach, survivors) : new Map<number, string>();
    fates.sweep(reach.id, culprits);
    return culprits.size > 0;
  });
}

/** `map` is from `measure`, with the same config. The fates go into `mutation.json` as they come. */
export async function mutate(
  config: Config,
  map: CoverageMap,
  options: MutationOptions,
): Promise<Fate[]> {
  const { seed, count, only, progress } = options;
  const bundle = await Bundle.of(chooseEngine(config.engine));
  const mutants = chooseMutants(bundle, map, options);
  if (mutants.length === 0) throw new FarmError('no case that passes reaches a line there');
  const suspects = mutants.map((mutant, number) => ({
    ...mutant,
    number,
    candidates: candidatesFor(mutant, map),
    needsColdStart: decidesWorkDoneOnce(mutant, map),
  }));
  const stamp = hashOf(
    map.build,
    ...map.cases.map((each) => each.id + each.stamp),
    JSON.stringify([seed, count, only, config.workTolerance]),
  );
  const fates = new Fates(join(config.out, 'mutation.json'), stamp, Boolean(config.cache));
  await bundle.withCopy(wrappingsOf(mutants), 0, async (copy) => {
    const engine = await identifyEngine(copy, setupOf(config));
    const trials = Array.from({ length: config.jobs }, () => new Trial(engine, config));
    await tryAlone(suspects, fates, { trials, progress: progress?.('alone') });
    await tryTogether(suspects, fates, { trials, progress: progress?.('together') });
  });
  return fates.all();
}
