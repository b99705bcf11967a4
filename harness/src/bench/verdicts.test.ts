import { expect, test } from 'vitest';
import { Dice } from '../hunt/dice.ts';
import { StageClock } from './lilypond.ts';
import { judgeStages } from './verdicts.ts';

const STAGES = { output: 60, parsing: 30, spacing: 100, 'line breaking': 40, drawing: 200 };

/** Samples as a busy machine gives them: each stage jitters, and now and then one stalls. */
function benchmark(seed, factors = {}, threshold = 0.05, budget = 40) {
  const dice = new Dice(seed);
  const sample = (scale) => {
    const times = Object.entries(STAGES).map(([stage, ms]) => {
      const noise = (dice.between(850, 1150) / 1000) * (dice.chance(0.03) ? 1.8 : 1);
      return [stage, ms * (scale[stage] ?? 1) * noise];
    });
    const ms = times.reduce((sum, [, time]) => sum + time, 0);
    return { ms, stages: Object.fromEntries(times), counters: {}, memoryMb: 0 };
  };
  const [own, other] = [[], []];
  for (;;) {
    own.push(sample(factors));
    other.push(sample({}));
    const { verdicts, isDecided } = judgeStages(own, other, { threshold, scores: 1 });
    const named = (wanted) =>
      verdicts.filter((each) => each.verdict === wanted).map((each) => each.stage);
    if (isDecided || own.length === budget) return { named, verdicts, pairs: own.length };
  }
}

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

test('equal sides raise an alarm in at most one benchmark of a hundred, though it looks after every pair', () => {
  const runs = seeds(300).map((seed) => benchmark(seed, {}, 0, 20));
  const alarms = runs.filter(({ named }) => named('slower').length + named('faster').length > 0);
  expect(alarms.length).toBeLessThanOrEqual(3);
});

test('a stage that takes twice as long is named, alone, well within the budget', () => {
  for (const seed of seeds(20)) {
    const { named, pairs } = benchmark(seed, { 'line breaking': 2 });
    expect(named('slower').filter((stage) => stage !== 'process')).toEqual(['line breaking']);
    expect(pairs).toBeLessThan(30);
  }
  expect(benchmark(1, { drawing: 0.5 }).named('faster')).toContain('drawing');
});

test('a slow-down under the threshold does not count, and stages come in the order of the pipeline', () => {
  const { named, verdicts } = benchmark(1, { spacing: 1.4 }, 0.8);
  expect(named('slower')).toEqual([]);
  expect(verdicts.map(({ stage }) => stage).join()).toBe(
    'process,parsing,spacing,line breaking,drawing,output',
  );
});

test('where the sides have other stages, the finer are folded and only the process is judged', () => {
  const side = (stages) => seeds(20).map(() => ({ ms: 100, stages, counters: {}, memoryMb: 0 }));
  const { verdicts } = judgeStages(side({ shaping: 50, drawing: 30 }), side({ drawing: 20 }), {
    threshold: 0.05,
    scores: 1,
  });
  expect(verdicts).toMatchObject([{ verdict: 'same' }, { new: 80, old: 20, verdict: 'unlike' }]);
});

test("LilyPond's stages begin when their lines do, however the text is cut", () => {
  const clock = new StageClock();
  clock.hear("Processing `a.ly'\nPars", 90);
  clock.hear('ing...', 100);
  clock.hear('\nInterpreting music...', 130);
  clock.hear('[8][16]', 150);
  clock.hear('\nPreprocessing graphical objects...', 200);
  clock.hear('\nInterpreting music...', 205);
  expect(clock.close(206)).toEqual({ 'start-up': 100, parsing: 30, interpreting: 71, spacing: 5 });
});

test('a gross slow-down is named from six pairs, even in a benchmark of many scores', () => {
  for (const seed of seeds(20)) {
    const dice = new Dice(seed);
    const side = (factor) =>
      seeds(6).map(() => {
        const breaking = (factor * 100 * dice.between(950, 1050)) / 1000;
        const stages = { ...STAGES, 'line breaking': breaking };
        return { ms: 390 + breaking, stages, counters: {}, memoryMb: 0 };
      });
    const { verdicts } = judgeStages(side(4), side(1), { threshold: 0.05, scores: 24 });
    expect(verdicts.find(({ stage }) => stage === 'line breaking').verdict).toBe('slower');
  }
});
