// The result file of `burin-farm build`. Format 1 has only grown by keys that may be absent.
import { z } from 'zod';
import { printable } from './printable.ts';
import { type Diagnostic, diagnosticSchema } from './result.ts';

export const LIBRARY_FORMAT = 1;

/** One source in one variant. With no failure and no files, it made no output. */
const piece = z.object({
  id: z.string(),
  /** The path from the library of a source that is not `ID.ly`. */
  source: z.string().optional(),
  variant: z.string().optional(),
  title: z.string().optional(),
  composer: z.string().optional(),
  /** Its subtitle, opus, arranger and poet, as far as it has them. */
  details: z.array(z.string()).optional(),
  /** What was written for the piece, relative to the output folder. */
  files: z.array(z.string()),
  thumbnail: z.string().optional(),
  /** One with a line and no file is in the source itself. */
  warnings: z.array(diagnosticSchema).optional(),
  failure: z.string().optional(),
  log: z.string().optional(),
  /** It fails now, and its files are those of its last good build. */
  stale: z.boolean().optional(),
});

export const libraryResultSchema = z.object({
  format: z.literal(LIBRARY_FORMAT),
  pieces: z.array(piece),
});

export type Piece = z.infer<typeof piece>;
export type LibraryResult = z.infer<typeof libraryResultSchema>;

export function sourceOf({ id, source }: Piece): string {
  return source ?? `${id}.ly`;
}

/** As a compiler says it, so that an editor can go there. */
export function describeWarning(of: Piece, { file, line, message }: Diagnostic): string {
  const place = `${file ?? sourceOf(of)}${line === undefined ? '' : `:${line}`}`;
  return `${place}: warning: ${message.split('\n')[0]}`;
}

/** Each text once, with the variants that it holds for, unless that is all of them. */
export function acrossVariants(
  variants: readonly Piece[],
  textsOf: (variant: Piece) => string[],
): string[] {
  const sayers = new Map<string, Set<string | undefined>>();
  for (const each of variants)
    for (const text of textsOf(each))
      sayers.set(text, (sayers.get(text) ?? new Set()).add(each.variant));
  return [...sayers].map(([text, names]) =>
    names.size === variants.length ? text : `${text} (${[...names].join(', ')})`,
  );
}

/** The variants of each source. */
export function bySource(pieces: readonly Piece[]): Piece[][] {
  const sources = new Map<string, Piece[]>();
  for (const each of pieces) sources.set(each.id, [...(sources.get(each.id) ?? []), each]);
  return [...sources.values()];
}

export function warningsOf(variants: readonly Piece[]): string[] {
  return acrossVariants(variants, (each) =>
    (each.warnings ?? []).map((warning) => describeWarning(each, warning)),
  );
}

export function failuresOf(variants: readonly Piece[]): string[] {
  return acrossVariants(variants, ({ failure, stale }) =>
    failure ? [stale ? `${failure}; its last good output is kept` : failure] : [],
  );
}

export function silencesOf(variants: readonly Piece[]): string[] {
  return acrossVariants(variants, ({ failure, files }) =>
    failure || files.length > 0 ? [] : ['makes no output'],
  );
}

/** One failure to a line. */
export function failureList({ pieces }: LibraryResult): string {
  return bySource(pieces)
    .flatMap((variants) => failuresOf(variants).map((text) => `${sourceOf(variants[0])}: ${text}`))
    .map((line) => `${printable(line)}\n`)
    .join('');
}
