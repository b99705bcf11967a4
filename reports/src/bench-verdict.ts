// What a benchmark against another side comes to, in words.
import type { BenchPoint, BenchResult, Ratio, StageVerdict } from './bench-result.ts';
import { describeDemerits } from './wording.ts';

export const PROCESS = 'process';

const PIPELINE = [
  PROCESS,
  'start-up',
  'parsing',
  'markup',
  'interpreting',
  'spacing',
  'line breaking',
  'height estimating',
  'page breaking',
  'system making',
  'shaping',
  'page spacing',
  'drawing',
  'output',
];

/** The share by which a counter must change to be named in the closing line. */
const NOTABLE_WORK = 0.1;
/** The ends of an interval that spans more than this factor say nothing. */
const WIDEST_TOLD = 100;
/** Samples that leave a whole time open by more than this factor, either way, are too few. */
const WIDEST_VERDICT = 2;
const MOST_NAMED = 3;

/** The stages of an engraver of one's own follow, in its own order. */
export function inPipelineOrder(stages: Iterable<string>): string[] {
  const all = new Set(stages);
  return [...new Set([...PIPELINE.filter((stage) => all.has(stage)), ...all])];
}

export function pointName({ kind, bars }: BenchPoint): string {
  return bars === undefined ? kind : `${kind} ${bars}`;
}

export function describeRatio({ value, interval }: Ratio): string {
  const text = (ratio: number): string => (ratio < 0.1 ? ratio.toPrecision(2) : ratio.toFixed(2));
  if (interval && interval[1] / interval[0] > WIDEST_TOLD) return `${text(value)} (wide)`;
  return text(value) + (interval ? ` (${interval.map(text).join(' to ')})` : '');
}

export function isSlower({ points }: BenchResult): boolean {
  return points.some(({ verdicts }) => verdicts?.some(({ verdict }) => verdict === 'slower'));
}

/** Whether the samples are enough to say anything of a score, even if some stage is `unclear`. */
export function areEnough(verdicts: readonly StageVerdict[]): boolean {
  const [{ ratio, verdict }] = verdicts;
  const isNarrow = (ratio.interval?.[1] ?? Infinity) <= WIDEST_VERDICT * ratio.value;
  return isNarrow || verdict !== 'unclear';
}

/** The names of the scores of which the samples are too few. */
export function unjudged({ points }: BenchResult): string[] {
  return points.filter(({ verdicts }) => verdicts?.length && !areEnough(verdicts)).map(pointName);
}

/** Only builds of one engraver count their work and their demerits alike. */
export function areKin({ engraver, against }: BenchResult): boolean {
  return engraver.name === against?.name;
}

interface Finding {
  subject: string;
  words: string;
  ratio: number;
}

/** Each subject once, where it changed most. */
function clause(lead: string, findings: readonly Finding[]): string[] {
  const size = ({ ratio }: Finding): number => Math.abs(Math.log(ratio));
  const sorted = findings.toSorted((a, b) => size(b) - size(a));
  const worst = sorted.filter(
    (each, at) => sorted.findIndex(({ subject }) => subject === each.subject) === at,
  );
  const rest = worst.length > MOST_NAMED ? [`and ${worst.length - MOST_NAMED} more`] : [];
  const named = worst.slice(0, MOST_NAMED).map(({ words }) => words);
  return worst.length > 0 ? [`${lead}: ${[...named, ...rest].join(', ')}.`] : [];
}

function timeFindings({ points }: BenchResult, wanted: StageVerdict['verdict']): Finding[] {
  return points.flatMap((point) =>
    (point.verdicts ?? [])
      .filter(({ verdict }) => verdict === wanted)
      .map(({ stage, ratio: { value } }) => ({
        subject: stage,
        words: `${stage} ×${describeRatio({ value })} on ${pointName(point)}`,
        ratio: value,
      })),
  );
}

function breakFindings({ points }: BenchResult, wanted: 'better' | 'worse'): Finding[] {
  return points.flatMap((point) => {
    const [theirs, ours] = [point.other?.quality, point.own?.quality];
    if (!theirs || !ours) return [];
    // Lines are made worse for the sake of the pages, so both count, where both sides tell them.
    const hasPages = theirs.pageDemerits !== undefined && ours.pageDemerits !== undefined;
    const [old, next] = [theirs, ours].map(
      ({ demerits, pageDemerits = 0 }) => demerits + (hasPages ? pageDemerits : 0),
    );
    const { verdict, figures } = describeDemerits(old, next);
    const subject = pointName(point);
    return verdict === wanted
      ? [{ subject, words: `${figures} on ${subject}`, ratio: Math.abs(next / old) }]
      : [];
  });
}

function workFindings({ points }: BenchResult): Finding[] {
  return points.flatMap((point) =>
    Object.entries(point.own?.counters ?? {}).flatMap(([subject, count]) => {
      const ratio = count / (point.other?.counters[subject] ?? count);
      const words = `${subject} ×${describeRatio({ value: ratio })} on ${pointName(point)}`;
      return ratio > 0 && Number.isFinite(ratio) ? [{ subject, words, ratio }] : [];
    }),
  );
}

/** The most by which a score's whole time may have grown; infinite without enough samples. */
function greatestRatio({ points }: BenchResult): number {
  const wholes = points.flatMap(({ verdicts }) => verdicts?.[0] ?? []);
  return Math.max(1, ...wholes.map(({ ratio }) => ratio.interval?.[1] ?? Infinity));
}

/** Absent unless there were two sides. */
export function closingLine(result: BenchResult): string | undefined {
  if (!result.against) return undefined;
  const kin = areKin(result) ? result : { ...result, points: [] };
  const work = workFindings(kin);
  const failed = result.points.filter(({ failure }) => failure).map(pointName);
  const clauses = [
    ...(failed.length > 0 ? [`Failed: ${failed.join(', ')}.`] : []),
    ...clause('Slower', timeFindings(result, 'slower')),
    ...clause('Worse breaks', breakFindings(kin, 'worse')),
    ...clause(
      'More work',
      work.filter(({ ratio }) => ratio > 1 + NOTABLE_WORK),
    ),
    ...clause('Faster', timeFindings(result, 'faster')),
    ...clause('Better breaks', breakFindings(kin, 'better')),
    ...clause(
      'Less work',
      work.filter(({ ratio }) => ratio < 1 - NOTABLE_WORK),
    ),
  ];
  const open = unjudged(result);
  if (open.length > 0) clauses.push(`No verdict on ${open.join(', ')}: the samples are too few.`);
  // "No change" is worth as much as the noise allows, so it says how much that is.
  const percent = Math.ceil(100 * (greatestRatio(result) - 1));
  return (
    clauses.join(' ') ||
    `No change: no stage differs beyond its noise, and no score takes over ${percent}% longer.`
  );
}
