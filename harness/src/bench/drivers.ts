// Burin and GNU LilyPond are timed by the commands that users run; any other, by its adapter.
import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Batch, Engine, Engraving } from '../adapters/adapter.ts';
import { startTethered } from '../adapters/child.ts';
import { FARM_BUILD } from '../installation.ts';
import type { Usage } from './command.ts';
import { lilypondDriver } from './lilypond.ts';
import { type Driver, type Sample, Trial } from './trial.ts';

const OUTPUT = 'score';

type BurinProfile = Pick<Engraving, 'stages' | 'counters'> & {
  quality: NonNullable<Engraving['quality']> & { lineBars?: number[] };
};

function runNode(batch: Batch, args: string[]): Promise<{ stdout: string }> {
  return new Trial(startTethered(process.execPath, args, {}), batch).finish();
}

function burinArguments({ files, setup, engine, scratch }: Batch, dump: string): string[] {
  const { formats = [], includePaths, settings, resolution } = setup;
  const options = {
    resolution,
    ...setup.options,
    ...(settings && { 'include-settings': settings }),
  };
  return [
    join(engine.target, 'engine/dist/burin.cjs'),
    `--formats=${formats.join()}`,
    ...includePaths.map((folder) => `--include=${folder}`),
    ...Object.entries(options).map(([name, value]) =>
      typeof value === 'boolean' ? `-d${value ? '' : 'no-'}${name}` : `-d${name}=${value}`,
    ),
    `-d${dump}`,
    `--output=${join(scratch, OUTPUT)}`,
    ...files,
  ];
}

function written({ scratch }: Batch, ending: string): string {
  const name = readdirSync(scratch).find((each) => each.endsWith(ending));
  if (!name) throw new Error(`Burin wrote no ${ending} file`);
  return join(scratch, name);
}

const burinDriver: Driver = {
  async sample(batch) {
    const launcher = [join(FARM_BUILD, 'bench-command.cjs'), join(batch.scratch, 'own.usage')];
    await runNode(batch, [...launcher, ...burinArguments(batch, 'dump-profile')]);
    const usage: Usage = JSON.parse(readFileSync(written(batch, '.usage'), 'utf8'));
    const profile: BurinProfile = JSON.parse(readFileSync(written(batch, '.profile.json'), 'utf8'));
    const { stages = {}, quality } = profile;
    const outside = Object.values(stages).reduce((rest, ms) => rest - ms, usage.ms);
    return {
      ...profile,
      ...usage,
      stages: { 'start-up': Math.max(0, outside), ...stages },
      lines: quality.lineForces.map((force, line) => ({ bar: quality.lineBars?.[line], force })),
    };
  },
  async profile(batch, path) {
    await runNode(batch, burinArguments(batch, 'dump-cpu-profile'));
    copyFileSync(written(batch, '.cpuprofile'), path);
  },
};

async function sampleAdapter(batch: Batch, nodeFlags: string[] = []): Promise<Sample> {
  const flags = [...nodeFlags, `--max-old-space-size=${batch.setup.memoryMb}`];
  const { stdout } = await runNode(batch, [
    ...flags,
    join(FARM_BUILD, 'bench-sample.js'),
    JSON.stringify(batch),
  ]);
  return JSON.parse(stdout.slice(stdout.lastIndexOf('\n') + 1));
}

const adapterDriver: Driver = {
  sample: sampleAdapter,
  async profile(batch, path) {
    await sampleAdapter(batch, [
      '--cpu-prof',
      `--cpu-prof-dir=${dirname(path)}`,
      `--cpu-prof-name=${basename(path)}`,
    ]);
  },
};

export function driverOf({ adapter }: Engine): Driver {
  if (adapter === 'burin') return burinDriver;
  return adapter === 'lilypond' ? lilypondDriver : adapterDriver;
}
