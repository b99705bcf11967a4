// Runs cases against mutants in a warm thread, and judges them as the gate does.
import { join } from 'node:path';
import type { Engine } from '../adapters/adapter.ts';
import { type Config, setupOf } from '../config.ts';
import { MUTANT_OPTION } from '../coverage/bridge.ts';
import type { Reach } from '../coverage/map.ts';
import { failureOf, snapshotsOf } from '../coverage/measure.ts';
import { isUnchanged } from '../explain/sameness.ts';
import { Pool } from '../pool/pool.ts';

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
    const verdict = await this.judge(reach, [mutant]);
    if (!verdict || !(await this.judge(reach, []))) return verdict;
    // The case fails without the mutant too: this one, or an earlier, has spoilt what the thread keeps.
    return (await this.culprits(reach, [mutant])).get(mutant);
  }

  /** Those of the mutants that the case catches alone, found by halving, with how it fails. */
  async culprits(reach: Reach, mutants: readonly number[]): Promise<Map<number, string>> {
    const found = new Map<number, string>();
    // If the first half is harmless the second cannot be, so it is halved at once.
    const search = async (some: readonly number[], isHarmful: boolean): Promise<boolean> => {
      if (!isHarmful || some.length === 1) {
        const verdict = await this.judgeAfresh(reach, some);
        if (!verdict) return false;
        if (some.length === 1) return Boolean(found.set(some[0], verdict));
      }
      const half = some.length >> 1;
      await search(some.slice(half), !(await search(some.slice(0, half), false)));
      return true;
    };
    await search(mutants, false);
    await this.dropThread();
    return found.size > 0 && (await this.judge(reach, [])) ? new Map() : found;
  }

  async dropThread(): Promise<void> {
    await this.pool?.close();
    this.pool = undefined;
  }

  private async judgeAfresh(reach: Reach, mutants: readonly number[]): Promise<string | undefined> {
    await this.dropThread();
    return this.judge(reach, mutants);
  }

  /** How the case fails with all these mutants on. That may be due to what the thread has kept. */
  async judge({ id, ms }: Reach, mutants: readonly number[]): Promise<string | undefined> {
    const { config } = this;
    const file = join(config.corpus, `${id}.ly`);
    const timeout = Math.min(config.timeout, Math.ceil(LEAST_SECONDS + (TIME_FACTOR * ms) / 1000));
    const setup = setupOf({
      ...config,
      timeout,
      options: { ...config.options, [MUTANT_OPTION]: mutants.join(' ') },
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
