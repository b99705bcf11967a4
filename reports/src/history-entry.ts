// One file of the history: the summary of a run or of a benchmark.
import { z } from 'zod';

export const HISTORY_FORMAT = 1;

const numbers = z.record(z.string(), z.number());

const common = {
  format: z.literal(HISTORY_FORMAT),
  at: z.iso.datetime(),
  commit: z
    .string()
    .regex(/^[0-9a-f]+$/)
    .optional(),
  /** It orders the commits, in whatever order they were run. */
  committedAt: z.iso.datetime().optional(),
  branch: z.string().optional(),
  engraver: z.object({ name: z.string(), version: z.string(), build: z.string() }),
};

const run = z.object({
  ...common,
  kind: z.literal('run'),
  corpus: z.string(),
  filtered: z.boolean().optional(),
  ms: z.number(),
  /** The number of cases with each status. */
  statuses: numbers,
  flaky: z.array(z.string()),
  /** Each work counter, summed over the cases. */
  counters: numbers,
});

const score = z.object({
  name: z.string(),
  /** Median milliseconds, with `process` for the whole. */
  stages: numbers,
  counters: numbers,
  quality: numbers,
});

const bench = z.object({
  ...common,
  kind: z.literal('bench'),
  machine: z.string(),
  scores: z.array(score),
});

export const historyEntrySchema = z.discriminatedUnion('kind', [run, bench]);

export type HistoryEntry = z.infer<typeof historyEntrySchema>;
export type RunEntry = z.infer<typeof run>;
export type BenchEntry = z.infer<typeof bench>;
