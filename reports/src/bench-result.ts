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

/** A line of music. An engraver may not tell all of this. */
export interface SetLine {
  /** The bar in which it starts. */
  bar?: number;
  /** What stretches (positive) or compresses it. */
  force?: number;
}

export interface Measurement {
  /** Milliseconds for each whole process. */
  samples: number[];
  total: Estimate;
  stages: Record<string, Estimate>;
  memoryMb: number;
  counters: Record<string, number>;
  /** `tightnessSpread` is the standard deviation of the forces that stretch the lines. */
  quality?: {
    demerits: number;
    pageDemerits?: number;
    tightnessSpread: number;
    lines: number;
    pages: number;
  };
  lines?: SetLine[];
}

export interface StageVerdict {
  /** A stage, or `process` for the whole. */
  stage: string;
  /** The medians, in milliseconds. */
  old: number;
  new: number;
  /** Our time over the other side's. The interval is absent while the samples are too few. */
  ratio: Ratio;
  /** `unclear` is a stage whose noise hides whether it changed; `unlike` one that is not judged. */
  verdict: 'slower' | 'faster' | 'same' | 'unclear' | 'unlike';
}

export interface BenchPoint {
  /** A kind of seeded score, or the name of a file. */
  kind: string;
  bars?: number;
  own?: Measurement;
  other?: Measurement;
  /** The other side's time over our own. */
  speedUp?: Ratio;
  /** The process, and then the stages in the pipeline's order. */
  verdicts?: StageVerdict[];
  failure?: string;
}

export interface BenchResult {
  format: typeof BENCH_FORMAT;
  engraver: EngraverName;
  against?: EngraverName;
  machine: string;
  /** The share by which a time had to change to count. */
  threshold?: number;
  points: BenchPoint[];
  /** Time grows as length to the power `exponent`: 1 is linear. */
  growth: { kind: string; stage: string; exponent: number }[];
}
