import type { Estimate, Ratio } from '../../../reports/src/index.ts';

/** Student's t for 95% on both sides, by degrees of freedom from 1. Beyond, the last is safe. */
const T_95 = [
  12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201, 2.179, 2.16, 2.145,
];

/**
 * The changes that `sequentialRatio` looks for, in units of the noise, each with its share of the
 * risk. The first gives the narrower interval in the end; the second needs fewer pairs to give any.
 */
const EFFECTS = [
  { size: 2, share: 0.8 },
  { size: 20, share: 0.2 },
];

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function standardDeviation(values: readonly number[]): number {
  if (values.length < 2) return 0;
  const centre = mean(values);
  return Math.sqrt(
    values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1),
  );
}

export function estimate(values: readonly number[]): Estimate {
  const centre = median(values);
  return { median: centre, spread: median(values.map((value) => Math.abs(value - centre))) };
}

/** The geometric mean of samples taken in pairs, which cancels a drift in the machine's speed. */
export function pairedRatio(above: readonly number[], below: readonly number[]): Ratio {
  const logs = above.map((value, index) => Math.log(value / below[index]));
  const value = Math.exp(mean(logs));
  if (logs.length < 2) return { value };
  const t = T_95[Math.min(logs.length - 1, T_95.length) - 1];
  const margin = Math.exp((t * standardDeviation(logs)) / Math.sqrt(logs.length));
  return { value, interval: [value / margin, value * margin] };
}

/** How many deviations a confidence sequence reaches to either side after `count` samples. */
function reachOf(count: number, effect: number, risk: number): number {
  const prior = effect ** -2;
  const weight = count + prior;
  const bound = ((risk ** 2 * prior) / weight) ** (1 / count);
  const share = ((1 - bound) * weight) / count;
  return share < 1 ? Math.sqrt(share / (1 - share)) : Infinity;
}

/**
 * The same mean, with an interval that may be looked at after every pair: the chance that it ever
 * misses the true ratio is `risk`. It holds the ratios against which the evidence, a t-test's
 * likelihood ratio averaged over sizes of effect, is under 1 / risk (a confidence sequence: Wang
 * and Ramdas, arXiv:2310.03722). A fixed t interval would in the end miss by chance alone.
 */
export function sequentialRatio(
  above: readonly number[],
  below: readonly number[],
  risk: number,
): Ratio {
  const logs = above.map((value, index) => Math.log(value / below[index]));
  const [count, value] = [logs.length, Math.exp(mean(logs))];
  const reach = Math.min(...EFFECTS.map(({ size, share }) => reachOf(count, size, share * risk)));
  if (reach === Infinity) return { value };
  const deviation = standardDeviation(logs) * Math.sqrt((count - 1) / count);
  const margin = Math.exp(deviation * reach);
  return { value, interval: [value / margin, value * margin] };
}

/** The k in time ∝ length^k, between the two longest scores, where start-up matters least. */
export function growthExponent(points: readonly [number, number][]): number | undefined {
  const [long, short] = points.filter(([, ms]) => ms > 0).toSorted((a, b) => b[0] - a[0]);
  return short && long[0] > short[0]
    ? Math.log(long[1] / short[1]) / Math.log(long[0] / short[0])
    : undefined;
}
