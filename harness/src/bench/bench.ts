// Times whole processes, one at a time, and each stage within them.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import {
  BENCH_FORMAT,
  benchPage,
  type BenchPoint,
  type BenchResult,
  type Measurement,
} from '../../../reports/src/index.ts';
import type { Engine, Format, Setup } from '../adapters/adapter.ts';
import { startTethered } from '../adapters/child.ts';
import { chooseEngine, identifyEngine } from '../adapters/engines.ts';
import { type Config, setupOf } from '../config.ts';
import { describeError, FarmError } from '../errors.ts';
import { groupBy } from '../grouping.ts';
import { FARM_BUILD } from '../installation.ts';
import { resolveSide } from '../revisions/revisions.ts';
import { nameOf } from '../run.ts';
import { writeAtomically } from '../store/files.ts';
import type { Sample } from './sample.ts';
import { type ScoreKind, seededScore } from './scores.ts';
import { estimate, growthExponent, pairedRatio, standardDeviation } from './statistics.ts';

export interface BenchOptions {
  /** To time instead of the seeded scores. */
  files: string[];
  kinds: ScoreKind[];
  bars: number[];
  runs: number;
  /** Seconds after which a score gets no further sample. */
  budget: number;
  formats: Format[];
  against?: string;
  cpuProfile?: boolean;
  onPoint?: (name: string) => void;
}

interface Subject extends Pick<BenchPoint, 'kind' | 'bars'> {
  file: string;
}

function subjectsOf({ files, kinds, bars }: BenchOptions, out: string): Subject[] {
  const missing = files.find((file) => !existsSync(file));
  if (missing) throw new FarmError(`cannot find ${missing}`);
  if (files.length > 0)
    return files.map((file) => ({ kind: basename(file, '.ly'), file: resolve(file) }));
  return kinds.flatMap((kind) =>
    bars.map((length) => {
      const file = join(out, 'scores', `${kind}-${length}.ly`);
      writeAtomically(file, seededScore(kind, length));
      return { kind, bars: length, file };
    }),
  );
}

async function sample(
  engine: Engine,
  file: string,
  setup: Setup,
  nodeFlags: string[] = [],
): Promise<Sample> {
  const scratch = mkdtempSync(join(tmpdir(), 'burin-farm-'));
  const batch = JSON.stringify({
    files: [file],
    setup: { ...setup, root: dirname(file) },
    engine,
    scratch,
  });
  const flags = [...nodeFlags, `--max-old-space-size=${setup.memoryMb}`];
  const child = startTethered(
    process.execPath,
    [...flags, join(FARM_BUILD, 'bench-sample.js'), batch],
    {},
  );
  const clock = setTimeout(() => child.kill(), setup.timeoutSeconds * 1000);
  const { failed, stdout, stderr, signal } = await child;
  clearTimeout(clock);
  rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  if (!failed) return JSON.parse(stdout.slice(stdout.lastIndexOf('\n') + 1));
  const said = stderr.split('\n').find((line) => /error/i.test(line));
  throw new Error(
    `${engine.name}: ${said ?? `stopped by ${signal}, with a limit of ${setup.timeoutSeconds} s`}`,
  );
}

function measurementOf(samples: Sample[]): Measurement {
  const [{ stages = {}, counters, quality }] = samples;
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
      tightnessSpread: standardDeviation(quality.lineForces),
      lines: quality.lineForces.length,
      pages: quality.pages,
    },
  };
}

/** The sides take turns at going first. An interval needs two pairs, whatever the budget. */
async function measure(
  { kind, bars, file }: Subject,
  engines: Engine[],
  setup: Setup,
  { runs, budget }: BenchOptions,
): Promise<BenchPoint> {
  const samples = engines.map((): Sample[] => []);
  const deadline = performance.now() + budget * 1000;
  try {
    for (let run = 0; run < runs && (run < engines.length || performance.now() < deadline); run++) {
      const sides = [...engines.keys()];
      for (const side of run % 2 ? sides.toReversed() : sides)
        samples[side].push(await sample(engines[side], file, setup));
    }
  } catch (error) {
    return { kind, bars, failure: describeError(error) };
  }
  const [own, other] = samples.map(measurementOf);
  return { kind, bars, own, other, speedUp: other && pairedRatio(other.samples, own.samples) };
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
  const setup = { ...setupOf(config), formats: options.formats };
  const rival =
    options.against === undefined ? undefined : await resolveSide(options.against, config);
  const engines = await Promise.all(
    [chooseEngine(config.engine)]
      .concat(rival ?? [])
      .map((choice) => identifyEngine(choice, setup)),
  );
  const points: BenchPoint[] = [];
  for (const subject of subjectsOf(options, config.out)) {
    const name = basename(subject.file, '.ly');
    options.onPoint?.(name);
    const point = await measure(subject, engines, setup, options);
    points.push(point);
    // Profiling slows the engraver, so it gets a run of its own.
    const profiling = [
      '--cpu-prof',
      `--cpu-prof-dir=${config.out}`,
      `--cpu-prof-name=${name}.cpuprofile`,
    ];
    if (options.cpuProfile && !point.failure)
      await sample(engines[0], subject.file, setup, profiling);
  }
  const result: BenchResult = {
    format: BENCH_FORMAT,
    engraver: nameOf(engines[0]),
    against: rival && { ...nameOf(engines[1]), version: rival.revision ?? engines[1].version },
    machine: `${availableParallelism()} × ${cpus()[0]?.model ?? process.arch}, Node ${process.version}`,
    points,
    growth: growthOf(points),
  };
  writeAtomically(join(config.out, 'bench.json'), `${JSON.stringify(result, null, 1)}\n`);
  writeAtomically(join(config.out, 'index.html'), benchPage(result));
  return result;
}
