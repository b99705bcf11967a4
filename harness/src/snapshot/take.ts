// Puts an engraving into the one form in which it is stored and compared.
import { dirname, isAbsolute, resolve } from 'node:path';
import type { Diagnostic } from '../../../reports/src/index.ts';
import type { Batch, Box, Engraving, GreyImage, Mark, SignaturePage } from '../adapters/adapter.ts';
import { byText, groupBy } from '../grouping.ts';
import { hashOf, portablePath, readIfPresent, slashed } from '../store/files.ts';
import { keepFile } from './documents/documents.ts';
import { midiLines } from './midi.ts';
import { neutralText } from './neutral-text.ts';
import { cropToInk, encodePicture } from './picture.ts';
import {
  type Ink,
  lookOf,
  originOf,
  type Outcome,
  type Snapshot,
  type SourceLine,
} from './snapshot.ts';
import { thumbnailOf } from './thumbnail.ts';

/** Lengths are kept to a thousandth of a staff space. */
const STEPS_PER_SPACE = 1000;
const MAX_SOURCE_LINE = 200;
/** Systems side by side, as in a line of markup, are read from left to right. */
const READING_SLOPE = 1 / 20;

/** The name under which a file that a mark or message points to is kept. */
type Namer = (file: string | undefined) => string | undefined;

function rounded(length: number): number {
  return Math.round(length * STEPS_PER_SPACE) / STEPS_PER_SPACE + 0;
}

function inkOf(page: GreyImage): Ink {
  const image = cropToInk(page);
  const { grey, rgb, ...place } = image;
  const png = encodePicture(image).toString('base64');
  return { ...place, pixels: hashOf(grey), colour: rgb && hashOf(rgb), png };
}

function storedMark(mark: Mark, nameOf: Namer): Mark {
  const { grob, box, glyphs, text, colors, shape, bar, line, file, account } = mark;
  return {
    grob,
    box: box?.every(Number.isFinite) ? (box.map(rounded) as Box) : undefined,
    glyphs: glyphs?.length ? glyphs : undefined,
    text: text || undefined,
    colors: colors?.length ? colors : undefined,
    shape: shape || undefined,
    bar,
    line,
    file: line === undefined ? undefined : nameOf(file),
    ...(account && { account }),
  };
}

function byPlace(a: Mark, b: Mark): number {
  const edge = a.box?.findIndex((value, i) => value !== b.box?.[i]) ?? -1;
  if (a.box && b.box && edge >= 0) return a.box[edge] - b.box[edge];
  return Number(!a.box) - Number(!b.box) || byText(a.grob, b.grob) || byText(lookOf(a), lookOf(b));
}

function storedPage(
  { size, text, furniture, systems }: SignaturePage,
  nameOf: Namer,
): SignaturePage {
  const placed = systems.map((system) => {
    const marks = system.map((mark) => storedMark(mark, nameOf)).toSorted(byPlace);
    const [left, top] = originOf(marks);
    return { marks, order: top + left * READING_SLOPE };
  });
  return {
    size: [rounded(size[0]), rounded(size[1])],
    text,
    furniture: furniture?.map((mark) => storedMark(mark, nameOf)),
    systems: placed.toSorted((a, b) => a.order - b.order).map(({ marks }) => marks),
  };
}

function sourceOf({ signature }: Engraving, file: string, nameOf: Namer): SourceLine[] {
  const marks = signature.flatMap(({ systems }) => systems.flat()).filter(({ line }) => line);
  const byFile = [...groupBy(marks, (mark) => nameOf(mark.file))];
  return byFile
    .toSorted(([a = ''], [b = '']) => byText(a, b))
    .flatMap(([name, inFile]) => {
      const path = name ? resolve(dirname(file), inFile[0].file ?? '') : file;
      const texts = readIfPresent(path)?.toString().split('\n') ?? [];
      const lines = [...new Set(inFile.flatMap(({ line }) => line ?? []))];
      return lines
        .filter((line) => texts[line - 1])
        .toSorted((a, b) => a - b)
        .map((line): SourceLine => {
          const text = texts[line - 1].trim().slice(0, MAX_SOURCE_LINE);
          return name ? [line, text, name] : [line, text];
        });
    });
}

function demeritsOf({ quality }: Engraving): number | undefined {
  const demerits = quality && quality.demerits + (quality.pageDemerits ?? 0);
  return demerits !== undefined && Number.isFinite(demerits) ? rounded(demerits) : undefined;
}

function snapshotOf(engraving: Engraving, log: string, nameOf: Namer): Snapshot {
  return {
    pages: engraving.pages.map(inkOf),
    signature: engraving.signature.map((page) => storedPage(page, nameOf)),
    log: log === '' ? [] : log.split('\n'),
    midi: engraving.files.flatMap(midiLines),
    counters: engraving.counters,
    demerits: demeritsOf(engraving),
  };
}

export function takeOutcome(engraving: Engraving, file: string, batch: Batch): Outcome {
  const { root, formats, settings } = batch.setup;
  const nameOf: Namer = (other) => {
    if (!other || slashed(other) === slashed(file)) return undefined;
    const name = neutralText(other.startsWith('/') ? resolve(other) : other, batch);
    return isAbsolute(name) ? portablePath(root, name) : name;
  };
  const log = neutralText(engraving.log, batch).trimEnd();
  const diagnostics = engraving.diagnostics.map((said): Diagnostic => ({
    ...said,
    message: neutralText(said.message, batch),
    file: nameOf(said.file),
  }));
  const reads = engraving.reads && new Set([file, ...engraving.reads].concat(settings ?? []));
  const encoded = (): [string, string][] =>
    engraving.files.map(({ name, bytes }) => [name, Buffer.from(bytes).toString('base64')]);
  return {
    ...(formats
      ? {
          files: Object.fromEntries(encoded()),
          titles: engraving.titles,
          thumbnail: thumbnailOf(engraving),
        }
      : {
          snapshot: {
            ...snapshotOf(engraving, log, nameOf),
            files: (engraving.documents ?? []).map((document) => keepFile(document, batch)),
            source: sourceOf(engraving, file, nameOf),
          },
        }),
    log,
    diagnostics,
    ms: Math.round(engraving.ms * 10) / 10,
    memoryMb: engraving.memoryMb && Math.round(engraving.memoryMb),
    reads: reads && [...reads].map((path) => portablePath(root, path)),
    outside: engraving.outside && {
      ...engraving.outside,
      fontFolders: engraving.outside.fontFolders?.map((path) => portablePath(root, path)),
    },
  };
}
