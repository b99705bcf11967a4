// The process in which mutants run. One that fills an array without end takes down more than its
// thread, so they must not share a process with the command.
import { join } from 'node:path';
import type { Engine } from '../adapters/adapter.ts';
import { type Config, setupOf } from '../config.ts';
import { MUTANT_OPTION } from '../coverage/bridge.ts';
import { failureOf, snapshotsOf } from '../coverage/measure.ts';
import { describeError } from '../errors.ts';
import { isUnchanged } from '../explain/sameness.ts';
import { Pool } from '../pool/pool.ts';

/** A mutant that loops is stopped after this long, which must outlast a cold start on a busy machine. */
const [LEAST_SECONDS, TIME_FACTOR] = [30, 20];

export interface Question {
  engine: Engine;
  config: Config;
  /** The case, and how long it takes without mutants. */
  id: string;
  ms: number;
  mutants: readonly number[];
}

export interface Answer {
  /** How the gate would fail the case, if it would. */
  verdict?: string;
  /** Why the farm could not tell. */
  fault?: string;
}

let pool: Pool | undefined;

async function judge({ engine, config, id, ms, mutants }: Question): Promise<string | undefined> {
  const file = join(config.corpus, `${id}.ly`);
  const timeout = Math.min(config.timeout, Math.ceil(LEAST_SECONDS + (TIME_FACTOR * ms) / 1000));
  const options = { ...config.options, [MUTANT_OPTION]: mutants.join(' ') };
  pool ??= new Pool(engine, 1, config.memory);
  const outcome = await pool.engraveAlone(file, setupOf({ ...config, timeout, options }), false);
  const failure = failureOf({ id, file }, outcome, config);
  if (failure !== undefined || !outcome.snapshot) return `failed: ${failure}`;
  const before = snapshotsOf(config);
  if (before.holds(id, outcome.snapshot)) return undefined;
  const stored = before.read(id);
  const isSame =
    stored.state === 'whole' &&
    isUnchanged(stored.snapshot, outcome.snapshot, config.workTolerance);
  return isSame ? undefined : 'changed';
}

process.on('message', async (question: Question) => {
  const answer: Answer = await judge(question).then(
    (verdict) => ({ verdict }),
    (error) => ({ fault: describeError(error) }),
  );
  process.send?.(answer);
});
process.on('disconnect', () => process.exit());
