// Which case reaches which probe. It is kept in coverage.json, so that only what changed runs again.
import { deflateSync, inflateSync } from 'node:zlib';
import { z } from 'zod';
import { parseJson, readIfPresent, writeAtomically } from '../store/files.ts';
import type { Probe } from './probes.ts';

const COVERAGE_FORMAT = 1;

const names = z.record(z.string(), z.array(z.string()));

const storedSchema = z.object({
  format: z.literal(COVERAGE_FORMAT),
  /** The engraver, the farm and the settings that it holds for. */
  build: z.string(),
  /** By file: the first and last line of each probe, in the order of their numbers. */
  files: z.array(z.tuple([z.string(), z.array(z.tuple([z.number(), z.number()]))])),
  once: z.array(z.number()),
  loading: z.array(z.number()),
  known: names,
  cases: z.array(
    z.object({
      id: z.string(),
      reads: z.array(z.string()).optional(),
      stamp: z.string(),
      ms: z.number(),
      failure: z.string().optional(),
      names,
      /** A bit to each probe, deflated, in base 64. */
      hits: z.string(),
    }),
  ),
});

export type Reach = Omit<z.infer<typeof storedSchema>['cases'][number], 'hits'> & {
  hits: Uint8Array;
};

export interface CoverageMap {
  build: string;
  probes: Probe[];
  /** The probes in code that a process runs only once: only the first case to need it shows there. */
  once: Set<number>;
  /** The probes that are passed as the engraver loads, before any case. */
  loading: number[];
  /** The names of all that the engraver has, by kind. */
  known: Record<string, string[]>;
  cases: Reach[];
}

export function bitsOf(hits: readonly number[], probes: number): Uint8Array {
  const bits = new Uint8Array(Math.ceil(probes / 8));
  for (const probe of hits) bits[probe >> 3] |= 1 << (probe & 7);
  return bits;
}

export function reaches({ hits }: Pick<Reach, 'hits'>, probe: number): boolean {
  return (hits[probe >> 3] & (1 << (probe & 7))) !== 0;
}

/** What any of the cases reaches. */
export function together(cases: readonly Reach[], probes: number): Pick<Reach, 'hits'> {
  const all = bitsOf([], probes);
  for (const { hits } of cases) for (let at = 0; at < all.length; at++) all[at] |= hits[at];
  return { hits: all };
}

export function writeMap(
  path: string,
  { build, probes, once, loading, known, cases }: CoverageMap,
): void {
  const files: z.infer<typeof storedSchema>['files'] = [];
  for (const { file, line, lastLine } of probes) {
    if (files.at(-1)?.[0] !== file) files.push([file, []]);
    files[files.length - 1][1].push([line, lastLine]);
  }
  const stored = cases.map((each) => ({
    ...each,
    hits: deflateSync(each.hits).toString('base64'),
  }));
  const map = {
    format: COVERAGE_FORMAT,
    build,
    files,
    once: [...once],
    loading,
    known,
    cases: stored,
  };
  writeAtomically(path, JSON.stringify(map));
}

/** Absent if it is missing, damaged or of another build: it is then made again. */
export function readMap(path: string, build: string): CoverageMap | undefined {
  const { data } = storedSchema.safeParse(parseJson(readIfPresent(path) ?? ''));
  if (data?.build !== build) return undefined;
  return {
    build,
    probes: data.files.flatMap(([file, spans]) =>
      spans.map(([line, lastLine]) => ({ file, line, lastLine })),
    ),
    once: new Set(data.once),
    loading: data.loading,
    known: data.known,
    cases: data.cases.map((each) => ({
      ...each,
      hits: inflateSync(Buffer.from(each.hits, 'base64')),
    })),
  };
}
