// The run's result file. Every report is made from this alone, and from the pictures that it names.
import { z } from 'zod';

/** Format 2 only adds to format 1, which is still read. */
export const RESULT_FORMAT = 2;

/** Worst first. */
export const STATUSES = ['failed', 'changed', 'new', 'orphaned', 'passed'] as const;

/**
 * What a musician would notice, most first: a file that does not show its page; a lost or wrong
 * symbol, colour, word or sound; other breaks; a distance; and what is not on the page at all.
 */
export const RANKS = ['broken', 'symbols', 'breaks', 'distance', 'unseen'] as const;

/** What a group's cases have in common. */
export const GROUP_KINDS = ['failed', 'flaky', 'damaged', 'changed', 'new', 'orphaned'] as const;

/** A file of the run, relative to its folder. It cannot point out of that folder. */
const runFile = z
  .string()
  .refine((path) => path.split(/[/\\]/).every((part) => part !== '' && part !== '..'), {
    error: 'must be a relative path that does not go up',
  });

/** The inked part of a page, placed in pixels from the page's top left. */
const picture = z.object({
  file: runFile,
  left: z.number(),
  top: z.number(),
  width: z.number(),
  height: z.number(),
});

const page = z.object({
  old: picture.optional(),
  new: picture.optional(),
  diff: picture.optional(),
  differingPixels: z.number().optional(),
  /** The new page as SVG, which covers the whole paper. A case can put script in it. */
  svg: picture.optional(),
});

/** An output file whose content changed, as drawn by a renderer that is not the engraver's. */
const fileResult = z.object({
  name: z.string(),
  /** `PDF`, `SVG`, `PostScript`... */
  kind: z.string(),
  /** `pdftoppm`, `resvg` or `Ghostscript`; absent where the file was not drawn. */
  renderer: z.string().optional(),
  /** What the renderer showed, or why there is no picture. */
  note: z.string(),
  /** Whether every page looks like the engraver's own new picture; absent where that is unknown. */
  agrees: z.boolean().optional(),
  /** `page` is the index in the case's `pages` of the page that it shows. */
  drawn: z.array(z.object({ picture, page: z.number().optional() })),
});

/** Left, top, right and bottom in pixels, on a page counted from 0. */
const outline = z.object({
  page: z.number(),
  box: z.tuple([z.number(), z.number(), z.number(), z.number()]),
});

const change = z.object({
  /** A grob's name, or another part of the output: `Line breaks`, `Log`, `Work`... */
  subject: z.string(),
  /** How it changed, in words that cases can share: `longer`, `moved up`, `removed`... */
  verb: z.string(),
  /** In staff spaces. */
  amount: z.number().optional(),
  detail: z.string().optional(),
  rank: z.enum(RANKS).optional(),
  bar: z.number().optional(),
  line: z.number().optional(),
  /** The included file that `line` is in; absent for the case itself. */
  file: z.string().optional(),
  /** For a removed mark: `line` counts in the source as it was, and read `text` if that is known. */
  oldSource: z.object({ text: z.string().optional() }).optional(),
  old: outline.optional(),
  new: outline.optional(),
  /** The marks that only shifted because of this change, counted by grob. */
  followers: z.record(z.string(), z.number()).optional(),
});

/** All of a case's changes with one subject and verb. */
const trait = z.object({
  phrase: z.string(),
  count: z.number(),
  /** The least and greatest amount. */
  range: z.tuple([z.number(), z.number()]).optional(),
  rank: z.enum(RANKS).optional(),
  /** What tells changes with this phrase apart, such as `red → blue`. */
  variants: z.array(z.string()).optional(),
});

const diagnostic = z.object({
  /** A `notice` is what only Burin says: input that it does not engrave, and advice. */
  severity: z.enum(['error', 'warning', 'notice']),
  message: z.string(),
  file: z.string().optional(),
  line: z.number().optional(),
});

export { diagnostic as diagnosticSchema };

const explanation = z.object({
  traits: z.array(trait),
  changes: z.array(change),
  /** How many more changes there are than `changes` lists. */
  unlisted: z.number(),
  /** The share of marks that differ, from 0 to 1. */
  distance: z.number(),
  logDiff: z.string().optional(),
  midiDiff: z.string().optional(),
});

const sourceLines = z.array(z.tuple([z.number(), z.string()]));

const caseResult = z.object({
  id: runFile,
  status: z.enum(STATUSES),
  /** The case's own sentence on what must be seen. */
  sentence: z.string().optional(),
  /** Why the case did not pass, in one line. */
  summary: z.string().optional(),
  /** Two runs of the case gave different output. */
  flaky: z.boolean().optional(),
  cached: z.boolean().optional(),
  ms: z.number().optional(),
  memoryMb: z.number().optional(),
  /** The hash of the snapshot that approving would take. */
  digest: z.string().optional(),
  /** The hash of each text that gave that snapshot, by its path from the corpus; null if absent. */
  sources: z.record(z.string(), z.string().nullable()).optional(),
  /** A merge left its baseline in conflict. It is shown against `ours`; here, against `theirs`. */
  conflict: z
    .object({
      ours: z.string(),
      theirs: z.string(),
      pages: z.array(page),
      explanation: explanation.optional(),
    })
    .optional(),
  /** The index in `groups` of the cases that fared in the same way. */
  group: z.number().optional(),
  /** That of its most noticeable change. */
  rank: z.enum(RANKS).optional(),
  /** Its greatest change, in staff spaces. Absent unless distances are all that changed. */
  amount: z.number().optional(),
  /** Its baseline is of format 1, which holds no colour and no output files. */
  partialBaseline: z.boolean().optional(),
  pages: z.array(page),
  files: z.array(fileResult).optional(),
  diagnostics: z.array(diagnostic).optional(),
  explanation: explanation.optional(),
  counters: z
    .array(z.object({ name: z.string(), old: z.number().optional(), new: z.number() }))
    .optional(),
  /** Of a case that passed: the counters that are far below its baseline's, or not in it. */
  slack: z.array(z.string()).optional(),
  log: z.string().optional(),
  /** The case's text, or for a long case the lines near its changes, by line number. */
  source: sourceLines.optional(),
  /** The same of each included file that a change or a message points into. */
  includes: z.array(z.object({ file: z.string(), source: sourceLines })).optional(),
});

/** Where a run was made, and from what. */
const origin = z.object({
  /** The way from the run's folder to the one where it was started. */
  start: z.string(),
  /** Relative to that. */
  baselines: z.string(),
  commit: z.string().optional(),
  branch: z.string().optional(),
  /** A filter left some cases out. */
  filtered: z.boolean().optional(),
});

const engraver = z.object({ name: z.string(), version: z.string(), build: z.string() });

const group = z.object({
  title: z.string(),
  size: z.number(),
  /** Absent in format 1, where only changed cases have groups. */
  kind: z.enum(GROUP_KINDS).optional(),
  /** As for a case, over all of its cases. */
  rank: z.enum(RANKS).optional(),
  amount: z.number().optional(),
});

export const runResultSchema = z.object({
  format: z.literal([1, RESULT_FORMAT]),
  /** The corpus, relative to the folder where the run was started. */
  corpus: z.string(),
  engraver,
  /** The old side of a comparison; absent where the old side is the baselines. */
  against: engraver.optional(),
  shard: z.object({ index: z.number(), count: z.number() }).optional(),
  origin: origin.optional(),
  /** What a reader should know of the whole run, a sentence each. */
  notes: z.array(z.string()).optional(),
  /** Each work counter, summed over the cases. */
  work: z.record(z.string(), z.number()).optional(),
  startedAt: z.string(),
  ms: z.number(),
  /** Worst first. */
  groups: z.array(group),
  /** Worst first. */
  cases: z.array(caseResult),
});

export type RunResult = z.infer<typeof runResultSchema>;
export type CaseResult = z.infer<typeof caseResult>;
export type Status = CaseResult['status'];
export type Group = RunResult['groups'][number];
export type EngraverName = z.infer<typeof engraver>;
export type Origin = z.infer<typeof origin>;
export type PageResult = z.infer<typeof page>;
export type FileResult = z.infer<typeof fileResult>;
export type Rank = (typeof RANKS)[number];
export type GroupKind = (typeof GROUP_KINDS)[number];
export type Picture = z.infer<typeof picture>;
export type Outline = z.infer<typeof outline>;
export type Change = z.infer<typeof change>;
export type Trait = z.infer<typeof trait>;
export type Explanation = z.infer<typeof explanation>;
export type Diagnostic = z.infer<typeof diagnostic>;

/** All are PNG files, but for each page's `svg`. */
export function picturesOf({ pages, files = [], conflict }: CaseResult): Picture[] {
  return [
    ...[...pages, ...(conflict?.pages ?? [])].flatMap((each) => [
      each.old,
      each.new,
      each.diff,
      each.svg,
    ]),
    ...files.flatMap(({ drawn }) => drawn.map((each) => each.picture)),
  ].filter((one) => one !== undefined);
}
