// A snapshot's text file: JSON, laid out one mark to a line so that its diffs can be read.
import { z } from 'zod';
import type { Mark, SignaturePage } from '../adapters/adapter.ts';
import { hashOf, parseJson } from '../store/files.ts';
import type { Ink, Snapshot } from './snapshot.ts';

const BASELINE_FORMAT = 1;

/** A page's entry holds the hash of its PNG file, which lies beside the manifest. */
export type Manifest = Omit<Snapshot, 'pages'> & { pages: (Omit<Ink, 'png'> & { file: string })[] };

const count = z.number().int().nonnegative();
const hash = z.string().regex(/^[0-9a-f]+$/);
const optional = { number: z.number().nullish(), text: z.string().nullish() };

/** Grob, box, bar, line, glyphs, text and file; what is absent at the end is left off. */
const markRow = z.tuple([
  z.string(),
  z.tuple([z.number(), z.number(), z.number(), z.number()]).nullish(),
  optional.number,
  optional.number,
  optional.text,
  optional.text,
  optional.text,
]);

const manifestSchema = z.object({
  format: z.literal(BASELINE_FORMAT),
  pages: z.array(
    z.object({
      pageWidth: count,
      pageHeight: count,
      left: z.number().int(),
      top: z.number().int(),
      width: count,
      height: count,
      pixels: hash,
      file: hash,
    }),
  ),
  counters: z.record(z.string(), z.number()),
  log: z.array(z.string()),
  midi: z.array(z.string()),
  signature: z.array(
    z.object({
      size: z.tuple([z.number(), z.number()]),
      text: z.string(),
      systems: z.array(z.array(markRow)),
    }),
  ),
});

function markLine({ grob, box, bar, line, glyphs, text, file }: Mark): string {
  const row = [grob, box, bar, line, glyphs?.join(' '), text, file];
  return JSON.stringify(row.slice(0, row.findLastIndex((field) => field !== undefined) + 1));
}

function markOf([grob, box, bar, line, glyphs, text, file]: z.infer<typeof markRow>): Mark {
  return {
    grob,
    box: box ?? undefined,
    glyphs: glyphs?.split(' '),
    text: text ?? undefined,
    bar: bar ?? undefined,
    line: line ?? undefined,
    file: file ?? undefined,
  };
}

function lines(items: readonly string[]): string {
  return items.length === 0 ? '[]' : `[\n${items.join(',\n')}\n]`;
}

function signatureText({ size, text, systems }: SignaturePage): string {
  const marks = lines(systems.map((system) => lines(system.map(markLine))));
  return `{"size":${JSON.stringify(size)},"text":${JSON.stringify(text)},"systems":${marks}}`;
}

function pageLine({ pageWidth, pageHeight, left, top, width, height, pixels, png }: Ink): string {
  const file = hashOf(Buffer.from(png, 'base64'));
  return JSON.stringify({ pageWidth, pageHeight, left, top, width, height, pixels, file });
}

export function formatManifest({ pages, counters, log, midi, signature }: Snapshot): string {
  const quoted = (texts: string[]): string => lines(texts.map((text) => JSON.stringify(text)));
  return `{"format":${BASELINE_FORMAT},
"pages":${lines(pages.map(pageLine))},
"counters":${JSON.stringify(counters)},
"log":${quoted(log)},
"midi":${quoted(midi)},
"signature":${lines(signature.map(signatureText))}}
`;
}

/** The manifest, or what is wrong with it. */
export function parseManifest(text: string): Manifest | string {
  const json = parseJson(text);
  if (json === undefined) return 'it is not JSON';
  const parsed = manifestSchema.safeParse(json);
  if (!parsed.success) {
    const { path } = parsed.error.issues[0];
    return path[0] === 'format'
      ? `its format is not ${BASELINE_FORMAT}`
      : `bad ${path.join('.') || 'content'}`;
  }
  const { pages, counters, log, midi } = parsed.data;
  const signature = parsed.data.signature.map((page) => ({
    ...page,
    systems: page.systems.map((system) => system.map(markOf)),
  }));
  return { pages, counters, log, midi, signature };
}
