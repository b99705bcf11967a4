// Judges each stage of a score from the pairs of samples taken so far.
import { inPipelineOrder, PROCESS, type StageVerdict } from '../../../reports/src/index.ts';
import { estimate, sequentialRatio } from './statistics.ts';
import type { Sample } from './trial.ts';

/** The chance that a benchmark of two equal sides finds any difference, in any stage of any score. */
const FALSE_ALARMS = 0.01;
/** No change of a stage counts that is under this share of the process, or these milliseconds. */
const LEAST_SHARE = 0.005;
const LEAST_MS = 1;
/** In milliseconds: stands for a time of zero, which has no ratio. */
const INSTANT = 0.01;

/** Where an engraver with fewer stages counts the time of those that it lacks. */
const PART_OF: Readonly<Record<string, string>> = {
  markup: 'parsing',
  'height estimating': 'page breaking',
  'system making': 'drawing',
  shaping: 'drawing',
  'page spacing': 'drawing',
};

export interface Rules {
  /** The share by which a time must change to count. */
  threshold: number;
  /** How many scores share the chance of a false alarm. */
  scores: number;
}

export interface Judgement {
  verdicts: StageVerdict[];
  /** More samples would not change what the score says of the whole benchmark. */
  isDecided: boolean;
}

function timeIn({ ms, stages = {} }: Sample, stage: string, shared: readonly string[]): number {
  if (stage === PROCESS) return ms;
  const parts = Object.keys(stages).filter(
    (each) => (shared.includes(each) ? each : PART_OF[each]) === stage,
  );
  return Math.max(
    INSTANT,
    parts.reduce((sum, each) => sum + stages[each], 0),
  );
}

export function judgeStages(
  own: Sample[],
  other: Sample[],
  { threshold, scores }: Rules,
): Judgement {
  const [ours, theirs] = [own, other].map(([{ stages = {} }]) => Object.keys(stages));
  const shared = ours.filter((stage) => theirs.includes(stage));
  // Sides that divide their time differently may give one name to unlike work.
  const areAlike = shared.length === ours.length && shared.length === theirs.length;
  const stages = inPipelineOrder([PROCESS, ...shared]);
  const risk = FALSE_ALARMS / (scores * (areAlike ? stages.length : 1));
  const floor = Math.max(LEAST_MS, LEAST_SHARE * estimate(other.map(({ ms }) => ms)).median);
  const judged = stages.map((stage) => {
    const [next, old] = [own, other].map((side) =>
      side.map((sample) => timeIn(sample, stage, shared)),
    );
    const ratio = sequentialRatio(next, old, risk);
    const medians = { old: estimate(old).median, new: estimate(next).median };
    const margin = 1 + Math.max(threshold, floor / Math.min(medians.old, medians.new));
    const [low, high] = ratio.interval ?? [0, Infinity];
    let verdict: StageVerdict['verdict'] = 'unclear';
    if (!areAlike && stage !== PROCESS) verdict = 'unlike';
    else if (low > 1 && ratio.value > margin) verdict = 'slower';
    else if (high < 1 && ratio.value < 1 / margin) verdict = 'faster';
    else if (high <= margin && low >= 1 / margin) verdict = 'same';
    const isSure = {
      slower: low > margin,
      faster: high < 1 / margin,
      same: true,
      unlike: true,
      unclear: false,
    }[verdict];
    return { isSure, entry: { stage, ...medians, ratio, verdict } };
  });
  const isBlamed = judged.some(
    ({ isSure, entry }) => isSure && entry.verdict === 'slower' && entry.stage !== PROCESS,
  );
  return {
    // A stage that one side could not tell from its neighbour has no ratio worth showing.
    verdicts: judged
      .map(({ entry }) => entry)
      .filter((entry) => entry.verdict !== 'unlike' || Math.min(entry.old, entry.new) > INSTANT),
    isDecided: isBlamed || judged.every(({ isSure }) => isSure),
  };
}
