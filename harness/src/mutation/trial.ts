// Runs cases against one mutant after another in a warm thread, and judges them as the gate does.
import { join } from 'node:path';
import type { Engine } from '../adapters/adapter.ts';
import { type Config, setupOf } from '../config.ts';
import { MUTANT_OPTION } from '../coverage/bridge.ts';
import type { Reach } from '../coverage/map.ts';
import { failureOf, snapshotsOf } from '../coverage/measure.ts';
import { isUnchanged } from '../explain/sameness.ts';
import { Pool } from '../pool/pool.ts';

const NO_MUTANT = -1;
/** A mutant that loops is stopped after this long, which must outlast a cold start on a busy machine. */
const [LEAST_SECONDS, TIME_FACTOR] = [30, 20];

export class Trial {
  private pool: Pool | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly config: Config,
  ) {}

  /** How the gate would fail the case with the mutant on, if it would. */
  async catches(reach: Reach, mutant: number): Promise<string | undefined> {
    const verdict = await this.judge(reach, mutant);
    if (!verdict || !(await this.judge(reach, NO_MUTANT))) return verdict;
    // The case fails without the mutant too: this one, or an earlier, has spoilt what the thread keeps.
    await this.dropThread();
    const alone = await this.judge(reach, mutant);
    await this.dropThread();
    return alone && !(await this.judge(reach, NO_MUTANT)) ? alone : undefined;
  }

  async dropThread(): Promise<void> {
    await this.pool?.close();
    this.pool = undefined;
  }

  private async judge({ id, ms }: Reach, mutant: number): Promise<string | undefined> {
    const { config } = this;
    const file = join(config.corpus, `${id}.ly`);
    const timeout = Math.min(config.timeout, Math.ceil(LEAST_SECONDS + (TIME_FACTOR * ms) / 1000));
    const setup = setupOf({
      ...config,
      timeout,
      options: { ...config.options, [MUTANT_OPTION]: mutant },
    });
    this.pool ??= new Pool(this.engine, 1, config.memory);
    const outcome = await this.pool.engraveAlone(file, setup, false);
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
}
