// GNU LilyPond times no stages, but it says when it begins each.
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Batch } from '../adapters/adapter.ts';
import { type Child, startTethered } from '../adapters/child.ts';
import { optionFlag } from '../adapters/lilypond-call.ts';
import { lilypondEnvironment, requireLilyPond } from '../adapters/lilypond-installation.ts';
import { SETTINGS_FOLDER } from '../installation.ts';
import { type Driver, Trial } from './trial.ts';

/** Found on the search path, as an option cannot take every path. */
const SETTINGS = 'burin-farm-settings.ily';

const OPENINGS: [string, RegExp][] = [
  ['parsing', /^Parsing\.\.\./],
  ['interpreting', /^Interpreting music\.\.\./],
  ['spacing', /^Preprocessing graphical objects\.\.\./],
  ['line breaking', /^(Finding the ideal number of pages|Calculating line breaks)\.\.\./],
  ['page breaking', /^(Fitting music on|Calculating page).*\.\.\./],
  ['drawing', /^Drawing systems\.\.\./],
  ['output', /^(Layout output to|MIDI output to|Converting to) /],
];

/** Shares out a run's time among the stages, by when each one's line began to arrive. */
export class StageClock {
  private readonly stages: Record<string, number> = {};
  private stage = 'start-up';
  private since = 0;
  private line = '';

  /** A line gets its end only when the next begins, so it is read as far as it has come. */
  hear(text: string, now: number): void {
    const lines = (this.line + text).split('\n');
    for (const line of lines) {
      const opened = OPENINGS.find(([, pattern]) => pattern.test(line))?.[0];
      if (opened) this.turnTo(opened, now);
    }
    this.line = lines[lines.length - 1];
  }

  close(now: number): Record<string, number> {
    this.turnTo(this.stage, now);
    return this.stages;
  }

  private turnTo(stage: string, now: number): void {
    this.stages[this.stage] = (this.stages[this.stage] ?? 0) + now - this.since;
    [this.stage, this.since] = [stage, now];
  }
}

function start({ files, setup, engine, scratch }: Batch, flags: string[], own: string[]): Child {
  const program = requireLilyPond(engine.target);
  const settings = own.concat(setup.settings ?? []);
  const includes = settings.map((path) => `\\include ${JSON.stringify(path)}\n`);
  writeFileSync(join(scratch, SETTINGS), includes.join(''));
  const args = [
    ...flags,
    ...[dirname(files[0]), ...setup.includePaths, scratch].map((folder) => `--include=${folder}`),
    ...Object.entries({ resolution: setup.resolution, ...setup.options })
      .filter(([name]) => name !== 'music-font')
      .map(([name, value]) => optionFlag(name, value, engine)),
    ...(settings.length > 0 ? [`-dinclude-settings=${SETTINGS}`] : []),
    ...files,
  ];
  const env = { ...lilypondEnvironment(program), LILYPOND_LOGLEVEL: 'INFO', TMPDIR: scratch };
  return startTethered(program, args, { cwd: scratch, env });
}

export const lilypondDriver: Driver = {
  async sample(batch) {
    const { formats = [] } = batch.setup;
    // SVG comes from another back end than PDF and PNG, and so from a process of its own.
    const calls = [
      formats.filter((each) => each !== 'svg'),
      formats.filter((each) => each === 'svg'),
    ];
    const sample = { ms: 0, memoryMb: 0, counters: {}, stages: {} as Record<string, number> };
    for (const wanted of calls.filter(({ length }) => length > 0)) {
      const child = start(
        batch,
        wanted.map((format) => `--${format}`),
        [],
      );
      const [trial, clock] = [new Trial(child, batch), new StageClock()];
      child.stderr.on('data', (chunk) => clock.hear(String(chunk), trial.now()));
      await trial.finish();
      for (const [stage, ms] of Object.entries(clock.close(trial.now()))) {
        sample.stages[stage] = (sample.stages[stage] ?? 0) + ms;
        sample.ms += ms;
      }
      sample.memoryMb = Math.max(sample.memoryMb, trial.peakMb);
    }
    return sample;
  },
  async survey(batch) {
    const child = start(batch, ['-dno-print-pages'], [join(SETTINGS_FOLDER, 'survey.ily')]);
    const { stdout } = await new Trial(child, batch).finish();
    const told = (what: string): number[] =>
      [...stdout.matchAll(new RegExp(`^burin-farm ${what} (-?\\d+)$`, 'gm'))].map(([, figure]) =>
        Number(figure),
      );
    return {
      counters: { grobs: told('grobs').reduce((sum, count) => sum + count, 0) },
      lines: told('line').map((bar) => ({ bar })),
    };
  },
};
