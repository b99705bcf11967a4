// Gets the outcome of each case, from the cache or from an engraver.
import type { Engine, EngineChoice, Setup } from './adapters/adapter.ts';
import { identifyEngine } from './adapters/engines.ts';
import { loadAdapter } from './adapters/load.ts';
import type { Config } from './config.ts';
import type { Case } from './corpus/cases.ts';
import { inLanes } from './lanes.ts';
import { longestFirst, planBatches } from './pool/batches.ts';
import { Pool } from './pool/pool.ts';
import type { Workforce } from './pool/workforce.ts';
import type { QueueSettings } from './queue/settings.ts';
import type { Outcome } from './snapshot/snapshot.ts';
import { Cache } from './store/cache.ts';
import { Sources } from './store/sources.ts';

/** So many second runs get a new thread, which shows up state that leaks from case to case. */
const FRESH_SECOND_RUNS = 4;
/** While one case is judged, the next is already with the engraver. */
const CASES_IN_HAND = 2;

export type Receiver = (entry: Case, outcome: Outcome, cached: boolean) => void | Promise<void>;

export interface PressRequest {
  config: Config;
  setup: Setup;
  choice: EngineChoice;
  queue?: QueueSettings;
}

/** What the presses of one run have in common. */
interface Shop {
  pool: Pool;
  sources: Sources;
  caches: Cache[];
  remote?: Promise<Workforce>;
}

export class Press {
  readonly pool: Pool;
  readonly sources: Sources;
  private readonly cache: Cache | undefined;

  private constructor(
    readonly engine: Engine,
    private readonly request: PressRequest,
    private readonly shop: Shop,
  ) {
    const { config, setup } = request;
    this.pool = shop.pool;
    this.sources = shop.sources;
    this.cache = config.cache ? new Cache(config.cache, engine, setup, this.sources) : undefined;
    if (this.cache) shop.caches.push(this.cache);
  }

  /** Does `work` with a press, and leaves no thread or connection behind. */
  static async use<T>(request: PressRequest, work: (press: Press) => Promise<T>): Promise<T> {
    const { config, setup, choice } = request;
    const engine = await identifyEngine(choice, setup);
    const pool = new Pool(engine, config.jobs, setup.memoryMb);
    const shop: Shop = { pool, sources: new Sources(setup.root), caches: [] };
    const press = new Press(engine, request, shop);
    try {
      return await work(press);
    } finally {
      await pool.close();
      await press.checkBuild();
      await (await shop.remote?.catch(() => undefined))?.close();
    }
  }

  /** A press for another setup of the same corpus, with this one's threads and connections. */
  with(setup: Setup): Press {
    return new Press(this.engine, { ...this.request, setup }, this.shop);
  }

  /** Hands over each outcome as it comes, and keeps none, so that memory stays flat. */
  async engrave(
    cases: readonly Case[],
    lastTimes: Map<string, number>,
    receive: Receiver,
  ): Promise<void> {
    const uncached: Case[] = [];
    await inLanes(cases, this.pool.lanes, async (entry) => {
      const outcome = this.cache?.get(entry.id);
      if (outcome) this.sources.note(outcome);
      if (outcome) await receive(entry, outcome, true);
      else uncached.push(entry);
    });
    await this.engraveAfresh(uncached, lastTimes, (entry, outcome) => {
      this.sources.note(outcome);
      this.cache?.put(entry.id, outcome);
      return receive(entry, outcome, false);
    });
  }

  /** Engraves each case where no other can affect it. Only what `isSame` confirms stays cached. */
  async engraveAgain(
    cases: Case[],
    isSame: (entry: Case, outcome: Outcome) => boolean,
  ): Promise<void> {
    if (cases.length === 0) return;
    const receive = (entry: Case, outcome: Outcome): void => {
      if (isSame(entry, outcome)) this.cache?.put(entry.id, { ...outcome, confirmed: true });
      else this.cache?.forget(entry.id);
    };
    const { isolates } = await loadAdapter(this.engine.adapter);
    if (isolates) return this.engraveAfresh(cases, new Map(), receive);
    const workforce = await this.workforce();
    await inLanes(cases.entries(), workforce.lanes * CASES_IN_HAND, async ([index, entry]) => {
      const fresh = index < FRESH_SECOND_RUNS;
      receive(entry, await workforce.engraveAlone(entry.file, this.request.setup, fresh));
    });
  }

  private async engraveAfresh(
    cases: Case[],
    lastTimes: Map<string, number>,
    receive: (entry: Case, outcome: Outcome) => void | Promise<void>,
  ): Promise<void> {
    if (cases.length === 0) return;
    const { setup } = this.request;
    const workforce = await this.workforce();
    const { batchKey } = await loadAdapter(this.engine.adapter);
    const jobs = longestFirst(cases, lastTimes);
    const batches = batchKey
      ? planBatches(jobs, workforce.lanes, (file) => batchKey(file, setup))
      : jobs.map(({ file }) => [file]);
    const byFile = new Map(cases.map((entry) => [entry.file, entry]));
    await inLanes(batches, workforce.lanes * CASES_IN_HAND, async (files) => {
      let received = Promise.resolve();
      await workforce.engrave(files, setup, (file, outcome) => {
        const entry = byFile.get(file) as Case;
        received = received.then(() => receive(entry, outcome));
        // A fault is thrown below, once the batch is over.
        received.catch(() => {});
      });
      await received;
    });
  }

  /** A Burin that was rebuilt during the run may have engraved under the name of the old build. */
  private async checkBuild(): Promise<void> {
    const { choice, setup } = this.request;
    const written = this.shop.caches.filter((cache) => cache.written.size > 0);
    if (written.length === 0 || choice.adapter !== 'burin') return;
    const now = await identifyEngine(choice, setup).catch(() => undefined);
    if (now?.build !== this.engine.build) for (const cache of written) cache.retract();
  }

  private async workforce(): Promise<Workforce> {
    const { queue } = this.request;
    if (!queue) return this.pool;
    this.shop.remote ??= import('./queue/coordinator.ts').then(({ Coordinator }) =>
      Coordinator.connect(queue, this.engine, this.pool),
    );
    return this.shop.remote;
  }
}
