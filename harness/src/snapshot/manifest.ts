// A snapshot's text file: JSON, laid out one mark to a line so that its diffs can be read.
import { z } from 'zod';
import type { Mark, SignaturePage } from '../adapters/adapter.ts';
import { hashOf, parseJson } from '../store/files.ts';
import type { KeptFile } from './documents/kept-file.ts';
import { TOPICS } from './documents/reading.ts';
import type { Ink, Snapshot } from './snapshot.ts';

/** Format 2 adds colours, shapes, furniture, output files and source lines. */
const BASELINE_FORMAT = 2;

/** A page's entry holds the hash of its PNG file, which lies beside the manifest. */
export type Manifest = Omit<Snapshot, 'pages'> & { pages: (Omit<Ink, 'png'> & { file: string })[] };

const count = z.number().int().nonnegative();
const hash = z.string().regex(/^[0-9a-f]+$/);
const optional = { number: z.number().nullish(), text: z.string().nullish() };

/** Grob, box, bar, line, glyphs, text, file, shape and colours; what is absent at the end is left off. */
const markRow = z.tuple([
  z.string(),
  z.tuple([z.number(), z.number(), z.number(), z.number()]).nullish(),
  optional.number,
  optional.number,
  optional.text,
  optional.text,
  optional.text,
  optional.text,
  optional.text,
]);

const keptFile = z.object({
  name: z.string(),
  hash,
  parts: z.partialRecord(z.enum(['drawing', 'fonts', 'areas']), hash),
  facts: z.partialRecord(z.enum(TOPICS), z.array(z.string())),
});

const manifestSchema = z.object({
  format: z.literal([1, BASELINE_FORMAT]),
  files: z.array(keptFile).optional(),
  source: z.array(z.tuple([count, z.string(), z.string().optional()])).optional(),
  pages: z.array(
    z.object({
      pageWidth: count,
      pageHeight: count,
      left: z.number().int(),
      top: z.number().int(),
      width: count,
      height: count,
      pixels: hash,
      colour: hash.optional(),
      file: hash,
    }),
  ),
  counters: z.record(z.string(), z.number()),
  demerits: z.number().optional(),
  log: z.array(z.string()),
  midi: z.array(z.string()),
  signature: z.array(
    z.object({
      size: z.tuple([z.number(), z.number()]),
      text: z.string(),
      furniture: z.array(markRow).optional(),
      systems: z.array(z.array(markRow)),
    }),
  ),
});

function markLine({ grob, box, bar, line, glyphs, text, file, shape, colors }: Mark): string {
  const row = [grob, box, bar, line, glyphs?.join(' '), text, file, shape, colors?.join(' ')];
  return JSON.stringify(row.slice(0, row.findLastIndex((field) => field !== undefined) + 1));
}

function markOf(row: z.infer<typeof markRow>): Mark {
  const [grob, box, bar, line, glyphs, text, file, shape, colors] = row;
  return {
    grob,
    box: box ?? undefined,
    glyphs: glyphs?.split(' '),
    text: text ?? undefined,
    colors: colors?.split(' '),
    shape: shape ?? undefined,
    bar: bar ?? undefined,
    line: line ?? undefined,
    file: file ?? undefined,
  };
}

function lines(items: readonly string[]): string {
  return items.length === 0 ? '[]' : `[\n${items.join(',\n')}\n]`;
}

function signatureText({ size, text, furniture, systems }: SignaturePage): string {
  const marks = lines(systems.map((system) => lines(system.map(markLine))));
  const outside = furniture ? `"furniture":${lines(furniture.map(markLine))},` : '';
  return `{"size":${JSON.stringify(size)},"text":${JSON.stringify(text)},${outside}"systems":${marks}}`;
}

function pageLine(ink: Ink): string {
  const { pageWidth, pageHeight, left, top, width, height, pixels, colour } = ink;
  const file = hashOf(Buffer.from(ink.png, 'base64'));
  return JSON.stringify({ pageWidth, pageHeight, left, top, width, height, pixels, colour, file });
}

/** What a file says stands on lines of its own, apart from hashes that change with every mark. */
function fileText({ name, hash: whole, parts, facts }: KeptFile): string {
  const head = JSON.stringify({ name, hash: whole, parts }).slice(0, -1);
  return `${head},\n"facts":${JSON.stringify(facts)}}`;
}

function quoted(items: readonly unknown[]): string {
  return lines(items.map((item) => JSON.stringify(item)));
}

/** A snapshot that was read from format 1 is written in it again, to the byte. */
export function formatManifest(snapshot: Snapshot): string {
  const { pages, files, counters, demerits, log, midi, source, signature } = snapshot;
  const fields = {
    format: files ? BASELINE_FORMAT : 1,
    pages: lines(pages.map(pageLine)),
    files: files && lines(files.map(fileText)),
    counters: JSON.stringify(counters),
    demerits: demerits?.toString(),
    log: quoted(log),
    midi: quoted(midi),
    source: source && quoted(source),
    signature: lines(signature.map(signatureText)),
  };
  const given = Object.entries(fields).filter(([, text]) => text);
  return `{${given.map(([name, text]) => `"${name}":${text}`).join(',\n')}}\n`;
}

/** The manifest, or what is wrong with it. */
export function parseManifest(text: string): Manifest | string {
  const json = parseJson(text);
  if (json === undefined) return 'it is not JSON';
  const parsed = manifestSchema.safeParse(json);
  if (!parsed.success) {
    const { path } = parsed.error.issues[0];
    return path[0] === 'format'
      ? `its format is not 1 or ${BASELINE_FORMAT}`
      : `bad ${path.join('.') || 'content'}`;
  }
  const { format, ...fields } = parsed.data;
  if ((format === 1) === Boolean(fields.files)) return 'bad files';
  const signature = parsed.data.signature.map((page) => ({
    ...page,
    furniture: page.furniture?.map(markOf),
    systems: page.systems.map((system) => system.map(markOf)),
  }));
  return { ...fields, signature };
}
