// Times whole processes, one at a time, and each stage within them.
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { basename, join, resolve } from 'node:path';
import {
  areEnough,
  BENCH_FORMAT,
  benchMarkdown,
  benchPage,
  type BenchPoint,
  type BenchResult,
  type Measurement,
} from '../../../reports/src/index.ts';
import type { Engine, Format, Setup } from '../adapters/adapter.ts';
import { chooseEngine, identifyEngine } from '../adapters/engines.ts';
import { type Config, setupOf } from '../config.ts';
import { describeError, FarmError } from '../errors.ts';
import { groupBy } from '../grouping.ts';
import { resolveSide } from '../revisions/revisions.ts';
import { nameOf } from '../run.ts';
import { writeAtomically } from '../store/files.ts';
import { Reports } from '../store/reports.ts';
import { driverOf } from './drivers.ts';
import { isShape, type ScoreKind, seededScore } from './scores.ts';
import { estimate, growthExponent, pairedRatio, standardDeviation } from './statistics.ts';
import { inScratch, type Sample } from './trial.ts';
import { type Judgement, judgeStages, type Rules } from './verdicts.ts';

const LENGTHS = [10, 100, 1000, 10_000];
/** Long enough to be more than start-up, and short enough for many samples. */
const MIDDLE_LENGTHS = [100, 1000];
const RUNS_ALONE = 5;
const BUDGET_SECONDS = 60;
/** So far past the usual budget a score goes for a verdict. Even a wild machine gives one by then. */
const MOST_PAIRS_FOR_VERDICT = 30;
/** In per cent. */
const THRESHOLD = 5;

export interface BenchOptions {
  /** To time instead of the seeded scores. */
  files: string[];
  kinds: ScoreKind[];
  bars?: number[];
  /** The most samples of a score. Against another side there is by default no such limit. */
  runs?: number;
  /** Seconds after which a score gets no further sample. The default is outstayed for a verdict. */
  budget?: number;
  formats: Format[];
  against?: string;
  /** In per cent: how far a time must change to count. */
  failIfSlower?: number;
  cpuProfile?: boolean;
  onPoint?: (name: string) => void;
}

interface Subject extends Pick<BenchPoint, 'kind' | 'bars'> {
  file: string;
}

function usualLengths(kind: ScoreKind, isCompared: boolean): number[] {
  return isCompared || isShape(kind) ? MIDDLE_LENGTHS : LENGTHS;
}

function subjectsOf({ files, kinds, bars, against }: BenchOptions, out: string): Subject[] {
  const missing = files.find((file) => !existsSync(file));
  if (missing) throw new FarmError(`cannot find ${missing}`);
  const names = files.map((file) => basename(file, '.ly'));
  if (files.length > 0) {
    const areDistinct = new Set(names).size === names.length;
    return files.map((file, at) => ({ kind: areDistinct ? names[at] : file, file: resolve(file) }));
  }
  return kinds.flatMap((kind) =>
    (bars ?? usualLengths(kind, against !== undefined)).map((length) => {
      const file = join(out, 'scores', `${kind}-${length}.ly`);
      writeAtomically(file, seededScore(kind, length));
      return { kind, bars: length, file };
    }),
  );
}

/** A first run fills the caches of the system and of the engraver, which users find full. */
async function warmUp(engine: Engine, setup: Setup, out: string): Promise<void> {
  const file = join(out, 'scores', 'warm-up.ly');
  writeAtomically(file, seededScore('line', 1));
  // Whatever fails here fails again for each score, and is reported there.
  await inScratch(engine, file, setup, driverOf(engine).sample).catch(() => undefined);
}

function measurementOf(samples: Sample[], surveyed: Partial<Sample> | undefined): Measurement {
  const { stages = {}, counters, quality, lines } = { ...samples[0], ...surveyed };
  const byStage = Object.keys(stages).map((stage) => [
    stage,
    estimate(samples.map((each) => each.stages?.[stage] ?? 0)),
  ]);
  return {
    samples: samples.map(({ ms }) => ms),
    total: estimate(samples.map(({ ms }) => ms)),
    stages: Object.fromEntries(byStage),
    memoryMb: Math.max(...samples.map(({ memoryMb }) => memoryMb)),
    counters,
    quality: quality && {
      demerits: quality.demerits,
      pageDemerits: quality.pageDemerits,
      tightnessSpread: standardDeviation(quality.lineForces),
      lines: quality.lineForces.length,
      pages: quality.pages,
    },
    lines,
  };
}

/** The sides take turns at going first, until the verdict is in. There are at least two pairs. */
async function measure(
  { kind, bars, file }: Subject,
  engines: Engine[],
  setup: Setup,
  options: BenchOptions & Rules,
): Promise<BenchPoint> {
  const { runs = engines.length > 1 ? Infinity : RUNS_ALONE, budget } = options;
  const samples = engines.map((): Sample[] => []);
  const deadline = performance.now() + (budget ?? BUDGET_SECONDS) * 1000;
  const mustJudge = budget === undefined;
  let judgement: Judgement | undefined;
  const isOwed = (run: number): boolean =>
    run < engines.length ||
    (mustJudge && run < MOST_PAIRS_FOR_VERDICT && !!judgement && !areEnough(judgement.verdicts));
  for (let run = 0; run < runs && (isOwed(run) || performance.now() < deadline); run++) {
    const sides = [...engines.entries()];
    for (const [side, engine] of run % 2 ? sides.toReversed() : sides)
      samples[side].push(await inScratch(engine, file, setup, driverOf(engine).sample));
    judgement = samples[1] && judgeStages(samples[0], samples[1], options);
    if (judgement?.isDecided) break;
  }
  const measurements: Measurement[] = [];
  for (const [side, engine] of engines.entries()) {
    const { survey } = driverOf(engine);
    measurements.push(
      measurementOf(samples[side], survey && (await inScratch(engine, file, setup, survey))),
    );
  }
  const [own, other] = measurements;
  const speedUp = other && pairedRatio(other.samples, own.samples);
  return { kind, bars, own, other, speedUp, verdicts: judgement?.verdicts };
}

function growthOf(points: BenchPoint[]): BenchResult['growth'] {
  return [...groupBy(points, ({ kind }) => kind)].flatMap(([kind, series]) => {
    const times = series.flatMap(({ bars, own }) =>
      bars && own
        ? Object.entries({ total: own.total, ...own.stages }).map(([stage, { median }]) => ({
            stage,
            bars,
            median,
          }))
        : [],
    );
    return [...groupBy(times, ({ stage }) => stage)].flatMap(([stage, ofStage]) => {
      const exponent = growthExponent(ofStage.map(({ bars, median }) => [bars, median]));
      return exponent === undefined ? [] : [{ kind, stage, exponent }];
    });
  });
}

export async function bench(config: Config, options: BenchOptions): Promise<BenchResult> {
  new Reports('bench', config.out).claim();
  const setup = { ...setupOf(config), formats: options.formats };
  const rival =
    options.against === undefined ? undefined : await resolveSide(options.against, config);
  const engines = await Promise.all(
    [chooseEngine(config.engine)]
      .concat(rival ?? [])
      .map((choice) => identifyEngine(choice, setup)),
  );
  const { profile } = driverOf(engines[0]);
  if (options.cpuProfile && !profile)
    throw new FarmError(`${engines[0].name} gives no CPU profile`);
  const subjects = subjectsOf(options, config.out);
  const rules = { threshold: (options.failIfSlower ?? THRESHOLD) / 100, scores: subjects.length };
  for (const engine of engines) await warmUp(engine, setup, config.out);
  const points: BenchPoint[] = [];
  for (const subject of subjects) {
    const { kind, bars, file } = subject;
    const name = basename(file, '.ly');
    options.onPoint?.(name);
    const point = await measure(subject, engines, setup, { ...options, ...rules }).catch(
      (error): BenchPoint => ({ kind, bars, failure: describeError(error) }),
    );
    points.push(point);
    // Profiling slows the engraver, so it gets a run of its own.
    if (options.cpuProfile && profile && !point.failure)
      await inScratch(engines[0], file, setup, (batch) =>
        profile(batch, join(config.out, `${name}.cpuprofile`)),
      );
  }
  const result: BenchResult = {
    format: BENCH_FORMAT,
    engraver: nameOf(engines[0]),
    against: rival && { ...nameOf(engines[1]), version: rival.revision ?? engines[1].version },
    machine: `${availableParallelism()} × ${cpus()[0]?.model ?? process.arch}, Node ${process.version}`,
    threshold: rival && rules.threshold,
    points,
    growth: growthOf(points),
  };
  writeAtomically(join(config.out, 'bench.json'), `${JSON.stringify(result, null, 1)}\n`);
  writeAtomically(join(config.out, 'index.html'), benchPage(result));
  writeAtomically(join(config.out, 'summary.md'), benchMarkdown(result));
  return result;
}
