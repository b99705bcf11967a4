// The result file of `burin-farm bench`.
import type { EngraverName } from './result.ts';

export const BENCH_FORMAT = 1;

/** In milliseconds. The spread is the median distance from the median. */
export interface Estimate {
  median: number;
  spread: number;
}

export interface Ratio {
  value: number;
  /** At 95% confidence; absent with only one sample. */
  interval?: [number, number];
}

export interface Measurement {
  /** Milliseconds for each whole process. */
  samples: number[];
  total: Estimate;
  stages: Record<string, Estimate>;
  memoryMb: number;
  counters: Record<string, number>;
  /** `tightnessSpread` is the standard deviation of the forces that stretch the lines. */
  quality?: { demerits: number; tightnessSpread: number; lines: number; pages: number };
}

export interface BenchPoint {
  /** A kind of seeded score, or the name of a file. */
  kind: string;
  bars?: number;
  own?: Measurement;
  other?: Measurement;
  /** The other side's time over our own. */
  speedUp?: Ratio;
  failure?: string;
}

export interface BenchResult {
  format: typeof BENCH_FORMAT;
  engraver: EngraverName;
  against?: EngraverName;
  machine: string;
  points: BenchPoint[];
  /** Time grows as length to the power `exponent`: 1 is linear. */
  growth: { kind: string; stage: string; exponent: number }[];
}
