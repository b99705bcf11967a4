// Runs cases against mutants in a warm process, and finds those that a case really catches.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import type { Engine } from '../adapters/adapter.ts';
import type { Config } from '../config.ts';
import type { Reach } from '../coverage/map.ts';
import { FarmError } from '../errors.ts';
import { FARM_BUILD } from '../installation.ts';
import type { Answer, Question } from './host.ts';

interface Host {
  child: ChildProcess;
  /** What its end means for the case in hand. */
  ended: Promise<Answer>;
}

/** What it leaves behind when it is killed lies in the engraver's copy, and goes with that. */
function startHost({ target }: Engine): Host {
  const child = fork(join(FARM_BUILD, 'mutation-host.js'), {
    env: { ...process.env, TMPDIR: target },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    serialization: 'advanced',
  });
  const ended = once(child, 'exit').then(
    ([code, signal]) => ({ verdict: `failed: crashed with ${signal ?? `exit code ${code}`}` }),
    (error) => ({ fault: String(error) }),
  );
  return { child, ended };
}

type Judge = (mutants: readonly number[]) => Promise<string | undefined>;

/** The mutants that fail alone, each with its verdict. */
async function halve(mutants: readonly number[], judge: Judge): Promise<Map<number, string>> {
  const found = new Map<number, string>();
  // If the first half is harmless the second cannot be, so it is halved at once.
  const search = async (some: readonly number[], isHarmful: boolean): Promise<boolean> => {
    if (!isHarmful || some.length === 1) {
      const verdict = await judge(some);
      if (!verdict) return false;
      if (some.length === 1) return Boolean(found.set(some[0], verdict));
    }
    const half = some.length >> 1;
    await search(some.slice(half), !(await search(some.slice(0, half), false)));
    return true;
  };
  await search(mutants, false);
  return found;
}

export class Trial {
  private host: Host | undefined;

  constructor(
    private readonly engine: Engine,
    private readonly config: Config,
  ) {}

  /** How the case fails with all these mutants on. That may be due to what the process has kept. */
  async judge({ id, ms }: Reach, mutants: readonly number[]): Promise<string | undefined> {
    const { engine, config } = this;
    const { child, ended } = (this.host ??= startHost(engine));
    child.send({ engine, config, id, ms, mutants } satisfies Question);
    const answered = new Promise<Answer>((resolve) => child.once('message', resolve));
    const { verdict, fault } = await Promise.race([answered, ended]);
    if (child.exitCode !== null || child.signalCode !== null) this.host = undefined;
    if (fault) throw new FarmError(fault);
    return verdict;
  }

  /** How the gate would fail the case with the mutant on, if it would. */
  async catches(reach: Reach, mutant: number): Promise<string | undefined> {
    const verdict = await this.judge(reach, [mutant]);
    if (!verdict || !(await this.judge(reach, []))) return verdict;
    // The case fails without the mutant too: this one, or an earlier, has spoilt what is kept.
    return (await this.culpritsAfresh(reach, [mutant])).get(mutant);
  }

  /**
   * Those of the mutants, harmful together, that the case catches alone, with how it fails. A fresh
   * process costs as much as many runs, so one serves for all the halves while nothing spoils it.
   */
  async culprits(reach: Reach, mutants: readonly number[]): Promise<Map<number, string>> {
    const isSound = async (): Promise<boolean> => !(await this.judge(reach, []));
    if (await isSound()) {
      const found = await halve(mutants, (some) => this.judge(reach, some));
      if (await isSound()) return found;
    }
    return this.culpritsAfresh(reach, mutants).finally(() => this.forget());
  }

  private async culpritsAfresh(
    reach: Reach,
    mutants: readonly number[],
  ): Promise<Map<number, string>> {
    const afresh: Judge = (some) => this.forget().then(() => this.judge(reach, some));
    const found = await halve(mutants, afresh);
    return (await afresh([])) ? new Map() : found;
  }

  /** Ends the process, and with it all that the engraver has kept. */
  async forget(): Promise<void> {
    this.host?.child.kill('SIGKILL');
    await this.host?.ended;
    this.host = undefined;
  }
}
