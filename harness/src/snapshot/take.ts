// Puts an engraving into the one form in which it is stored and compared.
import { resolve } from 'node:path';
import type { Diagnostic } from '../../../reports/src/index.ts';
import type { Batch, Box, Engraving, GreyImage, Mark, SignaturePage } from '../adapters/adapter.ts';
import { byText } from '../grouping.ts';
import { hashOf, portablePath } from '../store/files.ts';
import { midiLines } from './midi.ts';
import { neutralText } from './neutral-text.ts';
import { cropToInk, encodeGrey } from './picture.ts';
import { type Ink, lookOf, originOf, type Outcome, type Snapshot } from './snapshot.ts';

/** Lengths are kept to a thousandth of a staff space. */
const STEPS_PER_SPACE = 1000;
/** Systems side by side, as in a line of markup, are read from left to right. */
const READING_SLOPE = 1 / 20;

/** The name under which a file that a mark or message points to is kept. */
type Namer = (file: string | undefined) => string | undefined;

function rounded(length: number): number {
  return Math.round(length * STEPS_PER_SPACE) / STEPS_PER_SPACE + 0;
}

function inkOf(page: GreyImage): Ink {
  const image = cropToInk(page);
  const { grey, ...place } = image;
  return { ...place, pixels: hashOf(grey), png: encodeGrey(image).toString('base64') };
}

function storedMark({ grob, box, glyphs, text, bar, line, file }: Mark, nameOf: Namer): Mark {
  return {
    grob,
    box: box?.every(Number.isFinite) ? (box.map(rounded) as Box) : undefined,
    glyphs: glyphs?.length ? glyphs : undefined,
    text: text || undefined,
    bar,
    line,
    file: line === undefined ? undefined : nameOf(file),
  };
}

function byPlace(a: Mark, b: Mark): number {
  const edge = a.box?.findIndex((value, i) => value !== b.box?.[i]) ?? -1;
  if (a.box && b.box && edge >= 0) return a.box[edge] - b.box[edge];
  return Number(!a.box) - Number(!b.box) || byText(a.grob, b.grob) || byText(lookOf(a), lookOf(b));
}

function storedPage({ size, text, systems }: SignaturePage, nameOf: Namer): SignaturePage {
  const placed = systems.map((system) => {
    const marks = system.map((mark) => storedMark(mark, nameOf)).toSorted(byPlace);
    const [left, top] = originOf(marks);
    return { marks, order: top + left * READING_SLOPE };
  });
  return {
    size: [rounded(size[0]), rounded(size[1])],
    text,
    systems: placed.toSorted((a, b) => a.order - b.order).map(({ marks }) => marks),
  };
}

function snapshotOf(engraving: Engraving, log: string, nameOf: Namer): Snapshot {
  return {
    pages: engraving.pages.map(inkOf),
    signature: engraving.signature.map((page) => storedPage(page, nameOf)),
    log: log === '' ? [] : log.split('\n'),
    midi: engraving.files.flatMap(midiLines),
    counters: engraving.counters,
  };
}

export function takeOutcome(engraving: Engraving, file: string, batch: Batch): Outcome {
  const { root, formats, settings } = batch.setup;
  const nameOf: Namer = (other) =>
    !other || other === file
      ? undefined
      : neutralText(other.startsWith('/') ? resolve(other) : other, batch);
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
      ? { files: Object.fromEntries(encoded()) }
      : { snapshot: snapshotOf(engraving, log, nameOf) }),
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
