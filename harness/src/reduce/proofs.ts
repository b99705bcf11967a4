// Engraves texts that are in no corpus, with one engraver or with two.
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { EngineChoice, Setup } from '../adapters/adapter.ts';
import { chooseEngine } from '../adapters/engines.ts';
import { loadAdapter } from '../adapters/load.ts';
import { type Config, setupOf } from '../config.ts';
import type { Case } from '../corpus/cases.ts';
import { Press } from '../press.ts';
import { resolveSide } from '../revisions/revisions.ts';
import type { Outcome } from '../snapshot/snapshot.ts';

/** In staff spaces, as for `compare`. */
const DEFAULT_TOLERANCE = 0.5;
/** Where only marks or messages count, the pictures are made as small as they can be. */
export const LEAST_RESOLUTION = 10;
/** How long an engraver that is slow to start waits for more texts to share its process. */
const GATHER_MS = 60;
/** A cut can make an endless loop, so a trial gets this many times the time of the whole. */
const TIME_FACTOR = 5;
const LEAST_TIMEOUT_SECONDS = 30;

export interface Sides {
  /** Each an engine or a git revision. Without `old` there is one engraver. */
  old?: string;
  new?: string;
  /** In staff spaces. With it, or between different engravers, only marks are compared. */
  tolerance?: number;
}

interface Waiting extends Case {
  deliver(outcome: Outcome): void;
  fail(error: unknown): void;
}

/** One engraver, which takes together the texts that come while it is busy. */
export class Side {
  private waiting: Waiting[] = [];
  private working = 0;

  constructor(
    private readonly press: Press,
    readonly isSlowToStart: boolean,
  ) {}

  get name(): string {
    return this.press.engine.name;
  }

  engrave(entry: Case): Promise<Outcome> {
    return new Promise((deliver, fail) => {
      this.waiting.push({ ...entry, deliver, fail });
      if (this.working < this.press.pool.lanes) void this.work();
    });
  }

  private async work(): Promise<void> {
    this.working++;
    while (this.waiting.length > 0) {
      if (this.isSlowToStart) await sleep(GATHER_MS);
      const batch = this.waiting.splice(0);
      const byId = new Map(batch.map((entry) => [entry.id, entry]));
      await this.press
        .engrave(batch, new Map(), ({ id }, outcome) => byId.get(id)?.deliver(outcome))
        .catch((error) => batch.forEach(({ fail }) => fail(error)));
    }
    this.working--;
  }
}

export class Proofs {
  private written = 0;

  private constructor(
    /** With one engraver, the old side is a second run of it. */
    readonly old: Side,
    readonly next: Side,
    readonly isOneEngraver: boolean,
    readonly tolerance: number | undefined,
    readonly config: Config,
    private readonly setup: Setup,
  ) {}

  /** Does `work`, and leaves no thread or file behind. */
  static async use<T>(
    given: Config,
    sides: Sides,
    work: (proofs: Proofs) => Promise<T>,
  ): Promise<T> {
    const next = sides.new ? await resolveSide(sides.new, given) : chooseEngine(given.engine);
    const old = sides.old ? await resolveSide(sides.old, given) : next;
    const corpus = realpathSync(mkdtempSync(join(tmpdir(), 'burin-farm-proofs-')));
    const config = {
      ...given,
      ...settingsBetween(old, next, given),
      corpus,
      cache: false as const,
    };
    const setup = {
      ...setupOf(config),
      marksOnly: sides.tolerance !== undefined || isBesideLilyPond(old, next),
    };
    const onSide = <R>(choice: EngineChoice, use: (side: Side) => Promise<R>): Promise<R> =>
      Press.use({ config, setup, choice }, async (press) =>
        use(new Side(press, (await loadAdapter(choice.adapter)).batchKey !== undefined)),
      );
    try {
      return await onSide(old, (first) =>
        onSide(next, (second) => {
          const usual = first.name === second.name ? undefined : DEFAULT_TOLERANCE;
          return work(
            new Proofs(first, second, !sides.old, sides.tolerance ?? usual, config, setup),
          );
        }),
      );
    } finally {
      rmSync(corpus, { recursive: true, force: true, maxRetries: 5 });
    }
  }

  /** Both sides must read the same file, as its name is in their logs. */
  async withFile<T>(text: string, work: (entry: Case) => Promise<T>): Promise<T> {
    const id = `trial${this.written++}`;
    const file = join(this.config.corpus, `${id}.ly`);
    writeFileSync(file, text);
    return work({ id, file }).finally(() => rmSync(file, { force: true }));
  }

  /** Lowers the time limit to what parts of a score that took `ms` can need. */
  expectNoLongerThan(ms: number): void {
    const enough = Math.max(LEAST_TIMEOUT_SECONDS, Math.ceil((TIME_FACTOR * ms) / 1000));
    this.setup.timeoutSeconds = Math.min(this.setup.timeoutSeconds, enough);
  }
}

function isBesideLilyPond(...sides: EngineChoice[]): boolean {
  return (
    sides
      .map(({ adapter }) => adapter)
      .toSorted()
      .join() === 'burin,lilypond'
  );
}

/** Beside GNU LilyPond, Burin uses its font: in another, nearly every score would differ. */
function settingsBetween(old: EngineChoice, next: EngineChoice, given: Config): Partial<Config> {
  if (!isBesideLilyPond(old, next)) return {};
  return {
    resolution: LEAST_RESOLUTION,
    options: { 'music-font': 'emmentaler', ...given.options },
  };
}
